package dca.suite.reproduction.report;

import dca.suite.common.page.Page;
import dca.suite.common.text.Text;
import dca.suite.reproduction.claims.Claim;
import dca.suite.reproduction.claims.Claims;
import dca.suite.reproduction.claims.Judgement;
import dca.suite.reproduction.claims.Judgements;
import dca.suite.reproduction.claims.Readings;
import dca.suite.reproduction.claims.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The parts of the page that show verdicts: the tally, the golden values and every claim.
 *
 * @param summary the run
 */
record ClaimRows(Summary summary) {
  private Judgements judgements() {
    return summary.judgements();
  }

  /** The count of each verdict among the empirical claims, and those that are not reproduced. */
  void addTally(Page page) {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Verdict verdict : Verdict.values()) {
      counts.put(
          verdict.toString(), (long) judgements().with(Claim.Kind.EMPIRICAL, verdict).size());
    }
    long total = counts.values().stream().mapToLong(Long::longValue).sum();
    if (total > 0) {
      page.text("Our verdicts on " + Text.count(total, "empirical claim") + " of the paper:")
          .counts(counts);
      summary.caution().ifPresent(page::text);
    }
    List<Map<String, Object>> misses =
        judgements().with(Claim.Kind.EMPIRICAL, Verdict.NOT_REPRODUCED).stream()
            .map(this::row)
            .toList();
    if (!misses.isEmpty()) {
      page.part(ClaimRows.class, "misses", Map.of("rows", misses));
    }
  }

  /** A card for each golden value that was judged. */
  void addGoldenValues(Page page) {
    List<Map<String, ?>> cards = new ArrayList<>();
    for (Summary.GoldenValue golden : summary.goldenValues()) {
      Map<String, Object> card = row(golden.claim());
      card.put("title", golden.title());
      card.put("remark", golden.remark());
      cards.add(card);
    }
    if (!cards.isEmpty()) {
      page.text(Summary.GOLDEN).part(ClaimRows.class, "golden", Map.of("rows", cards));
    }
  }

  /** A table for each section of the paper. */
  void addAll(Page page) {
    page.heading("Every claim")
        .text(
            "Open a claim for its evidence and its rule. “Same verdict under” is the share of the"
                + " readings that give our verdict, of those tried that bear on the claim. A dashed"
                + " outline marks a verdict that most readings do not give.");

    for (Claims.Section section : Claims.SECTIONS) {
      List<Map<String, Object>> rows = judgements().in(section).stream().map(this::row).toList();
      if (!rows.isEmpty()) {
        page.subheading(section.title()).part(ClaimRows.class, "claims", Map.of("rows", rows));
      }
    }
    summary.otherTallies().ifPresent(page::text);
    page.text(Summary.SYMBOLS);
  }

  private Map<String, Object> row(Claim claim) {
    Judgement finding = judgements().finding(claim);
    Map<String, Object> row = Page.styled("verdict", finding.verdict());
    row.put("id", claim.id());
    row.put("place", claim.place());
    row.put("statement", claim.statement());
    row.put("paper", Summary.shown(claim.paper()));
    row.put("measured", Summary.shown(finding.measured()));
    row.put("kind", claim.kind());
    row.put("apart", claim.kind() != Claim.Kind.EMPIRICAL);
    row.put("mark", claim.kind().mark());
    row.put("stands", summary.stands(claim));
    row.put("tried", judgements().stability(claim).isPresent());
    row.put(
        "fragile", judgements().stability(claim).filter(Readings.Stability::isFragile).isPresent());
    row.put(
        "unit", claim.statement().contains("%") && finding.measured() instanceof Double ? "%" : "");
    row.put("rerun", summary.evidence().setting.rerun(claim.id()));
    row.put("detail", finding.detail());
    row.put("rule", claim.rule().on(summary.layouts()));
    return row;
  }
}
