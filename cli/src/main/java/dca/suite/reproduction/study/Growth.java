package dca.suite.reproduction.study;

import static java.util.Objects.requireNonNull;

import dca.demand.Demand;
import dca.formulation.LocalityZero;
import dca.method.WindowSolver;
import dca.method.exact.ExactSolver;
import dca.mip.Backend;
import dca.network.Network;
import dca.paper.ClusterBound;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.paper.Tiling;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.BoundBasis;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.suite.common.system.Lazy;
import dca.suite.common.text.DataTable;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * Every bound and method under linear growth on one network. Each is computed when first needed.
 */
public final class Growth {
  /** L_r, the paper's lower bound from a cluster of cells that all conflict. */
  public final Lazy<Series> clusterBound;

  /** L_c, the paper's lower bound from the optimum of a window of cells. */
  public final Lazy<Series> windowBound;

  /** R*, the proven optimum when only conflicts between pairs count. */
  public final Lazy<Series> reuseDistanceOptimum;

  /** C*, the proven optimum under cumulative interference. */
  public final Lazy<Series> optimum;

  /** U: locality 0 solved to optimality, from the heuristic's plan for step 0. */
  public final Lazy<Series> upperBound;

  /** Locality 0 solved to optimality, from the tiling. */
  public final Lazy<Series> upperBoundFromTiling;

  private final Map<Policy, Lazy<Series>> heuristics = new EnumMap<>(Policy.class);

  /** Optima are costly, so they cover {@code provenLayouts}, and the rest {@code layouts}. */
  public Growth(
      Network network, Backend backend, List<Layout> layouts, List<Layout> provenLayouts) {
    this(network, heuristicStart(network), backend, layouts, provenLayouts);
  }

  /** Like the other constructor, with U starting from a plan of the caller's. */
  Growth(
      Network network,
      Plan start,
      Backend backend,
      List<Layout> layouts,
      List<Layout> provenLayouts) {
    Network pairwise = network.reuseDistanceOnly();

    clusterBound = lazily("L_r", layouts, demand -> ClusterBound.of(network, demand).bound());
    windowBound =
        lazily(
            "L_c",
            layouts,
            demand -> WindowSolver.bound(network, demand, backend, Deadline.never()).channels());
    reuseDistanceOptimum =
        lazily("R*", provenLayouts, demand -> provenOptimum(pairwise, demand, backend));
    optimum = lazily("C*", provenLayouts, demand -> provenOptimum(network, demand, backend));
    upperBound = new Lazy<>(() -> localityZero(network, start, backend, layouts));
    upperBoundFromTiling =
        new Lazy<>(() -> localityZero(network, Tiling.of(network).orElseThrow(), backend, layouts));
    for (Policy policy : Policy.values()) {
      heuristics.put(
          policy,
          lazily(
              "Heuristic", layouts, demand -> heuristicPlan(network, policy, demand).channels()));
    }
  }

  private static Lazy<Series> lazily(
      String task, List<Layout> layouts, ToIntFunction<Demand> method) {
    return new Lazy<>(() -> Series.of(task, layouts, method));
  }

  /** The heuristic's plan for step 0. */
  static Plan heuristicStart(Network network) {
    return heuristicPlan(network, Policy.MEDIAN, Demand.uniform(network.size(), 1));
  }

  /** The optimum's channels. The report calls them proven, so a solver's word will not do. */
  public static int provenOptimum(Network network, Demand demand, Backend backend) {
    Solution solution = ExactSolver.optimum(network, demand, backend);
    if (solution.bound().basis() == BoundBasis.SOLVER) {
      throw new IllegalStateException("only a solver's word bounds the optimum for " + demand);
    }
    return solution.channels();
  }

  /** The heuristic's plan, checked. */
  public static Plan heuristicPlan(Network network, Policy policy, Demand demand) {
    return PlanChecker.require(network, demand, new TunedHeuristic(network, policy).plan(demand));
  }

  /** Constant cells never move under locality 0, so each step follows from the start alone. */
  private static Series localityZero(
      Network network, Plan start, Backend backend, List<Layout> layouts) {
    return Series.of(
        "Locality 0",
        layouts,
        demand -> LocalityZero.optimum(network, start, demand, backend).channels());
  }

  /** H, the heuristic's channels, under a policy. */
  public Lazy<Series> heuristic(Policy policy) {
    return requireNonNull(heuristics.get(policy));
  }

  /** The series that have been computed, by the name of their column. */
  public Map<String, Series> computed() {
    Map<String, Lazy<Series>> all = new LinkedHashMap<>();
    all.put("L_r", clusterBound);
    all.put("R*", reuseDistanceOptimum);
    all.put("L_c", windowBound);
    all.put("C*", optimum);
    all.put("U", upperBound);
    all.put("U from tiling", upperBoundFromTiling);
    heuristics.forEach((policy, series) -> all.put("H " + policy, series));
    Map<String, Series> computed = new LinkedHashMap<>();
    all.forEach(
        (name, series) -> series.ifComputed().ifPresent(known -> computed.put(name, known)));
    return computed;
  }

  /** What has been computed, for layouts a to i. */
  public DataTable table(String name, List<Layout> nine) {
    Map<String, Series> computed = computed();
    DataTable table = DataTable.joined(name, List.of("layout", "t", "demand"), computed.keySet());
    for (int layout = 0; layout < nine.size(); layout++) {
      for (int step = 0; step < PaperLayouts.STEPS; step++) {
        List<Object> row =
            new ArrayList<>(
                List.of(Setting.letter(layout), step, nine.get(layout).demand(step + 1).total()));
        for (Series series : computed.values()) {
          row.add(series.at(layout, step));
        }
        table.add(row.toArray());
      }
    }
    return table;
  }
}
