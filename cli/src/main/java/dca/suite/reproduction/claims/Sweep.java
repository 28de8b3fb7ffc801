package dca.suite.reproduction.claims;

import static java.util.Objects.requireNonNull;

import dca.suite.common.text.DataTable;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.NoEvidence;
import dca.suite.reproduction.study.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The claims under other conditions than the paper's.
 *
 * @param claims in the paper's order
 * @param columns one for each setting, in the user's order
 */
public record Sweep(List<Claim> claims, List<Column> columns) {
  /** In place of a verdict, where a claim has no meaning. */
  public static final String DOES_NOT_APPLY = "does not apply";

  /** In place of a verdict, where an optimum was not proven in time. */
  public static final String COULD_NOT_TELL = "could not tell";

  /**
   * One of the paper's conditions, set to some value.
   *
   * @param name the condition
   * @param value as the user typed it
   * @param scenario the paper's, but for that
   */
  public record Change(String name, String value, Scenario scenario) {
    @Override
    public String toString() {
      return name + "=" + value;
    }
  }

  /**
   * What became of one claim in one setting.
   *
   * @param verdict a {@link Verdict} in words, or why there is none
   * @param measured our value; empty where there is none
   * @param detail the numbers behind it, or the reason
   */
  public record Finding(String verdict, Object measured, String detail) {}

  /**
   * One setting.
   *
   * @param change the setting
   * @param findings by claim
   */
  public record Column(Change change, Map<Claim, Finding> findings) {
    public Finding on(Claim claim) {
      return requireNonNull(findings.get(claim));
    }
  }

  /** Judges the claims in each setting, on that setting's studies. */
  public static Sweep of(
      List<Claim> claims,
      List<Change> changes,
      Function<Scenario, Evidence> studies,
      Consumer<Change> starting) {
    Map<Scenario, Evidence> byScenario = new HashMap<>();
    List<Column> columns = new ArrayList<>();
    for (Change change : changes) {
      starting.accept(change);
      Evidence evidence = byScenario.computeIfAbsent(change.scenario(), studies);
      Map<Claim, Finding> findings = new HashMap<>();
      claims.forEach(claim -> findings.put(claim, judge(claim, evidence)));
      columns.add(new Column(change, findings));
    }
    return new Sweep(claims, columns);
  }

  private static Finding judge(Claim claim, Evidence evidence) {
    if (claim.kind() == Claim.Kind.EMPIRICAL && claim.underReading().isEmpty()) {
      return new Finding(
          Verdict.NOT_TESTABLE.toString(),
          "",
          "It cannot be tested in the paper's own setting either.");
    }
    if (!claim.general() && !evidence.ours.scenario().isPapers()) {
      return new Finding(
          DOES_NOT_APPLY,
          "",
          claim.kind() == Claim.Kind.IDENTITY
              ? "It is no result of the experiments."
              : "It is about a number that the paper prints for its own setting.");
    }
    try {
      Judgement found =
          claim
              .underReading()
              .map(judge -> judge.apply(evidence.ours))
              .orElseGet(() -> claim.judge().apply(evidence));
      return new Finding(found.verdict().toString(), found.measured(), found.detail().strip());
    } catch (NoEvidence none) {
      return new Finding(
          none.lackedTime() ? COULD_NOT_TELL : DOES_NOT_APPLY,
          "",
          String.valueOf(none.getMessage()));
    }
  }

  /** Whether more time would be needed for some verdict. */
  public boolean couldNotTell() {
    return columns.stream()
        .flatMap(column -> column.findings().values().stream())
        .anyMatch(finding -> finding.verdict().equals(COULD_NOT_TELL));
  }

  /** The claims that have a meaning in any setting; or all, if there is none such. */
  public List<Claim> shown() {
    List<Claim> general = claims.stream().filter(Claim::general).toList();
    return general.isEmpty() ? claims : general;
  }

  /** A row for each claim and setting. */
  public DataTable table() {
    DataTable table =
        new DataTable(
            "varied",
            "id",
            "setting",
            "parameter",
            "value",
            "verdict",
            "ours",
            "cluster side",
            "detail");
    for (Claim claim : claims) {
      for (Column column : columns) {
        Change change = column.change();
        Finding finding = column.on(claim);
        table.add(
            claim.id(),
            change,
            change.name(),
            change.value(),
            finding.verdict(),
            finding.measured(),
            change.scenario().radio().clusterSide(),
            finding.detail());
      }
    }
    return table;
  }
}
