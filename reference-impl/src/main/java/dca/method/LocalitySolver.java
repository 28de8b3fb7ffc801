package dca.method;

import dca.demand.Demand;
import dca.formulation.LocalityZero;
import dca.formulation.MipSolve;
import dca.method.search.FirstPlans;
import dca.mip.Backend;
import dca.mip.MipResult;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.paper.LocalityAlgorithm;
import dca.paper.LocalityAlgorithm.Locality;
import dca.paper.PrintedCip;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Relabelling;
import dca.time.Deadline;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Runs the {@link LocalityAlgorithm} on a back end, and checks and renumbers its plan. Locality 0
 * is solved in the quicker form of {@link LocalityZero}. If the options have a deadline, the models
 * of a step share what is left of it equally.
 *
 * @param network the cells
 * @param backend solves the integer programs
 * @param options how it runs
 * @param seconds the fixed part of each model's time limit
 * @param maxLocality the largest g to try
 */
public record LocalitySolver(
    Network network, Backend backend, SolveOptions options, double seconds, int maxLocality) {
  /**
   * One step's result.
   *
   * @param plan the checked plan behind U_ct, numbered to keep as much of the last one as possible
   * @param winner the least g that reached it
   * @param largest the largest g tried
   * @param reassignments the calls that changed channel
   */
  public record Step(Plan plan, int winner, int largest, int reassignments) {}

  /**
   * The step after a valid plan that has no surplus, under the guard of {@link MipSolve}.
   *
   * @param warm whether each model starts from the best plan so far, and the last from the
   *     heuristic's if that is better; the paper solves them independently
   */
  public Step next(Plan previous, Demand demand, boolean warm) {
    return run(
        previous,
        demand,
        (locality, limited) -> {
          Plan start = locality.best();
          if (warm && locality.keptCells().length == 0) {
            Plan afresh = firstPlan(demand);
            start = afresh.channels() < start.channels() ? afresh : start;
          }
          return limited.deadline().expired()
              ? start
              : MipSolve.improveKeeping(
                  network, demand, start, locality.keptCells(), warm, backend, limited);
        });
  }

  /**
   * The same on the models exactly as printed, for judging a solver.
   *
   * @param wrongAnswers hears of each answer that is provably wrong, and so is not used
   */
  public Step nextAsPrinted(Plan previous, Demand demand, Consumer<String> wrongAnswers) {
    return run(
        previous,
        demand,
        (locality, limited) -> {
          PrintedCip cip = locality.cip(network, demand);
          MipResult result = backend.solve(cip.model(), limited);
          Optional<Plan> found = MipSolve.checkedPlan(network, demand, cip, result);
          if (found.isEmpty() && result.values().isPresent()) {
            wrongAnswers.accept("its plan for locality " + locality.size() + " fails the checker");
          }
          Plan plan = found.orElse(locality.best());
          if (result.countBound() > plan.channels()) {
            wrongAnswers.accept(
                "its bound for locality " + locality.size() + " is above a checked plan");
          }
          return plan;
        });
  }

  private Step run(Plan previous, Demand demand, BiFunction<Locality, SolveOptions, Plan> cip) {
    Deadline deadline = options.deadline();
    Function<Locality, Plan> solver =
        locality -> {
          double share = deadline.remainingSeconds() / (locality.largest() - locality.size() + 1);
          SolveOptions limited = options.atMost(Math.min(locality.seconds(seconds), share));
          Optional<LocalityZero> zero =
              locality.size() == 0
                  ? LocalityZero.build(network, previous, demand, limited.deadline())
                  : Optional.empty();
          return zero.flatMap(model -> model.solve(backend, limited))
              .orElseGet(() -> cip.apply(locality, limited));
        };
    LocalityAlgorithm.Result result =
        LocalityAlgorithm.next(network, previous, demand, maxLocality, this::firstPlan, solver);
    Plan best = result.plan();
    Plan plan =
        best.equals(previous)
            ? best
            : Relabelling.closestWithin(previous, best, best.channels(), deadline);
    return new Step(
        PlanChecker.require(network, demand, plan),
        result.winner(),
        result.largest(),
        Relabelling.reassignments(previous, plan));
  }

  private Plan firstPlan(Demand demand) {
    return FirstPlans.of(network, demand, options.deadline());
  }
}
