package dca.suite.reproduction.report;

import static dca.suite.common.text.DataTable.escapeMarkdown;

import dca.suite.common.text.DataTable;
import dca.suite.reproduction.claims.Claim;
import dca.suite.reproduction.claims.Claims;
import dca.suite.reproduction.claims.Judgement;
import dca.suite.reproduction.claims.Judgements;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A reproduction run as summary.md, which a repository's web page can show. */
final class MarkdownSummary {
  private final Summary summary;
  private final Judgements judgements;
  private final List<String> blocks = new ArrayList<>();

  private MarkdownSummary(Summary summary) {
    this.summary = summary;
    judgements = summary.judgements();
  }

  /** The whole file, which ends with the table of the run's settings. */
  static String of(Summary summary, DataTable run) {
    MarkdownSummary file = new MarkdownSummary(summary);
    file.addOpening();
    file.addFindings();
    file.addClaims();
    file.blocks.add("## This run\n\n" + run.markdown());
    return String.join("\n\n", file.blocks);
  }

  private void text(String paragraph) {
    blocks.add(escapeMarkdown(paragraph));
  }

  private void list(List<String> items) {
    blocks.add(
        items.stream().map(item -> "- " + escapeMarkdown(item)).collect(Collectors.joining("\n")));
  }

  private void addOpening() {
    blocks.add("# " + Summary.TITLE);
    text(Summary.OPENING);
    summary.warnings().forEach(this::text);
    judgements.tally(Claim.Kind.EMPIRICAL).ifPresent(tally -> blocks.add("**" + tally + "**"));
    summary.caution().ifPresent(this::text);
    if (!summary.misses().isEmpty()) {
      text("Not reproduced:");
      list(summary.misses());
    }
    DataTable golden = new DataTable("golden", "Value", "Paper", "Ours", "Verdict", "Remark");
    for (Summary.GoldenValue value : summary.goldenValues()) {
      Judgement finding = judgements.finding(value.claim());
      golden.add(
          value.title(),
          value.claim().paper(),
          finding.measured(),
          finding.verdict(),
          value.remark());
    }
    if (!golden.shown().isEmpty()) {
      text(Summary.GOLDEN);
      blocks.add(golden.markdown().strip());
    }
    blocks.add("## How to read the verdicts");
    list(summary.terms());
  }

  private void addFindings() {
    for (Summary.Contribution each : summary.contributions()) {
      blocks.add("## " + each.headline());
      text(each.text());
    }
    if (PaperFigures.showsGrowth(judgements)) {
      blocks.add("![Channels by step](figures/figure-2-mean.svg)");
    }
    if (!summary.additions().isEmpty()) {
      blocks.add("## What we add");
      summary.additions().forEach(this::text);
    }
    judgements
        .fit()
        .ifPresent(fit -> fit.leaders().forEach(table -> blocks.add(table.markdown().strip())));
    if (summary.showsCostlyStudies()) {
      blocks.addAll(DynamicFigures.markdown(summary.evidence().dynamic.get()));
    }
  }

  private void addClaims() {
    blocks.add("## Claims");
    summary.otherTallies().ifPresent(this::text);
    blocks.add(
        escapeMarkdown(Summary.SYMBOLS)
            + " Each claim's rule and evidence are in [report.html](report.html).");
    for (Claims.Section section : Claims.SECTIONS) {
      DataTable table =
          new DataTable(
              "claims", "Claim", "Kind", "Paper", "Ours", "Verdict", "Same verdict under");
      List<Claim> judged = judgements.in(section);
      for (Claim claim : judged) {
        Judgement finding = judgements.finding(claim);
        table.add(
            claim.statement(),
            claim.kind(),
            claim.paper(),
            finding.measured(),
            finding.verdict(),
            summary.stands(claim));
      }
      if (!judged.isEmpty()) {
        blocks.add("### " + section.title() + "\n\n" + table.markdown().strip());
      }
    }
  }
}
