package dca.search.internal.large;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.internal.BoxTree;
import dca.network.internal.Placement;
import dca.plan.Plan;
import dca.plan.Shortfall;
import dca.search.internal.MostServed;
import dca.search.internal.Search;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * {@link MostServed} for a large network, with work in proportion to its size.
 *
 * <p>It first lets a {@link Search} try to fit all calls into the spectrum. Failing that, it keeps
 * the fullest channels, and seats the other calls by moves that eject one call at most. A plan
 * counts only after an audit that sends back none.
 */
public final class NearSpectrum {
  /** The search for fewer channels has mostly stalled after so many moves for each call. */
  private static final long FITTING_MOVES_A_CALL = 50;

  /** The moves between two audits, for each call of the network. They cost about one audit. */
  private static final double MOVES_A_CALL = 0.5;

  private final Network network;
  private final Demand demand;
  private final int channels;
  private final long seed;

  /** The search for so many channels, on a network with a placement. */
  public NearSpectrum(Network network, Demand demand, int channels, long seed) {
    this.network = network;
    this.demand = demand;
    this.channels = channels;
    this.seed = seed;
  }

  /**
   * The valid plan that leaves the fewest calls out, of those that it meets.
   *
   * @param fitting a search for all the demand, which gets up to half of the moves and the time
   * @param enough a lower bound on the calls left out
   */
  public Plan serve(Search fitting, long moves, int enough, Deadline deadline) {
    long toFit = enough > 0 ? 0 : Math.min(moves / 2, FITTING_MOVES_A_CALL * demand.total());
    Plan whole = fitting.run(toFit, channels, deadline.atMost(deadline.remainingSeconds() / 2));
    Plan fullest =
        Plan.ofPatterns(
            network.size(),
            whole.patterns().stream()
                .sorted(Comparator.comparingInt(holders -> -holders.length))
                .limit(channels)
                .toList());
    return Shortfall.unserved(demand, fullest) <= enough || deadline.expired()
        ? fullest
        : trade(fullest, moves - toFit, enough, deadline);
  }

  private Plan trade(Plan start, long moves, int enough, Deadline deadline) {
    Placement placement = network.placement().orElseThrow();
    int[] order = new BoxTree(placement, IntStream.range(0, network.size()).toArray()).cells();
    Seating seating = new Seating(network, placement, demand);
    Audit audit = new Audit(network, placement, seating, false);
    audit.spreadEvenly(demand, order, channels);
    seating.follow(start);
    long[] penalties = new long[network.size()];
    Arrays.fill(penalties, MostServed.LEVEL_PRICE);
    Mover mover = new Mover(network, seating, penalties, new SplittableRandom(seed));
    long betweenAudits = (long) Math.ceil(MOVES_A_CALL * demand.total());
    Plan best = start;
    int fewest = Shortfall.unserved(demand, start);
    long left = moves;
    while (true) {
      boolean valid;
      do {
        valid = audit.run(channels);
      } while (!valid);
      int[] waiting = seating.waiting(order);
      if (waiting.length < fewest) {
        fewest = waiting.length;
        best = Plan.ofPatterns(network.size(), seating.holders(channels));
      }
      if (fewest <= enough || left <= 0 || deadline.expired()) {
        return best;
      }
      mover.enter(cell -> true, channels);
      left -=
          mover.search(
              waiting, Math.min(left, betweenAudits), penalty -> MostServed.ONE_EJECTION, deadline);
    }
  }
}
