package dca.suite.reproduction.claims;

import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.Measurements;
import dca.suite.reproduction.study.Measurements.Study;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Something the paper says, with the rule that judges it.
 *
 * @param id a name that never changes
 * @param place where the paper says it
 * @param statement what it says, in our words
 * @param paper the paper's value: a number, or text
 * @param rule how the verdict follows from our measurement
 * @param kind what a verdict on it is worth
 * @param judge takes the measurement under our own reading, and applies the rule
 * @param underReading does so under any reading; only an empirical claim that can be tested has it
 * @param studies those that {@code underReading} may read. They decide under which readings it
 *     runs.
 * @param general whether it has a meaning under any {@link Scenario}, as a printed number has not
 * @param data the measurements from which anyone can recount it, if it has more than its own value
 */
public record Claim(
    String id,
    String place,
    String statement,
    Object paper,
    Rule rule,
    Kind kind,
    Function<Evidence, Judgement> judge,
    Optional<Function<Measurements, Judgement>> underReading,
    Set<Study> studies,
    boolean general,
    Optional<Function<Evidence, DataTable>> data) {

  /** What a verdict is worth. Only an empirical claim is evidence about the paper's experiments. */
  public enum Kind {
    /** Something that the authors observed, and that we could have found otherwise. */
    EMPIRICAL(""),
    /** It follows from definitions or from other claims, so it tests only our code. */
    IDENTITY("follows from definitions or other claims: not evidence"),
    /** It guided our reading or our layouts, or follows from one that did. */
    CALIBRATION("holds by our construction: not evidence");

    private final String mark;

    Kind(String mark) {
      this.mark = mark;
    }

    /** The warning shown beside a verdict, if any. */
    public String mark() {
      return mark;
    }

    @Override
    public String toString() {
      return Text.words(this);
    }
  }

  static Claim empirical(
      String id,
      String place,
      String statement,
      Object paper,
      Rule rule,
      Set<Study> studies,
      Function<Measurements, Judgement> judge) {
    Function<Measurements, Judgement> held = under -> judge.apply(under.limitedTo(studies));
    return new Claim(
        id,
        place,
        statement,
        paper,
        rule,
        Kind.EMPIRICAL,
        evidence -> held.apply(evidence.ours),
        Optional.of(held),
        studies,
        false,
        Optional.empty());
  }

  static Claim identity(
      String id,
      String place,
      String statement,
      Object paper,
      Rule rule,
      Function<Evidence, Judgement> judge) {
    return underOurReading(id, place, statement, paper, rule, Kind.IDENTITY, judge);
  }

  static Claim calibration(
      String id,
      String place,
      String statement,
      Object paper,
      Rule rule,
      Function<Evidence, Judgement> judge) {
    return underOurReading(id, place, statement, paper, rule, Kind.CALIBRATION, judge);
  }

  /** An empirical claim that cannot be tried. */
  static Claim untestable(String id, String place, String statement, Object paper, String reason) {
    Judgement none = new Judgement("none", Verdict.NOT_TESTABLE, reason);
    return underOurReading(
        id,
        place,
        statement,
        paper,
        Rule.always("None can apply."),
        Kind.EMPIRICAL,
        evidence -> none);
  }

  private static Claim underOurReading(
      String id,
      String place,
      String statement,
      Object paper,
      Rule rule,
      Kind kind,
      Function<Evidence, Judgement> judge) {
    return new Claim(
        id,
        place,
        statement,
        paper,
        rule,
        kind,
        judge,
        Optional.empty(),
        Set.of(),
        false,
        Optional.empty());
  }

  /** This claim with a remark added to its detail. The verdict stays the same. */
  Claim remarking(Function<Evidence, String> remark) {
    return amended(
        (found, evidence) -> found.withDetail(found.detail() + " " + remark.apply(evidence)));
  }

  /** This claim with {@code value} shown as our measurement. The verdict stays the same. */
  Claim showing(Function<Evidence, Object> value) {
    return amended(
        (found, evidence) -> new Judgement(value.apply(evidence), found.verdict(), found.detail()));
  }

  private Claim amended(BiFunction<Judgement, Evidence, Judgement> change) {
    return new Claim(
        id,
        place,
        statement,
        paper,
        rule,
        kind,
        evidence -> change.apply(judge.apply(evidence), evidence),
        underReading,
        studies,
        general,
        data);
  }

  /** This claim, which {@code --vary} may judge under other conditions than the paper's. */
  Claim inAnyScenario() {
    return new Claim(
        id, place, statement, paper, rule, kind, judge, underReading, studies, true, data);
  }

  /** This claim with its {@link ClaimData}. */
  Claim from(Function<Evidence, DataTable> table) {
    return new Claim(
        id,
        place,
        statement,
        paper,
        rule,
        kind,
        judge,
        underReading,
        studies,
        general,
        Optional.of(table));
  }
}
