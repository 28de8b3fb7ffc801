package dca.suite.methods.report;

import dca.method.Attempt;
import dca.method.Score;
import dca.mip.Backend;
import dca.paper.Layout;
import dca.simulation.Curve;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.page.Picture;
import dca.suite.common.page.Plot;
import dca.suite.planning.report.BlockingChart;
import dca.suite.planning.report.NamedCurves;
import dca.suite.reproduction.study.Growth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The paper's figures with a series for each ranked method. They are of the instances that all
 * those methods have planned.
 *
 * @param standings the result
 * @param shared the places of those instances
 */
record MethodFigures(Standings standings, int[] shared) {
  static MethodFigures of(Standings standings) {
    List<Standing> ranked = standings.ranked();
    return new MethodFigures(
        standings,
        IntStream.range(0, standings.corpus().instances().size())
            .filter(place -> ranked.stream().allMatch(method -> attempt(method, place).finished()))
            .toArray());
  }

  private static Attempt attempt(Standing method, int place) {
    return method.score().rows().get(place).attempt();
  }

  /** Those with no blocking curve come last, so that each has one colour in all figures. */
  private List<Standing> drawn() {
    return standings.ranked().stream()
        .sorted(
            Comparator.comparing(
                method ->
                    method.runs().isEmpty() || !method.runs().stream().allMatch(Attempt::finished)))
        .toList();
  }

  /** Whether the instances are series of one length, so that a mean over them has steps. */
  boolean hasSteps() {
    Set<Integer> lengths =
        standings.corpus().instances().stream()
            .map(instance -> instance.steps().size())
            .collect(Collectors.toSet());
    return lengths.size() == 1 && !lengths.contains(1);
  }

  /** Figure 2: the mean channels at each step. The paper's bounds are drawn for our layouts. */
  Picture growth(Backend backend) {
    Plot plot =
        new Plot(
                "figure-2",
                "Mean of " + standings.corpus().count(shared.length),
                "step",
                "channels")
            .styled(style -> style.setYAxisMin(0.0));
    for (Standing method : drawn()) {
      addMean(
          plot,
          method.legend(),
          (place, step) -> attempt(method, place).plans().get(step).channels());
    }
    List<Layout> layouts = standings.corpus().layouts();
    if (!layouts.isEmpty()) {
      Growth paper = new Growth(PaperGrid.GRID, backend, layouts, List.of());
      addMean(plot, "the paper's integer program (U)", paper.upperBound.get()::at);
      addMean(plot, "3×3 lower bound (L_c)", paper.windowBound.get()::at);
      addMean(plot, "2×2 lower bound (L_r)", paper.clusterBound.get()::at);
    }
    return plot.picture();
  }

  private void addMean(Plot plot, String name, IntBinaryOperator channels) {
    int steps = standings.corpus().instances().get(0).steps().size();
    plot.line(
        name,
        IntStream.range(0, steps).asDoubleStream().toArray(),
        IntStream.range(0, steps)
            .mapToDouble(
                step ->
                    Arrays.stream(shared)
                        .map(place -> channels.applyAsInt(place, step))
                        .average()
                        .orElseThrow())
            .toArray());
  }

  /** Each instance's channels against the heuristic's, where Figure 2 would have no steps. */
  Picture byInstance() {
    Plot plot =
        new Plot(
            "by-instance",
            "A point for each instance",
            "channels of the paper's heuristic",
            "channels");
    List<Score.Row> rows = standings.all().get(0).score().rows();
    double[] heuristic =
        Arrays.stream(shared).mapToDouble(place -> rows.get(place).heuristic()).toArray();
    for (Standing method : drawn()) {
      plot.points(
          method.legend(),
          heuristic,
          Arrays.stream(shared).mapToDouble(place -> attempt(method, place).channels()).toArray());
    }
    return plot.picture();
  }

  Picture tradeOff() {
    Plot plot =
        new Plot(
                "trade-off",
                "Summed over " + standings.corpus().count(shared.length),
                "channels",
                "reassignments")
            .styled(style -> style.setMarkerSize(11));
    for (Standing method : drawn()) {
      List<Attempt> attempts =
          Arrays.stream(shared).mapToObj(place -> attempt(method, place)).toList();
      plot.points(
          method.legend(),
          new double[] {attempts.stream().mapToDouble(Attempt::channels).sum()},
          new double[] {attempts.stream().mapToDouble(Attempt::reassignments).sum()});
    }
    return plot.picture();
  }

  Picture blocking(NamedCurves curves) {
    Map<String, Curve> byLegend = new LinkedHashMap<>();
    drawn().stream()
        .filter(method -> curves.curves().containsKey(method.name()))
        .forEach(method -> byLegend.put(method.legend(), curves.curve(method.name())));
    return BlockingChart.of(
        "The paper's traffic",
        new NamedCurves(curves.target(), byLegend, curves.floor()),
        name -> name);
  }
}
