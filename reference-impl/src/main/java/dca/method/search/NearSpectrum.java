package dca.method.search;

import dca.demand.Demand;
import dca.network.Network;
import dca.plan.Plan;
import dca.plan.Shortfall;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Serves the most calls on a fixed spectrum in a large network, with work in proportion to its
 * size. Each move ejects one call at most. A plan counts only after an audit that sends back none.
 */
final class NearSpectrum {

  /** The moves between two audits, for each call of the network. They cost about one audit. */
  private static final double MOVES_PER_CALL = 0.5;

  private NearSpectrum() {}

  /** The best valid plan met in {@code moves} moves. It stops at {@code enough} unserved calls. */
  static Plan trade(
      Network network,
      Demand demand,
      Plan start,
      int channels,
      long moves,
      int enough,
      SplittableRandom random,
      Deadline deadline) {
    NearAssignment assignment = new NearAssignment(network, demand);
    FullSumAudit audit = new FullSumAudit(network, assignment, false);
    audit.spreadEvenly(demand, channels);
    assignment.follow(start);
    long[] penalties = new long[network.size()];
    Arrays.fill(penalties, Allowance.TRADE_PENALTY);
    PartSearch search = new PartSearch(network, assignment, penalties, random);
    long betweenAudits = (long) Math.ceil(MOVES_PER_CALL * demand.total());
    Plan best = start;
    int fewest = Shortfall.unserved(demand, start);
    long left = moves;
    while (true) {
      boolean valid;
      do {
        valid = audit.run(channels);
      } while (!valid);
      int[] waiting = assignment.waiting();
      if (waiting.length < fewest) {
        fewest = waiting.length;
        best = Plan.ofPatterns(network.size(), assignment.holders(channels));
      }
      if (fewest <= enough || left <= 0 || deadline.expired()) {
        return best;
      }
      search.enter(cell -> true, channels);
      left -=
          search.run(
              waiting, Math.min(left, betweenAudits), penalty -> Allowance.ONE_EJECTION, deadline);
    }
  }
}
