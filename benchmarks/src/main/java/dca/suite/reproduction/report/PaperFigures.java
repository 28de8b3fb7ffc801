package dca.suite.reproduction.report;

import dca.demand.Layout;
import dca.demand.PaperLayouts;
import dca.heuristic.Policy;
import dca.simulation.BlockingCurve.Estimate;
import dca.simulation.Curve;
import dca.suite.common.page.Picture;
import dca.suite.common.page.Plot;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.reproduction.claims.Ensemble;
import dca.suite.reproduction.study.Blocking;
import dca.suite.reproduction.study.Growth;
import dca.suite.reproduction.study.Layouts;
import dca.suite.reproduction.study.LocalityStudy;
import dca.suite.reproduction.study.Series;
import dca.suite.reproduction.study.Setting;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The paper's figures, drawn from a run's layouts, and some of our own. */
final class PaperFigures {
  private static final double[] STEPS =
      IntStream.range(0, PaperLayouts.STEPS).asDoubleStream().toArray();
  private static final List<String> FIGURE_2 = List.of("H median", "U", "C*", "L_c", "L_r");

  /** A blocking estimate from fewer blocked calls than this is too rough to draw. */
  private static final int FEWEST_BLOCKED = 10;

  private PaperFigures() {}

  private static List<Picture> nine(IntFunction<Picture> panel) {
    return IntStream.range(0, Setting.NINE).mapToObj(panel).toList();
  }

  /** The panel of layout {@code k} in one of the paper's figures. */
  private static Plot panel(int figure, int k, String horizontal, String vertical) {
    String letter = Setting.letter(k);
    return new Plot("figure-" + figure + letter, "Layout " + letter, horizontal, vertical);
  }

  static List<Picture> layouts(List<Layout> layouts) {
    return nine(
        k ->
            LayoutPicture.of(
                "figure-1" + Setting.letter(k), "Layout " + Setting.letter(k), layouts.get(k)));
  }

  static boolean hasGrowth(Growth growth) {
    return FIGURE_2.stream().anyMatch(growth.computed()::containsKey);
  }

  static List<Picture> growth(Growth growth) {
    return nine(
        k ->
            growth(
                growth, panel(2, k, "step t", "channels"), series -> step -> series.at(k, step)));
  }

  static Picture meanGrowth(Growth growth, Layouts layouts) {
    String title =
        layouts.typed()
            ? "Mean of the nine typed layouts"
            : "Mean of our nine layouts (not the authors')";
    Plot plot = new Plot("figure-2-mean", title, "step t", "channels").wide();
    return growth(growth, plot, series -> series::meanOfNine);
  }

  private static Picture growth(
      Growth growth, Plot plot, Function<Series, IntToDoubleFunction> value) {
    for (String name : FIGURE_2) {
      Series series = growth.computed().get(name);
      if (series != null) {
        plot.line(
            name.replace(" median", ""),
            STEPS,
            IntStream.range(0, STEPS.length).mapToDouble(value.apply(series)).toArray());
      }
    }
    return plot.styled(style -> style.setYAxisMin(0.0)).picture();
  }

  /**
   * A histogram over layouts of the largest C* − R* among a layout's steps, and likewise of U − L_r
   * if U was computed.
   */
  static Picture gaps(Growth growth) {
    Map<String, Series> gaps = new LinkedHashMap<>();
    gaps.put("C* − R*", growth.optimum.get().minus(growth.reuseDistanceOptimum.get()));
    growth
        .upperBoundFromTiling
        .ifComputed()
        .ifPresent(upper -> gaps.put("U − L_r", upper.minus(growth.clusterBound.get())));
    Plot plot =
        new Plot("gaps", "The largest gap of a layout's ten steps", "channels", "layouts (%)")
            .wide();
    gaps.forEach(
        (name, gap) -> {
          int[] largest = IntStream.range(0, gap.size()).map(gap::largest).sorted().toArray();
          double[] sizes =
              IntStream.rangeClosed(largest[0] - 1, largest[largest.length - 1])
                  .asDoubleStream()
                  .toArray();
          double[] shares = new double[sizes.length];
          Arrays.stream(largest).forEach(size -> shares[size - largest[0] + 1]++);
          Arrays.setAll(shares, k -> 100 * shares[k] / largest.length);
          plot.line(name + ", " + gap.size() + " layouts", sizes, shares);
        });
    return plot.line("the paper's limit", new double[] {5, 5}, new double[] {0, 100}).picture();
  }

  private static void addCurve(
      Plot plot, String name, Curve curve, IntToDoubleFunction horizontal) {
    IntFunction<Estimate> at = count -> curve.at(count).blocking();
    int[] channels =
        curve.points().keySet().stream()
            .mapToInt(Integer::intValue)
            .filter(
                count ->
                    at.apply(count).blocked() >= FEWEST_BLOCKED && at.apply(count).blocking() < 0.3)
            .toArray();
    plot.line(
        name,
        Arrays.stream(channels).mapToDouble(horizontal).toArray(),
        Arrays.stream(channels).mapToDouble(count -> at.apply(count).blocking()).toArray());
  }

  static List<Picture> blocking(List<Blocking> layouts) {
    return nine(
        k -> {
          Plot plot = panel(3, k, "channels C", "blocking probability").logarithmicY();
          for (Policy policy : Policy.values()) {
            addCurve(plot, policy.toString(), layouts.get(k).curve(policy), channels -> channels);
          }
          return plot.picture();
        });
  }

  static List<Picture> collapse(List<Blocking> layouts) {
    Plot before =
        new Plot("figure-4-before", "Against C", "channels C", "blocking probability")
            .wide()
            .logarithmicY();
    Plot after =
        new Plot("figure-4", "Against γ", "load γ = C_avg / C", "blocking probability")
            .wide()
            .logarithmicY();
    for (int k = 0; k < Setting.NINE; k++) {
      Blocking layout = layouts.get(k);
      String name = "layout " + Setting.letter(k);
      Curve median = layout.curve(Policy.MEDIAN);
      addCurve(before, name, median, channels -> channels);
      addCurve(after, name, median, channels -> layout.averageChannels() / channels);
    }
    return List.of(before.picture(), after.picture());
  }

  static DataTable blockingTable(List<Blocking> layouts) {
    DataTable table =
        new DataTable(
            "blocking",
            "layout",
            "policy",
            "channels",
            "gamma",
            "blocking",
            "95% low",
            "95% high",
            "blocked calls");
    for (int k = 0; k < Setting.NINE; k++) {
      for (Policy policy : Policy.values()) {
        Curve curve = layouts.get(k).curve(policy);
        for (int channels = 1; channels < curve.points().lastKey(); channels++) {
          Estimate estimate = curve.at(channels).blocking();
          table.add(
              Setting.letter(k),
              policy,
              channels,
              layouts.get(k).averageChannels() / channels,
              estimate.blocking(),
              estimate.low(),
              estimate.high(),
              estimate.blocked());
        }
      }
    }
    return table;
  }

  /**
   * A histogram of the mean reuse of sets of nine layouts, in bins of 0.05, with the paper's value
   * and ours marked.
   */
  static Picture spread(String name, String title, Series series, double paper) {
    double[] reuse = IntStream.range(0, series.size()).mapToDouble(series::reuse).toArray();
    SortedMap<Long, Long> bins = new TreeMap<>();
    for (int[] set : Ensemble.sets(series.size()).toList()) {
      double mean = Arrays.stream(set).mapToDouble(layout -> reuse[layout]).average().orElseThrow();
      bins.merge(Math.round(20 * mean), 1L, Long::sum);
    }
    double total = (double) bins.values().stream().mapToLong(Long::longValue).sum();
    double[] shares =
        bins.values().stream().mapToDouble(count -> 100 * (double) count / total).toArray();
    double[] height = {0, StatUtils.max(shares)};
    double ours = series.meanReuse(Setting.NINE);
    return new Plot(name, title, "mean reuse of nine layouts", "sets of nine (%)")
        .wide()
        .line(
            "other sets",
            bins.keySet().stream().mapToDouble(bin -> (double) bin / 20).toArray(),
            shares)
        .line("paper, " + paper, new double[] {paper, paper}, height)
        .line(Text.format("our nine, %.2f", ours), new double[] {ours, ours}, height)
        .picture();
  }

  /** Locality 0's share of wins against the time limit, with the paper's 93%. */
  static Picture effort(List<LocalityStudy.Result> results) {
    double[] limits = results.stream().mapToDouble(LocalityStudy.Result::seconds).toArray();
    return new Plot(
            "locality-wins", "Locality 0 against solver effort", "seconds a model", "steps won (%)")
        .wide()
        .line(
            "this machine",
            limits,
            results.stream().mapToDouble(LocalityStudy.Result::zeroWins).toArray())
        .line(
            "paper, on CPLEX 7.0",
            new double[] {limits[0], limits[limits.length - 1]},
            new double[] {93, 93})
        .styled(
            style ->
                style
                    .setXAxisLogarithmic(true)
                    .setXAxisTickLabelsFormattingFunction(value -> Text.significant(value, 2)))
        .picture();
  }
}
