package dca.suite.runner;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dca.suite.regression.Conditions;

/**
 * The forks of one benchmark so far.
 *
 * @param entry their scores, as an entry of JMH's JSON
 * @param conditions what that format has no place for
 */
public record Measured(ObjectNode entry, Conditions conditions) {
  /** These forks and one more. */
  Measured and(Measured fork) {
    return new Measured(ForkResults.joined(entry, fork.entry), conditions.and(fork.conditions));
  }
}
