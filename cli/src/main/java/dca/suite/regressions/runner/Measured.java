package dca.suite.regressions.runner;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dca.suite.regressions.probe.Iteration;
import dca.suite.regressions.results.Conditions;
import java.util.List;
import java.util.stream.Stream;

/**
 * The forks of one benchmark so far.
 *
 * @param entry their scores, as an entry of JMH's JSON
 * @param conditions what that format has no place for
 * @param iterations their measured iterations; none if the probe could not watch them
 */
public record Measured(ObjectNode entry, Conditions conditions, List<Iteration> iterations) {
  /** These forks and one more. */
  Measured and(Measured fork) {
    return new Measured(
        ForkResults.joined(entry, fork.entry),
        conditions.and(fork.conditions),
        Stream.concat(iterations.stream(), fork.iterations.stream()).toList());
  }
}
