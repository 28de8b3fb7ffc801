package dca.suite.reproduction.study;

import static java.util.Objects.requireNonNull;

import dca.demand.Demand;
import dca.method.WindowSolver;
import dca.method.exact.ExactSolver;
import dca.method.exact.LocalityZeroDive;
import dca.mip.Backend;
import dca.mip.SolveOptions;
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
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;

/**
 * Every bound and method under linear growth on one network. Each is computed when first needed.
 */
public final class Growth {
  /** L_r, the paper's lower bound from a cluster of cells that all conflict. */
  public final Lazy<Series> clusterBound;

  /** L_c, the paper's lower bound from the optimum of a window of cells. */
  public final Lazy<Series> windowBound;

  /** R*, the optimum when only conflicts between pairs count. It is proven as C* is. */
  public final Lazy<Series> reuseDistanceOptimum;

  /** C*, the optimum under cumulative interference. Under a time limit, the best plan found. */
  public final Lazy<Series> optimum;

  /** U: locality 0 solved to optimality, from the heuristic's plan for step 0. */
  public final Lazy<Series> upperBound;

  /** Locality 0 solved to optimality, from the tiling. */
  public final Lazy<Series> upperBoundFromTiling;

  /** One late solve of U or L_c voids its whole series, so those get this many times the limit. */
  private static final int PATIENCE = 10;

  private record Problem(Network network, Demand demand) {}

  private final Network network;
  private final Network pairwise;
  private final Backend backend;
  private final double seconds;

  /** The proven lower bound of each optimum that was sought. */
  private final Map<Problem, Integer> bounds = new ConcurrentHashMap<>();

  private final Map<Policy, Lazy<Series>> heuristics = new EnumMap<>(Policy.class);

  /** Optima are costly, so they cover {@code provenLayouts}, and the rest {@code layouts}. */
  public Growth(
      Network network, Backend backend, List<Layout> layouts, List<Layout> provenLayouts) {
    this(
        network,
        heuristicStart(network),
        backend,
        layouts,
        provenLayouts,
        Double.POSITIVE_INFINITY);
  }

  /**
   * Like the other constructor, with U starting from the caller's plan, and seconds for each
   * optimum.
   */
  Growth(
      Network network,
      Plan start,
      Backend backend,
      List<Layout> layouts,
      List<Layout> provenLayouts,
      double seconds) {
    this.network = network;
    this.backend = backend;
    this.seconds = seconds;
    pairwise = network.reuseDistanceOnly();

    clusterBound = lazily("L_r", layouts, demand -> ClusterBound.of(network, demand).bound());
    windowBound = lazily("L_c", layouts, this::windowBoundOf);
    reuseDistanceOptimum = lazily("R*", provenLayouts, demand -> sought(pairwise, demand));
    optimum = lazily("C*", provenLayouts, demand -> sought(network, demand));
    upperBound = new Lazy<>(() -> localityZero(start, layouts));
    upperBoundFromTiling =
        new Lazy<>(
            () ->
                localityZero(
                    Tiling.of(network)
                        .orElseThrow(
                            () ->
                                NoEvidence.doesNotApply(
                                    "The tiling of (ρ + 1)² channels, from which U starts, is no"
                                        + " valid plan here.")),
                    layouts));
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

  private int sought(Network on, Demand demand) {
    if (Double.isInfinite(seconds)) {
      return provenOptimum(on, demand, backend);
    }
    Solution solution =
        ExactSolver.solve(on, demand, backend, SolveOptions.until(Deadline.after(seconds)));
    bounds.put(new Problem(on, demand), solution.bound().proven());
    return PlanChecker.require(on, demand, solution.plan()).channels();
  }

  private Series provenUnder(Network on, Series plans) {
    return Double.isInfinite(seconds)
        ? plans
        : Series.onThisThread(
            plans.layouts(), demand -> requireNonNull(bounds.get(new Problem(on, demand))));
  }

  /** The least that C* can be. It is {@link #optimum} at each step that was proven. */
  Series leastOptimum() {
    return provenUnder(network, optimum.get());
  }

  /** The same for R*. */
  Series leastReuseDistanceOptimum() {
    return provenUnder(pairwise, reuseDistanceOptimum.get());
  }

  private int windowBoundOf(Demand demand) {
    Deadline deadline = Deadline.after(PATIENCE * seconds);
    int channels = WindowSolver.bound(network, demand, backend, deadline).channels();
    if (deadline.expired()) {
      throw NoEvidence.unproven("L_c");
    }
    return channels;
  }

  /** The heuristic's plan, checked. */
  public static Plan heuristicPlan(Network network, Policy policy, Demand demand) {
    return PlanChecker.require(network, demand, new TunedHeuristic(network, policy).plan(demand));
  }

  /** Constant cells never move under locality 0, so each step follows from the start alone. */
  private Series localityZero(Plan start, List<Layout> layouts) {
    return Series.of(
        "Locality 0",
        layouts,
        demand ->
            LocalityZeroDive.optimum(
                    network, start, demand, backend, Deadline.after(PATIENCE * seconds))
                .orElseThrow(() -> NoEvidence.unproven("U"))
                .channels());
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
