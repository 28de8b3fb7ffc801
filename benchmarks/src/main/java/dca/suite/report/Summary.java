package dca.suite.report;

import dca.suite.claims.Judgements;
import dca.suite.study.Evidence;
import dca.suite.study.Series;
import dca.suite.text.DataTable;
import dca.suite.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A reproduction run in brief: the top of its page, and its Markdown summary.
 *
 * @param evidence the studies that ran
 * @param judgements the verdicts
 */
record Summary(Evidence evidence, Judgements judgements) {
  static final String TITLE =
      "Reproducing “Dynamic Channel Assignment with Cumulative Cochannel Interference”";
  static final String CAVEAT =
      "Daniels, Chandra, Liu and Widhani, 2004. The authors' nine layouts are lost: ours were drawn"
          + " by a fixed rule and are not theirs. The paper leaves a cell's own signal S(i,i)"
          + " undefined, and every number here rests on our reading of it, a mobile 0.1 cell"
          + " spacings from its transmitter.";

  /** The few things a reader should leave with, from whatever was measured. */
  List<String> findings() {
    List<String> findings = new ArrayList<>();
    Map<String, Series> series = evidence.growth.computed();
    Series optimum = series.get("C*");
    Series heuristic = series.get("H median");
    if (optimum != null && heuristic != null) {
      findings.add(
          Text.format(
              "The paper only brackets the optimum; we prove it. Our 90 steps need %,d channels"
                  + " where its heuristic uses %,d (%s more), and uniform demand needs %d where it"
                  + " uses %d.",
              optimum.totalOfNine(),
              heuristic.totalOfNine(),
              Text.percent((double) heuristic.totalOfNine() / optimum.totalOfNine() - 1),
              optimum.at(0, 0),
              heuristic.at(0, 0)));
    }
    Set<String> headlines =
        Set.of(
            "heuristic-reuse",
            "ip-reuse",
            "optimum-gap",
            "heuristic-within-two",
            "blocking-collapse");
    judgements
        .findings()
        .forEach(
            (claim, finding) -> {
              if (headlines.contains(claim.id())
                  || judgements.findings().size() <= headlines.size()) {
                findings.add(
                    "“"
                        + claim.statement().replaceFirst("\\.$", "")
                        + "” is "
                        + finding.verdict()
                        + ". "
                        + finding.detail().strip());
              }
            });
    return findings;
  }

  String markdown(DataTable run) {
    DataTable claims = new DataTable("claims", "Claim", "Where", "Paper", "Ours", "Verdict");
    judgements
        .findings()
        .forEach(
            (claim, finding) ->
                claims.add(
                    claim.statement(),
                    claim.place(),
                    claim.paper(),
                    finding.measured(),
                    finding.verdict()
                        + (claim.basis().mark().isEmpty()
                            ? ""
                            : " (" + claim.basis().mark() + ")")));
    return "# "
        + TITLE
        + "\n\n"
        + judgements.tally()
        + "\n\n"
        + findings().stream()
            .map(finding -> "- " + DataTable.escapeMarkdown(finding) + "\n")
            .collect(Collectors.joining())
        + "\n"
        + CAVEAT
        + "\n\n"
        + (PaperFigures.hasGrowth(evidence.growth)
            ? "![Channels by step](figures/figure-2-mean.svg)\n\n"
            : "")
        + "## Claims\n\n"
        + "Each claim's rule and evidence, and the figures, are in [report.html](report.html).\n\n"
        + claims.markdown()
        + "\n## This run\n\n"
        + run.markdown();
  }
}
