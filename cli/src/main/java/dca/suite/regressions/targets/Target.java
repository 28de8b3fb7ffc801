package dca.suite.regressions.targets;

import java.util.function.Supplier;

/**
 * A speed target about whole solves.
 *
 * @param id its name on the command line
 * @param goal what should hold
 * @param measure does the work
 */
record Target(String id, String goal, Supplier<Measured> measure) {
  record Measured(String figures, boolean met) {}
}
