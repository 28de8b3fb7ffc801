package dca.search.internal.large;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.internal.BoxTree;
import dca.network.internal.Placement;
import dca.plan.Plan;
import dca.plan.Shortfall;
import dca.search.internal.Allowance;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Serves the most calls on a fixed spectrum in a large network, with work in proportion to its
 * size. Each move ejects one call at most. A plan counts only after an audit that sends back none.
 */
public final class NearSpectrum {

  /** The moves between two audits, for each call of the network. They cost about one audit. */
  private static final double MOVES_PER_CALL = 0.5;

  private final Network network;
  private final Demand demand;
  private final int channels;

  /** A search on the channels 1 to {@code channels}, for a network with a placement. */
  public NearSpectrum(Network network, Demand demand, int channels) {
    this.network = network;
    this.demand = demand;
    this.channels = channels;
  }

  /** The best valid plan met in {@code moves} moves. It stops at {@code enough} unserved calls. */
  public Plan trade(
      Plan start, long moves, int enough, SplittableRandom random, Deadline deadline) {
    Placement placement = network.placement().orElseThrow();
    int[] order = new BoxTree(placement, IntStream.range(0, network.size()).toArray()).cells();
    NearAssignment assignment = new NearAssignment(network, placement, demand);
    FullSumAudit audit = new FullSumAudit(network, placement, assignment, false);
    audit.spreadEvenly(demand, order, channels);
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
      int[] waiting = assignment.waiting(order);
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
