package dca.suite.reproduction.report;

import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.simulation.Curve;
import dca.simulation.Estimate;
import dca.suite.common.page.Picture;
import dca.suite.common.page.Plot;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.reproduction.claims.Ensemble;
import dca.suite.reproduction.claims.Judgements;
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
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** The paper's figures, drawn from a run's layouts, and some of our own. */
final class PaperFigures {
  private static final double[] STEPS =
      IntStream.range(0, PaperLayouts.STEPS).asDoubleStream().toArray();

  /** The series of Figure 2, from the top: each one's name in the study, and in the legend. */
  private static final List<Map.Entry<String, String>> FIGURE_2 =
      List.of(
          Map.entry("H median", "heuristic (H)"),
          Map.entry("U", "integer program (U)"),
          Map.entry("C*", "our proven optimum (C*)"),
          Map.entry("L_c", "3×3 lower bound (L_c)"),
          Map.entry("L_r", "2×2 lower bound (L_r)"));

  /** The series that only some claims need. */
  private static final List<Map.Entry<String, String>> FURTHER =
      List.of(
          Map.entry("H minimum", "heuristic, minimum policy"),
              Map.entry("H maximum", "heuristic, maximum policy"),
          Map.entry("U from tiling", "integer program, from the tiling"),
              Map.entry("R*", "our optimum for a reuse distance (R*)"));

  /** The ids of the claims on the three policies under growth. */
  private static final String POLICY_CLAIMS =
      "policy-order|median-best-when-spread|minimum-.*|maximum-always-worst";

  /** The most channels that the paper finds cumulative interference to cost. */
  static final int PAPERS_GAP = 5;

  /** The width of a bar in a histogram of reuse: about half a standard deviation. */
  private static final double REUSE_BIN = 0.05;

  /** The share of its bin that a bar fills, or that the bars of one bin fill together. */
  private static final double BAR_SHARE = 0.8;

  /** A line across a histogram reaches this far above the tallest bar, so that it shows. */
  private static final double OVER_BARS = 1.15;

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

  /**
   * Whether a claim was judged that compares the series of Figure 2, or follows one over the steps.
   */
  static boolean showsGrowth(Judgements judgements) {
    return judgements.judgedAny(
        "cluster-bound-formula|(bound|optimum)-order|optimum-gap|upper-bound-.*|window-gap-small|heuristic-(advantage|within-.*)|"
            + POLICY_CLAIMS);
  }

  /**
   * The series of Figure 2 that a run has computed, by their names in the legend. A run of a few
   * claims may have them in place of the paper's five.
   */
  static Map<String, Series> growthSeries(Growth growth) {
    Map<String, Series> computed = growth.computed();
    boolean papers = FIGURE_2.stream().map(Map.Entry::getKey).allMatch(computed::containsKey);
    Map<String, Series> shown = new LinkedHashMap<>();
    Stream.concat(FIGURE_2.stream(), papers ? Stream.empty() : FURTHER.stream())
        .filter(names -> computed.containsKey(names.getKey()))
        .forEach(names -> shown.put(names.getValue(), computed.get(names.getKey())));
    return shown;
  }

  /** The numbers of {@link #meanGrowth}, with a row for each step. */
  static DataTable meanGrowthTable(Growth growth) {
    Map<String, Series> series = growthSeries(growth);
    DataTable table = DataTable.joined("growth-mean", List.of("step"), series.keySet());
    IntStream.range(0, STEPS.length)
        .forEach(
            step ->
                table.addJoined(
                    List.of(step),
                    series.values().stream()
                        .map(each -> Text.format("%.1f", each.meanOfNine(step)))
                        .toList()));
    return table;
  }

  static List<Picture> growth(Growth growth) {
    return nine(
        k -> growth(growth, panel(2, k, "step", "channels"), series -> step -> series.at(k, step)));
  }

  static Picture meanGrowth(Growth growth, Layouts layouts) {
    String title =
        layouts.typed()
            ? "Mean of the nine typed layouts"
            : "Mean of our nine layouts (not the authors')";
    Plot plot = new Plot("figure-2-mean", title, "step", "channels");
    return growth(growth, plot, series -> series::meanOfNine);
  }

  private static Picture growth(
      Growth growth, Plot plot, Function<Series, IntToDoubleFunction> value) {
    growthSeries(growth)
        .forEach(
            (name, series) ->
                plot.line(
                    name,
                    STEPS,
                    IntStream.range(0, STEPS.length).mapToDouble(value.apply(series)).toArray()));
    return plot.styled(style -> style.setYAxisMin(0.0)).picture();
  }

  /**
   * A histogram over layouts of the largest C* − R* among a layout's steps, and likewise of U − L_r
   * if U was computed.
   */
  static Picture gaps(Growth growth) {
    Map<String, Series> gaps = new LinkedHashMap<>();
    gaps.put("from proven optima", growth.optimum.get().minus(growth.reuseDistanceOptimum.get()));
    growth
        .upperBoundFromTiling
        .ifComputed()
        .ifPresent(
            upper -> gaps.put("the paper's estimate", upper.minus(growth.clusterBound.get())));
    Plot plot =
        new Plot(
            "gaps",
            "What cumulative interference costs",
            "extra channels, at a layout's worst step",
            "layouts (%)");
    double width = BAR_SHARE / gaps.size();
    double from = -BAR_SHARE / 2;
    for (Map.Entry<String, Series> named : gaps.entrySet()) {
      Series gap = named.getValue();
      SortedMap<Integer, Double> shares = new TreeMap<>();
      IntStream.range(0, gap.size())
          .forEach(layout -> shares.merge(gap.largest(layout), 100.0 / gap.size(), Double::sum));
      plot.bars(
          named.getKey() + ", on " + gap.size() + " layouts",
          shares.keySet().stream().mapToDouble(Integer::doubleValue).toArray(),
          shares.values().stream().mapToDouble(Double::doubleValue).toArray(),
          from,
          from + width);
      from += width;
    }
    // The line stands between the last bars that keep the limit and the first that pass it.
    double[] edge = {PAPERS_GAP + 0.5, PAPERS_GAP + 0.5};
    return plot.limit("the paper's limit of " + PAPERS_GAP, edge, new double[] {0, 100}).picture();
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
          Plot plot = panel(3, k, "channels", "share of calls blocked").logarithmicY();
          for (Policy policy : Policy.values()) {
            addCurve(plot, policy.toString(), layouts.get(k).curve(policy), channels -> channels);
          }
          return plot.picture();
        });
  }

  static List<Picture> collapse(List<Blocking> layouts) {
    Plot before =
        new Plot("figure-4-before", "Against the channels", "channels", "share of calls blocked")
            .logarithmicY();
    Plot after =
        new Plot("figure-4", "Against the load", "load (the paper's γ)", "share of calls blocked")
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
   * A histogram of the mean reuse of sets of nine layouts, with the paper's value and ours marked.
   */
  static Picture spread(String name, String title, Series series, double paper) {
    double[] reuse = IntStream.range(0, series.size()).mapToDouble(series::reuse).toArray();
    SortedMap<Long, Long> bins = new TreeMap<>();
    for (int[] set : Ensemble.sets(series.size()).toList()) {
      double mean = Arrays.stream(set).mapToDouble(layout -> reuse[layout]).average().orElseThrow();
      bins.merge(Math.round(mean / REUSE_BIN), 1L, Long::sum);
    }
    double total = (double) bins.values().stream().mapToLong(Long::longValue).sum();
    double[] shares =
        bins.values().stream().mapToDouble(count -> 100 * (double) count / total).toArray();
    double[] height = {0, OVER_BARS * StatUtils.max(shares)};
    double ours = series.meanReuse(Setting.NINE);
    return new Plot(name, title, "cells per channel, mean of nine layouts", "sets of nine (%)")
        .bars(
            "sets of nine layouts",
            bins.keySet().stream().mapToDouble(bin -> (double) bin * REUSE_BIN).toArray(),
            shares,
            -BAR_SHARE * REUSE_BIN / 2,
            BAR_SHARE * REUSE_BIN / 2)
        .limit("the paper's value, " + paper, new double[] {paper, paper}, height)
        .guide(Text.format("our own nine layouts, %.2f", ours), new double[] {ours, ours}, height)
        .picture();
  }

  /** Locality 0's share of wins against the time limit, with the paper's 93%. */
  static Picture effort(List<LocalityStudy.Result> results) {
    double[] limits = results.stream().mapToDouble(LocalityStudy.Result::seconds).toArray();
    return new Plot(
            "locality-wins",
            "Locality 0 against solver effort",
            "time limit for each model (s)",
            "steps that locality 0 wins (%)")
        .line(
            "this machine",
            limits,
            results.stream().mapToDouble(LocalityStudy.Result::zeroWins).toArray())
        .limit(
            "the paper, on CPLEX 7.0",
            new double[] {limits[0], limits[limits.length - 1]},
            new double[] {93, 93})
        .logarithmicX()
        .picture();
  }
}
