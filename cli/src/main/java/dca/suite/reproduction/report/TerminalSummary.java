package dca.suite.reproduction.report;

import dca.suite.common.text.Text;
import dca.suite.reproduction.claims.Claim;
import dca.suite.reproduction.claims.Judgement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A reproduction run for the terminal: a line for each verdict as it comes, and then the findings.
 */
public final class TerminalSummary {
  private final String columns;

  /** Sets the columns' widths from what is known before any claim is judged. */
  public TerminalSummary(List<Claim> claims) {
    columns =
        "%-"
            + widest(claims, Claim::id)
            + "s  %-14s  %-11s  %-"
            + widest(claims, claim -> Summary.shown(claim.paper()))
            + "s  %s";
  }

  private static int widest(List<Claim> claims, Function<Claim, String> cell) {
    return claims.stream().map(cell).mapToInt(String::length).reduce("paper".length(), Math::max);
  }

  /** The headings of the verdicts' lines. */
  public String header() {
    return Text.format(columns, "id", "verdict", "kind", "paper", "ours");
  }

  /** One claim's line. */
  public String line(Claim claim, Judgement finding) {
    return Text.format(
        columns,
        claim.id(),
        finding.verdict(),
        claim.kind(),
        Summary.shown(claim.paper()),
        Summary.shown(finding.measured()));
  }

  /** What was found, in paragraphs. */
  public static String findings(Summary summary) {
    List<String> paragraphs = new ArrayList<>();
    summary.caution().ifPresent(paragraphs::add);
    if (!summary.misses().isEmpty()) {
      paragraphs.add("Not reproduced:\n- " + String.join("\n- ", summary.misses()));
    }
    summary.contributions().forEach(each -> paragraphs.add(each.headline() + ". " + each.text()));
    paragraphs.addAll(summary.additions());

    summary.otherTallies().ifPresent(paragraphs::add);
    paragraphs.add(
        summary.layouts().typed()
            ? "The layouts are " + summary.layouts().whose() + "."
            : "The layouts are ours, not the authors'.");
    return Text.wrapped(String.join("\n\n", paragraphs));
  }
}
