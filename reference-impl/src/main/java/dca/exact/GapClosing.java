package dca.exact;

import dca.demand.Demand;
import dca.formulation.MipSolve;
import dca.formulation.PatternCover;
import dca.mip.Backend;
import dca.mip.MipResult;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.pattern.Effort;
import dca.pattern.PatternSearch;
import dca.plan.Certificate;
import dca.plan.Solution;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Decides whether the lower bound can be met, by reduced-cost fixing and a MIP.
 *
 * <p>A plan of K channels must serve the weighted demand W, and no channel serves more than the
 * cap. So every one of its patterns weighs at least W − (K − 1) × cap. Near the LP bound few do.
 */
final class GapClosing {
  private GapClosing() {}

  /**
   * Finds a plan at the lower bound or raises the bound by one, until the gap is closed. Stops
   * early if there are too many patterns to list.
   *
   * @param duals the LP's certificate; the nearer to optimal, the fewer patterns remain
   */
  static Solution close(
      Network network,
      Demand demand,
      Solution known,
      Certificate duals,
      int maxPatterns,
      Backend backend,
      SolveOptions options) {
    long[] weights = duals.weights().stream().mapToLong(Long::longValue).toArray();
    int[] cells =
        Arrays.stream(demand.activeCells())
            .boxed()
            .sorted(Comparator.comparing(cell -> weights[cell] == 0))
            .mapToInt(Integer::intValue)
            .toArray();
    Solution best = known;
    while (!best.optimal()) {
      int channels = best.lowerBound();
      long least = duals.weightedDemand() - (channels - 1) * duals.cap();
      List<int[]> patterns =
          new PatternSearch(
                  network, cells, weights, new Effort(1000L * maxPatterns, options.deadline()))
              .maximal(least, maxPatterns)
              .orElse(null);
      if (patterns == null) {
        break;
      }
      PatternCover cover = new PatternCover(demand, patterns);
      cover.allowAtMost(channels);
      MipResult result = backend.solve(cover.model(), options);
      if (result.status() != MipResult.Status.INFEASIBLE) {
        return MipSolve.checkedPlan(network, demand, cover, result)
            .map(best::improvedBy)
            .orElse(best);
      }
      best = best.provenAtLeast(channels + 1);
    }
    return best;
  }
}
