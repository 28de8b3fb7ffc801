package dca.suite.reproduction.claims;

import dca.paper.Policy;
import dca.suite.common.system.Progress;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.Measurements;
import dca.suite.reproduction.study.PaperReading;
import dca.suite.reproduction.study.Series;
import dca.suite.reproduction.study.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How well each reading gives the figures that the paper prints, on nine typed layouts. A reading
 * is better if it gives more of them to their printed digits, or else misses the rest by fewer
 * units of their last digits.
 *
 * @param wanted the value of each of the {@link #FIGURES}
 * @param rows one for each reading, the best first
 */
public record Fit(List<Double> wanted, List<Row> rows) {
  /** A number that the paper prints, with its decimals and how we measure it. */
  record Figure(String name, double paper, int decimals, ToDoubleFunction<Measurements> measure) {}

  /** The figures, which were listed before any typed layout was run. */
  static final List<Figure> FIGURES =
      List.of(
          new Figure("H at demand 1", 10, 0, under -> under.uniformChannels(1)),
          new Figure("H at demand 10", 92, 0, under -> under.uniformChannels(10)),
          new Figure("heuristic reuse", 4.64, 2, under -> median(under).meanReuse(Setting.NINE)),
          new Figure("IP reuse", 4.5, 1, under -> under.upperBound().meanReuse(Setting.NINE)),
          new Figure("least C_avg", 16, 0, under -> averageChannels(under).min().orElseThrow()),
          new Figure("most C_avg", 25, 0, under -> averageChannels(under).max().orElseThrow()),
          new Figure("least saving (%)", 51, 0, under -> savings(under).min().orElseThrow()),
          new Figure("most saving (%)", 71, 0, under -> savings(under).max().orElseThrow()),
          new Figure("least H − U on c", -1, 0, under -> SingleLayouts.leastExcess(under, 'c')),
          new Figure("widest gap on e", 2, 0, under -> SingleLayouts.widestGap(under, 'e')),
          new Figure("widest gap on f", 2, 0, under -> SingleLayouts.widestGap(under, 'f')),
          new Figure("widest gap on g", 2, 0, under -> SingleLayouts.widestGap(under, 'g')));

  /** The best readings that a page shows, which is as many columns as it has room for. */
  private static final int LEADERS = 10;

  /** The values that the paper prints. */
  public static final List<Double> PAPER = FIGURES.stream().map(Figure::paper).toList();

  /**
   * One reading's fit.
   *
   * @param reading the reading
   * @param figures what it gives, rounded as the paper prints them
   * @param matched how many of those are the wanted ones
   * @param miss by how many units of their last digits the others miss, in all
   */
  public record Row(PaperReading reading, List<Double> figures, long matched, long miss) {}

  private static Series median(Measurements under) {
    return under.heuristic(Policy.MEDIAN);
  }

  private static DoubleStream averageChannels(Measurements under) {
    return IntStream.range(0, Setting.NINE)
        .mapToDouble(BlockingClaims.averageChannels(median(under)));
  }

  private static DoubleStream savings(Measurements under) {
    return IntStream.range(0, Setting.NINE)
        .mapToDouble(SavingsClaims.saving(under, under.upperBound()));
  }

  /** What one reading gives, rounded as the paper prints it. */
  static List<Double> figuresUnder(Measurements under) {
    return FIGURES.stream()
        .map(figure -> Ensemble.rounded(figure.measure().applyAsDouble(under), figure.decimals()))
        .toList();
  }

  /** Ranks some readings. Of those that fit alike, the nearest to ours comes first. */
  public static Fit of(List<Double> wanted, List<PaperReading> readings, Evidence evidence) {
    List<Row> rows =
        new ArrayList<>(
            Progress.inParallel("Fits", readings, reading -> row(wanted, reading, evidence)));
    rows.sort(
        Comparator.<Row>comparingLong(row -> -row.matched())
            .thenComparingLong(Row::miss)
            .thenComparingInt(row -> row.reading().departures().size()));
    return new Fit(wanted, rows);
  }

  private static Row row(List<Double> wanted, PaperReading reading, Evidence evidence) {
    List<Double> figures = figuresUnder(evidence.under(reading));
    long matched = 0;
    long miss = 0;
    for (int k = 0; k < figures.size(); k++) {
      long units =
          Math.round(
              Math.abs(figures.get(k) - wanted.get(k)) * Math.pow(10, FIGURES.get(k).decimals()));
      matched += units == 0 ? 1 : 0;
      miss += units;
    }
    return new Row(reading, figures, matched, miss);
  }

  /** The readings that fit best, which these figures cannot tell apart. */
  public List<Row> best() {
    Row first = rows.get(0);
    return rows.stream()
        .takeWhile(row -> row.matched() == first.matched() && row.miss() == first.miss())
        .toList();
  }

  /** A paragraph on the best readings and on ours, which must be among the rows. */
  public String describe() {
    Row first = rows.get(0);
    Row ours =
        rows.stream()
            .filter(row -> row.reading().equals(PaperReading.OURS))
            .findFirst()
            .orElseThrow();
    int ties = best().size() - 1;
    return Text.format(
        "Of %,d readings, the best fit gives %d of the paper's %d printed figures on these layouts,"
            + " and ours gives %d. The best is %s.%s A fit is no proof that the authors read it"
            + " so.",
        rows.size(),
        first.matched(),
        FIGURES.size(),
        ours.matched(),
        first.equals(ours) ? "our own reading" : "ours with " + name(first),
        ties == 0 ? "" : " It ties with " + Text.count(ties, "other") + ".");
  }

  private static String name(Row row) {
    List<String> departures = row.reading().departures();
    return departures.isEmpty() ? "ours" : String.join("; ", departures);
  }

  /** The wanted figures, and then every reading's. */
  public DataTable table() {
    DataTable table =
        DataTable.joined(
            "fit",
            List.of("reading", "figures matched", "miss"),
            FIGURES.stream().map(Figure::name).toList());
    table.addJoined(List.of("the paper", "", ""), wanted);
    rows.forEach(
        row -> table.addJoined(List.of(name(row), row.matched(), row.miss()), row.figures()));
    return table;
  }

  /** Two tables that fit a page: the best readings by rank, and each rank's figures. */
  public List<DataTable> leaders() {
    List<Row> shown = rows.stream().limit(LEADERS).toList();
    DataTable ranking = new DataTable("fit-ranking", "rank", "reading", "figures matched", "miss");
    List<String> ranks = new ArrayList<>();
    for (Row row : shown) {
      ranks.add("rank " + (ranks.size() + 1));
      ranking.add(ranks.size(), name(row), row.matched(), row.miss());
    }
    DataTable figures = DataTable.joined("fit-figures", List.of("figure", "the paper"), ranks);
    for (int k = 0; k < FIGURES.size(); k++) {
      int figure = k;
      figures.addJoined(
          List.of(FIGURES.get(k).name(), wanted.get(k)),
          shown.stream().map(row -> row.figures().get(figure)).toList());
    }
    return List.of(ranking, figures);
  }
}
