package dca.suite.backends.campaign;

import static java.util.Map.entry;

import java.util.Map;

/**
 * The headings that people see over a campaign's tables. The CSV files and campaign.json keep the
 * short names, which users' scripts read.
 */
final class ColumnTitles {
  static final Map<String, String> ALL =
      Map.ofEntries(
          entry("entrant", "solver"),
          entry("backend", "solver"),
          entry("of", "attempts"),
          entry("mean time s", "mean time (s)"),
          entry("low", "95% interval from (s)"),
          entry("high", "95% interval to (s)"),
          entry("best seed s", "best seed (s)"),
          entry("worst seed s", "worst seed (s)"),
          entry("final gap pct", "final gap (%)"),
          entry("primal gap pct", "primal gap (%)"),
          entry("primal integral pct", "primal integral (%)"),
          entry("gap pct", "gap (%)"),
          entry("build s", "building (s)"),
          entry("solve s", "solving (s)"),
          entry("peak mb", "peak memory (MB)"));

  private ColumnTitles() {}
}
