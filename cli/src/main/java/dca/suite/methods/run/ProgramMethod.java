package dca.suite.methods.run;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.Json;
import dca.network.Network;
import dca.plan.Plan;
import dca.suite.common.command.Subcommand;
import dca.suite.common.system.Child;
import dca.suite.common.system.Processes;
import dca.suite.common.system.UserCommand;
import dca.suite.common.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A method in any language. Its command runs once for each instance, and no shell sees it.
 * docs/scoring.md describes the two files.
 */
public final class ProgramMethod extends OutsideMethod {
  /** The file has a gain for each pair of cells, which at this many makes 100 MB. */
  private static final int MAX_CELLS = 2000;

  /**
   * JSON has no infinity. This passes every budget, and thousands of it still add up to a number.
   */
  private static final double INFINITE_GAIN = 1e300;

  private static final List<String> PLACEHOLDERS = List.of("instance", "plan");

  private final UserCommand command;

  /** Refuses a command that cannot run, and instances that are too large for its file. */
  public ProgramMethod(String name, String line, List<Instance> instances, double seconds) {
    super(seconds);
    boolean placed = PLACEHOLDERS.stream().anyMatch(each -> line.contains("{" + each + "}"));
    command = new UserCommand(name, placed ? line : line + " {instance} {plan}", PLACEHOLDERS);
    command.program();
    for (Instance instance : instances) {
      Subcommand.require(
          instance.network().size() <= MAX_CELLS,
          Text.format(
              "%s has %,d cells, and a program gets at most %,d; a Java class has no such limit",
              instance.name(), instance.network().size(), MAX_CELLS));
    }
  }

  @Override
  List<Plan> ask(Instance instance) throws IOException {
    Path scratch = Processes.scratchFolder().toAbsolutePath();
    try {
      Path input = Files.writeString(scratch.resolve("instance.json"), describe(instance));
      Path plan = scratch.resolve("plan.json");
      try (Child child = new Child(command.filled(List.of(input, plan)), scratch)) {
        Process process = child.process();
        process.getOutputStream().close();
        await(
            child,
            scratch,
            instance,
            () -> !process.isAlive() && process.exitValue() == 0 && Files.isRegularFile(plan));
      }
      return read(plan, instance);
    } finally {
      Processes.delete(scratch);
    }
  }

  private String describe(Instance instance) {
    Network network = instance.network();
    int cells = network.size();
    IntFunction<List<Double>> gainsAt =
        at ->
            IntStream.range(0, cells)
                .mapToObj(from -> from == at ? 0 : Math.min(network.gain(at, from), INFINITE_GAIN))
                .toList();
    return Json.versioned(1)
        .put("name", instance.name())
        .put("seconds", seconds)
        .put("gains", IntStream.range(0, cells).mapToObj(gainsAt).toList())
        .put("budgets", IntStream.range(0, cells).mapToObj(network::exactBudget).toList())
        .put("demands", instance.steps().stream().map(Demand::toArray).toList())
        .toString();
  }
}
