package dca.method;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.mip.Model;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.RadioModel;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/**
 * Finds what would lead someone else's MIP solver to a wrong optimum, on a model that holds a
 * network's gains as they are. HiGHS, CBC and GLPK each go wrong in three ways:
 *
 * <ol>
 *   <li>A tiny coefficient makes them discard the optimum.
 *   <li>So do a few gains that nearly tie with a budget.
 *   <li>They accept a plan that passes a budget by a hair, and so may state too few channels.
 * </ol>
 */
public final class SolverTolerance {
  /** The share of a row that most solvers take for zero. */
  private static final double FEASIBILITY = 1e-6;

  /** How far from 0 or 1 GLPK, the most lenient of them, lets a variable lie. */
  private static final double INTEGRALITY = 1e-5;

  /** Presolve trips most over ties this short, so they are looked for in every network. */
  private static final int SHORT_TIE = 3;

  /**
   * A cell with at most this many interferers is searched for ties of any length. One with more has
   * so many sums that some nearly tie by chance, as on the paper's own grid.
   */
  private static final int FEW_INTERFERERS = 10;

  /** For each of our own two solves. A 7×7 grid takes a hundredth of this. */
  private static final double SECONDS = 5;

  private SolverTolerance() {}

  /**
   * Refuses a step's {@code printed} or {@code strengthened} model if a solver may get it wrong.
   *
   * @param name what the refusal calls the model
   * @param notices hears if the network is too hard for us to rule out the third way
   */
  public static void require(
      String name, Network network, Demand demand, Model model, Consumer<String> notices) {
    Optional<String> hazard = hazard(network, demand, model, notices);
    if (hazard.isPresent()) {
      throw new IllegalArgumentException(
          "a solver may state a wrong optimum for %s: %s. --formulation patterns is exact, and --as-is writes this one all the same"
              .formatted(name, hazard.get()));
    }
  }

  private static Optional<String> hazard(
      Network network, Demand demand, Model model, Consumer<String> notices) {
    // The one negative coefficient that can be tiny is in a row that never binds.
    if (coefficients(model).anyMatch(value -> value > 0 && value < INTEGRALITY)) {
      return Optional.of("it has coefficients under 1e-5, from very weak interferers or ties");
    }
    for (int cell : demand.activeCells()) {
      double[] shares = sharesOfBudget(network, demand, cell);
      int most = shares.length <= FEW_INTERFERERS ? shares.length : SHORT_TIE;
      if (nearlyFill(shares, shares.length, 1, most)) {
        return Optional.of(
            "a few interferers come within 1e-6 of the budget of cell number " + (cell + 1));
      }
    }
    // Every variable of a row may be off: that of its big-M, and those whose gains add up to it.
    double slack = 2 * INTEGRALITY * coefficients(model).map(Math::abs).max().orElse(1);
    Solution lenient = solve(widened(network, 1 + slack), demand);
    Solution strict =
        PlanChecker.check(network, demand, lenient.plan()).valid()
            ? lenient
            : solve(network, demand);
    if (strict.lowerBound() > lenient.channels()) {
      return Optional.of(
          "it needs at least %s channels, but a plan of %s passes its budgets by too little for a solver to see"
              .formatted(strict.lowerBound(), lenient.channels()));
    }
    if (strict.channels() > lenient.lowerBound()) {
      notices.accept(
          "We could not prove this model's optimum. A solver's plan may pass a budget by the"
              + " solver's tolerance, so give it to dca check.");
    }
    return Optional.empty();
  }

  private static DoubleStream coefficients(Model model) {
    return model.rows().stream().flatMapToDouble(row -> Arrays.stream(row.coefficients()));
  }

  /** The shares of a cell's budget that could be in a tie, in rising order. */
  private static double[] sharesOfBudget(Network network, Demand demand, int cell) {
    return Arrays.stream(demand.activeCells())
        .filter(other -> other != cell)
        .mapToDouble(other -> network.gain(cell, other) / network.exactBudget(cell))
        .filter(share -> share > 0 && share < 1 + FEASIBILITY)
        .sorted()
        .toArray();
  }

  /** Whether up to {@code most} of the first shares add up to nearly, but not just, the room. */
  private static boolean nearlyFill(double[] shares, int first, double room, int most) {
    for (int k = first - 1; k >= 0 && most * shares[k] > room - FEASIBILITY; k--) {
      double left = room - shares[k];
      if ((Math.abs(left) > Network.TOLERANCE && Math.abs(left) < FEASIBILITY)
          || (left > FEASIBILITY && nearlyFill(shares, k, left, most - 1))) {
        return true;
      }
    }
    return false;
  }

  private static Network widened(Network network, double factor) {
    RadioModel model =
        new RadioModel() {
          @Override
          public int size() {
            return network.size();
          }

          @Override
          public double gain(int at, int from) {
            return network.gain(at, from);
          }

          @Override
          public double budget(int cell, double threshold) {
            return factor * network.exactBudget(cell);
          }
        };
    return Network.of(model, network.threshold());
  }

  private static Solution solve(Network network, Demand demand) {
    Instance step = new Instance("", network, List.of(demand), CellMap.numbered(network.size()));
    return new Planner(Method.AUTO).timeLimit(SECONDS).solve(step).get(0).solution();
  }
}
