package dca.suite.regressions.history;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.regressions.results.JmhFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A {@link Trend} in words, for a terminal and for the page.
 *
 * @param trend what was found
 */
public record TrendText(Trend trend) {
  /**
   * A line names this many benchmarks, and counts the rest. The JSON and the page have them all.
   */
  private static final int MOST_NAMED = 3;

  /** The shifts with their warnings, then the doubts, and last the conclusion. */
  public String text() {
    List<String> lines = new ArrayList<>();
    List<Shift> shifts = trend.shifts();
    if (!shifts.isEmpty()) {
      List<String> rows = table().text().lines().toList();
      lines.add(rows.get(0));
      for (int row = 0; row < shifts.size(); row++) {
        lines.add(rows.get(row + 1));
        shifts.get(row).warnings().forEach(warning -> lines.add("  Warning: " + warning));
      }
      lines.add("");
    }
    lines.addAll(doubts(MOST_NAMED));
    lines.add(conclusion());
    return lines.stream().map(line -> Text.printable(line) + "\n").collect(joining());
  }

  /** A row for each shift. */
  public DataTable table() {
    String header = "run,against,benchmark,metric,verdict,cost ratio,old,new,level ratio";
    DataTable table = new DataTable("shifts", header.split(",", -1));
    for (Shift shift : trend.shifts()) {
      table.add(
          shift.after().run().name(),
          shift.before().run().name(),
          JmhFile.shortName(shift.after().key()),
          Text.words(shift.after().kind()),
          shift.verdict(),
          shift.ratio(),
          shift.before().shown(),
          shift.after().shown(),
          shift.levelRatio());
    }
    return table;
  }

  /** A line for each reason that we could not tell, which names at most so many benchmarks. */
  public List<String> doubts(int mostNamed) {
    List<String> lines = new ArrayList<>();
    grouped(trend.absences(), Absence::detail, each -> JmhFile.shortName(each.benchmark()))
        .forEach((detail, names) -> lines.add(Text.someOf(names, mostNamed) + " " + detail));
    grouped(trend.untold(), each -> each.doubt().orElseThrow().words, each -> each.series().name())
        .forEach((reason, names) -> lines.add(reason + ": " + Text.someOf(names, mostNamed)));
    return lines.stream().map(line -> line.replaceFirst("\\.?$", ".")).toList();
  }

  /** The answer in one line. It begins "No slowdown" only if every benchmark passes. */
  public String conclusion() {
    if (trend.courses().isEmpty()) {
      return "Could not tell: no run has a score that counts.";
    }
    String runs = Text.count(trend.history().runs().size(), "run");
    long slower = trend.shifts().stream().filter(Shift::regression).count();
    String found = slower == 0 ? "" : Text.count(slower, "slowdown") + " in " + runs + ". ";
    if (!trend.conclusive()) {
      return Text.format(
          "%sCould not tell for %,d of %s%s.",
          found,
          benchmarks(trend.untold()),
          Text.count(benchmarks(trend.courses()), "benchmark"),
          slower == 0 ? " in " + runs : "");
    }
    double unseen = trend.courses().stream().mapToDouble(Course::suspectable).max().orElseThrow();
    return slower > 0
        ? found.strip()
        : Text.format(
            "No slowdown of over %s in %s. In the last run alone, one of %s would stand out.",
            Course.size(trend.threshold()), runs, Course.size(unseen));
  }

  /** How many benchmarks are absent or have one of some series. */
  private long benchmarks(List<Course> courses) {
    return Stream.concat(
            trend.absences().stream().map(Absence::benchmark),
            courses.stream().map(course -> course.series().key()))
        .distinct()
        .count();
  }

  private static <T> Map<String, List<String>> grouped(
      List<T> items, Function<T, String> reason, Function<T, String> name) {
    return items.stream().collect(groupingBy(reason, LinkedHashMap::new, mapping(name, toList())));
  }
}
