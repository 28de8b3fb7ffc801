package dca.formulation;

import dca.demand.Demand;
import dca.mip.Backend;
import dca.mip.Encoding;
import dca.mip.MipResult;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.paper.ClusterBound;
import dca.paper.MaxReuse;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Improves a solution by handing a formulation to a back end.
 *
 * <p>The solver gets gains that are rounded down, so that its tolerances cannot make it discard a
 * valid plan. A plan of its own that then breaks Eq. 3 is forbidden, and it solves again.
 */
public final class MipSolve {
  /**
   * About what building a model and a solver's first pass over it take, which no deadline stops.
   */
  private static final double SECONDS_PER_COEFFICIENT = 5e-7;

  private MipSolve() {}

  /**
   * Whether building and loading a model with a variable for each cell and channel would use up the
   * time. A model past the size limit gives false, so that building it refuses it by name.
   */
  private static boolean tooLateFor(Network network, int channels, SolveOptions options) {
    double coefficients = (double) network.size() * network.size() * channels;
    return Formulation.fits(network.size(), channels)
        && SECONDS_PER_COEFFICIENT * coefficients > options.deadline().remainingSeconds();
  }

  /**
   * Solves from the known plan. The solver's plan replaces it only if the checker passes it, and
   * its bound is marked as a solver's word.
   */
  public static Solution improve(
      Network network,
      Demand demand,
      Solution known,
      Formulation formulation,
      Backend backend,
      SolveOptions options) {
    if (known.optimal()
        || options.deadline().expired()
        || (formulation != Formulation.PATTERNS
            && tooLateFor(network, known.channels(), options))) {
      return known;
    }
    return SafeModel.of(formulation, network, demand, known.channels())
        .improve(known, true, backend, options);
  }

  /**
   * The best checked plan found in which some cells keep their channels: I_t^g of Section 3.4.
   *
   * @param known a valid plan with no surplus, which is returned if the solver does no better
   * @param warm whether the solver starts from that plan
   */
  public static Plan improveKeeping(
      Network network,
      Demand demand,
      Plan known,
      int[] keptCells,
      boolean warm,
      Backend backend,
      SolveOptions options) {
    if (tooLateFor(network, known.channels(), options)) {
      return known;
    }
    // The solver's bound holds for the restricted problem alone, and so is not passed on.
    return SafeModel.keeping(keptCells, known, network, demand)
        .improve(Solution.of(known, ClusterBound.of(network, demand)), warm, backend, options)
        .plan();
  }

  /**
   * Solves CIP′: a checked set of cells that can share a channel, and on the solver's word a
   * largest one.
   */
  public static int[] maxReuse(Network network, Backend backend) {
    Formulation.requireFits(network.size(), 1);
    Network rounded = RoundedGains.of(network);
    Model model = MaxReuse.model(rounded);
    int[] everyCell = IntStream.range(0, network.size()).toArray();
    OverloadCuts cuts = new OverloadCuts(network, rounded, model, new int[][] {everyCell});
    int[] cells;
    do {
      double[] values =
          backend.solve(model, SolveOptions.until(Deadline.never())).values().orElseThrow();
      cells = Arrays.stream(everyCell).filter(cell -> values[cell] > 0.5).toArray();
    } while (cuts.addFor(List.of(cells)));
    PlanChecker.require(
        network,
        Demand.uniform(network.size(), 0),
        Plan.ofPatterns(network.size(), List.of(cells)));
    return cells;
  }

  /** The incumbent as a plan, if there is one and the checker passes it. */
  public static Optional<Plan> checkedPlan(
      Network network, Demand demand, Encoding encoding, MipResult result) {
    return result
        .values()
        .map(encoding::decode)
        .filter(plan -> PlanChecker.check(network, demand, plan).valid());
  }
}
