package dca.method;

import dca.bounds.ClusterBound;
import dca.bounds.Tiling;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.exact.ExactSolver;
import dca.exact.HeuristicSolver;
import dca.exact.SearchSolver;
import dca.formulation.Formulation;
import dca.formulation.MipSolve;
import dca.heuristic.Policy;
import dca.locality.LocalityAlgorithm;
import dca.mip.Backend;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Relabelling;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Solves instances by one method, and checks every plan before it returns it. Not thread-safe. */
public final class Planner {
  private final Method method;
  private Consumer<String> notices = notice -> {};
  private Backend backend = Backends.named(Backends.AUTO, notice -> notices.accept(notice));
  private Deadline stop = Deadline.never();
  private Policy policy = Policy.MEDIAN;
  private Formulation formulation = Formulation.PRINTED;
  private OptionalDouble seconds = OptionalDouble.empty();
  private OptionalLong iterations = OptionalLong.empty();
  private int maxLocality = Integer.MAX_VALUE;
  private int threads = 1;
  private int seed;
  private boolean backendUsed;

  /** A planner with the method's default limits and the automatic back end. */
  public Planner(Method method) {
    this.method = method;
  }

  /** Sets who hears of a fallback, or of a solver's false bound. By default nobody does. */
  public Planner notices(Consumer<String> listener) {
    notices = listener;
    return this;
  }

  /** Sets the MIP back end. */
  public Planner backend(Backend value) {
    backend = value;
    return this;
  }

  /** Sets the time for each step. */
  public Planner timeLimit(double value) {
    seconds = OptionalDouble.of(value);
    return this;
  }

  /** Sets a deadline for all the work. Once it ends, each step returns the best it has. */
  public Planner stopAt(Deadline value) {
    stop = value;
    return this;
  }

  /** Sets the heuristic method's policy. */
  public Planner policy(Policy value) {
    policy = value;
    return this;
  }

  /** Sets the model that the CIP method solves. */
  public Planner formulation(Formulation value) {
    formulation = value;
    return this;
  }

  /** Limits the search's iterations in place of its default time, which makes a run repeatable. */
  public Planner iterations(long value) {
    iterations = OptionalLong.of(value);
    return this;
  }

  /** Sets the largest g that the locality method tries. */
  public Planner maxLocality(int value) {
    maxLocality = value;
    return this;
  }

  /** Sets the back end's threads. */
  public Planner threads(int value) {
    threads = value;
    return this;
  }

  /** Sets the seed of the search and the back end. */
  public Planner seed(int value) {
    seed = value;
    return this;
  }

  /** The back end that served the solves so far, or "none". */
  public String backendName() {
    return backendUsed ? backend.name() : "none";
  }

  /** Solves every step. Channels are numbered to keep as much of the step before as possible. */
  public List<StepResult> solve(Instance instance) {
    return solve(instance, 0, instance.steps().size() - 1, result -> {});
  }

  /** Solves the steps from first to last, both included, and tells {@code progress} of each. */
  public List<StepResult> solve(
      Instance instance, int first, int last, Consumer<StepResult> progress) {
    List<StepResult> results = new ArrayList<>();
    Plan previous = null;
    // The locality method builds each step on the one before.
    for (int step = method == Method.LOCALITY ? 0 : first; step <= last; step++) {
      StepResult result = solveStep(instance.network(), instance.steps().get(step), step, previous);
      previous = result.solution().plan();
      if (step >= first) {
        results.add(result);
        progress.accept(result);
      }
    }
    return results;
  }

  private StepResult solveStep(Network network, Demand demand, int step, @Nullable Plan previous) {
    boolean counted = method == Method.SEARCH && iterations.isPresent();
    SolveOptions options =
        new SolveOptions(
            stop.atMost(seconds.orElse(counted ? Double.POSITIVE_INFINITY : method.defaultSeconds)),
            threads,
            seed,
            null);
    OptionalInt winner = OptionalInt.empty();
    Solution solution;
    if (method == Method.LOCALITY && previous != null) {
      LocalityAlgorithm.Step next =
          new LocalityAlgorithm(
                  network,
                  solver(),
                  options,
                  new LocalityAlgorithm.Settings(modelSeconds(), maxLocality, true))
              .next(previous, demand);
      solution = Solution.of(next.plan(), ClusterBound.of(network, demand));
      winner = OptionalInt.of(next.winner());
    } else {
      solution = solveAfresh(network, demand, options);
    }
    if (solution.solverRefuted()) {
      notices.accept(
          "Step "
              + step
              + ": "
              + backend.name()
              + " stated a lower bound above a checked plan of "
              + solution.channels()
              + " channels, so it is wrong here. The bound given is proven without it.");
    }
    Plan plan =
        previous == null ? solution.plan() : Relabelling.closestTo(previous, solution.plan());
    return new StepResult(
        step,
        new Solution(plan, solution.bound(), solution.solverRefuted()),
        PlanChecker.check(network, demand, plan).requireValid(),
        previous == null
            ? OptionalInt.empty()
            : OptionalInt.of(Relabelling.reassignments(previous, plan)),
        winner);
  }

  private Solution solveAfresh(Network network, Demand demand, SolveOptions options) {
    return switch (method) {
      case HEURISTIC -> HeuristicSolver.solve(network, demand, policy);
      case SEARCH -> search(network, demand, options);
      case EXACT -> exact(network, demand, options);
      case AUTO ->
          solverLoads() ? exact(network, demand, options) : search(network, demand, options);
      case CIP ->
          MipSolve.improve(
              network,
              demand,
              startForMip(network, demand, formulation),
              formulation,
              solver(),
              options);
      case LOCALITY -> firstLocalityStep(network, demand, options);
    };
  }

  private Backend solver() {
    backendUsed = true;
    return backend;
  }

  private boolean solverLoads() {
    Optional<String> reason = Backends.whyUnavailable(backend);
    reason.ifPresent(
        why ->
            notices.accept("Using the search alone: no MIP back end is available (" + why + ")."));
    return reason.isEmpty();
  }

  private Solution search(Network network, Demand demand, SolveOptions options) {
    return SearchSolver.solve(
        network, demand, iterations.orElse(Long.MAX_VALUE), seed, options.deadline());
  }

  private Solution exact(Network network, Demand demand, SolveOptions options) {
    backend = Backends.withDuals(backend, notices);
    return ExactSolver.solve(network, demand, solver(), options);
  }

  private static Solution startForMip(Network network, Demand demand, Formulation model) {
    model.requireFits(network, demand);
    return HeuristicSolver.solve(network, demand, Policy.MEDIAN);
  }

  /**
   * With no step before it, the paper runs CIP_0 for its time limit, and improves on it by the
   * tiling.
   */
  private Solution firstLocalityStep(Network network, Demand demand, SolveOptions options) {
    Solution start =
        maxLocality == 0
            ? HeuristicSolver.solve(network, demand, Policy.MEDIAN)
            : startForMip(network, demand, Formulation.PRINTED);
    if (demand.equals(Demand.uniform(network.size(), 1))) {
      start = Tiling.of(network).map(start::improvedBy).orElse(start);
    }
    return maxLocality == 0
        ? start
        : MipSolve.improve(
            network, demand, start, Formulation.PRINTED, solver(), options.atMost(modelSeconds()));
  }

  private double modelSeconds() {
    return seconds.orElse(LocalityAlgorithm.Settings.PAPER_SECONDS);
  }
}
