package dca.suite.claims;

import dca.suite.study.Evidence;
import java.util.function.Function;

/**
 * Something the paper says, with the rule that judges it.
 *
 * @param id a name that never changes
 * @param place where the paper says it
 * @param statement what it says, in our words
 * @param paper the paper's value: a number, or text
 * @param rule how the verdict follows from our measurement
 * @param basis how far the verdict can be leaned on
 * @param judge the measurement and the rule, as code
 */
public record Claim(
    String id,
    String place,
    String statement,
    Object paper,
    String rule,
    Basis basis,
    Function<Evidence, Finding> judge) {
  /** How far a verdict can be leaned on. */
  public enum Basis {
    /** The same on every machine. */
    MEASURED(""),
    /** Depends on the machine, so a change does not fail the run. */
    MACHINE_SPEED("depends on machine speed"),
    /** We chose the layouts or a reading so that it holds. */
    BY_CONSTRUCTION("holds by our construction: not evidence");

    private final String mark;

    Basis(String mark) {
      this.mark = mark;
    }

    /** The warning shown beside a verdict, if any. */
    public String mark() {
      return mark;
    }
  }

  Claim(
      String id,
      String place,
      String statement,
      Object paper,
      String rule,
      Function<Evidence, Finding> judge) {
    this(id, place, statement, paper, rule, Basis.MEASURED, judge);
  }

  Claim markedAs(Basis other) {
    return new Claim(id, place, statement, paper, rule, other, judge);
  }

  static Claim untestable(
      String id, String place, String statement, Object paper, Function<Evidence, String> reason) {
    return new Claim(
        id,
        place,
        statement,
        paper,
        "None can apply.",
        evidence -> new Finding("none", Verdict.NOT_TESTABLE, reason.apply(evidence)));
  }
}
