package dca.formulation;

import dca.AwkwardCase;
import dca.Fixtures;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.method.Backends;
import dca.method.Method;
import dca.method.Planner;
import dca.method.StepResult;
import dca.method.exact.ExactSolver;
import dca.mip.Backend;
import dca.mip.Encoding;
import dca.mip.SolveOptions;
import dca.network.CellMap;
import dca.network.Network;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Puts one awkward network to everything that states a bound, and judges each by brute force. */
final class BoundTrial {
  /** How one caller did. */
  enum Result {
    PROVEN,
    /** Its plan and bound are right, but have not met in the time given. */
    OPEN,
    /** A false bound, an invalid plan or an unsound proof. */
    WRONG,
    CRASHED
  }

  /** The back ends that run here. */
  static final List<Backend> BACKENDS =
      Backends.all().stream().filter(each -> Backends.whyUnavailable(each).isEmpty()).toList();

  private final AwkwardCase problem;
  private final Network network;
  private final Demand demand;
  private final double seconds;
  private final Solution start;

  /** Each solve gets so many seconds. */
  BoundTrial(AwkwardCase problem, double seconds) {
    this.problem = problem;
    this.seconds = seconds;
    network = problem.network();
    demand = problem.demand();
    // With no bound to begin from, every bound is the solver's own.
    start = Solution.of(improvablePlan(), Certificate.on(demand, new int[0], new long[0], 1));
  }

  /**
   * A false bound can hide behind a start that is optimal, so such a start gets one more channel.
   */
  private Plan improvablePlan() {
    Plan plan = new TunedHeuristic(network, Policy.MEDIAN).plan(demand);
    List<int[]> patterns = new ArrayList<>(plan.patterns());
    if (plan.channels() == problem.optimum() && plan.channels() < demand.total()) {
      int[] split = patterns.stream().filter(cells -> cells.length > 1).findFirst().orElseThrow();
      patterns.set(patterns.indexOf(split), Arrays.copyOfRange(split, 1, split.length));
      patterns.add(new int[] {split[0]});
    }
    return Plan.ofPatterns(network.size(), patterns);
  }

  /** The result of each caller, by its name. */
  Map<String, Result> run() {
    Map<String, Result> results = new TreeMap<>();
    for (Backend backend : BACKENDS) {
      for (Formulation formulation : Formulation.values()) {
        for (boolean warm : new boolean[] {false, true}) {
          results.put(
              backend.name() + " " + formulation + (warm ? " warm" : " cold"),
              attempt(() -> judge(solve(formulation, warm, backend))));
        }
      }
      results.put(backend.name() + " CIP'", attempt(() -> maxReuse(backend)));
      results.put(backend.name() + " locality", attempt(() -> locality(backend)));
    }
    results.put(
        "exact", attempt(() -> judge(ExactSolver.solve(network, demand, Fixtures.HIGHS, limit()))));
    results.put("search", attempt(() -> judge(Fixtures.search(network, demand, 4000, 0))));
    return results;
  }

  /** Whether HiGHS states a false bound, or fails, when it gets the gains as they are. */
  boolean foolsTheUntreatedModel() {
    Encoding model = Formulation.STRENGTHENED.build(network, demand, start.channels());
    try {
      SolveOptions warm = limit().startingFrom(model.encode(start.plan()));
      return Fixtures.HIGHS.solve(model.model(), warm).countBound() > problem.optimum();
    } catch (IllegalStateException solverFailed) {
      return true;
    }
  }

  private SolveOptions limit() {
    return SolveOptions.until(Deadline.after(seconds));
  }

  private Solution solve(Formulation formulation, boolean warm, Backend backend) {
    return SafeModel.of(formulation, network, demand, start.channels())
        .improve(start, warm, backend, limit());
  }

  private Result maxReuse(Backend backend) {
    return MipSolve.maxReuse(network, backend).length == problem.maxReuse()
        ? Result.PROVEN
        : Result.WRONG;
  }

  /** The first step solves CIP_t. The second adds a call, and so solves the restricted models. */
  private Result locality(Backend backend) {
    int[] grown = demand.toArray();
    grown[0]++;
    Instance series =
        new Instance(
            "awkward", network, List.of(demand, Demand.of(grown)), CellMap.numbered(demand.size()));
    List<StepResult> steps =
        new Planner(Method.LOCALITY).backend(backend).timeLimit(seconds).solve(series);
    return judge(steps.get(0).solution());
  }

  private Result judge(Solution solution) {
    boolean right =
        !solution.solverRefuted()
            && solution.lowerBound() <= problem.optimum()
            && solution.channels() >= problem.optimum()
            && PlanChecker.check(network, demand, solution.plan()).valid()
            && Fixtures.sound(network, demand, solution.bound());
    if (!right) {
      return Result.WRONG;
    }
    return solution.optimal() ? Result.PROVEN : Result.OPEN;
  }

  private Result attempt(Supplier<Result> caller) {
    try {
      return caller.get();
    } catch (RuntimeException e) {
      System.err.println(problem + ": " + e);
      return Result.CRASHED;
    }
  }
}
