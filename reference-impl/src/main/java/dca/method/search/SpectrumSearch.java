package dca.method.search;

import dca.demand.Demand;
import dca.network.Network;
import dca.plan.Plan;
import dca.plan.Shortfall;
import dca.time.Deadline;
import java.util.Comparator;
import java.util.SplittableRandom;

/**
 * Chooses and runs the search for the most calls served on a fixed spectrum.
 *
 * <p>That is {@link MostServed}, unless the network {@linkplain Searches#suitsNearSearch suits the
 * near search}. There a search for few channels first tries to fit every call, with up to half of
 * the moves and the time. Failing that, {@link NearSpectrum} goes on from its fullest channels.
 */
public final class SpectrumSearch {
  /** The search for few channels has mostly stalled by then. */
  private static final long FITTING_MOVES_PER_CALL = 50;

  private final Network network;
  private final Demand demand;
  private final int channels;
  private final Search fitting;

  /** A search on the channels 1 to {@code channels}. {@code fitting} plans the whole demand. */
  public SpectrumSearch(Network network, Demand demand, int channels, Search fitting) {
    this.network = network;
    this.demand = demand;
    this.channels = channels;
    this.fitting = fitting;
  }

  /** Whether {@link #improve} goes on from the plan that it is given. If not, call it only once. */
  public boolean resumes() {
    return !Searches.suitsNearSearch(network, demand);
  }

  /** The best valid plan met in {@code moves} moves. It stops at {@code enough} unserved calls. */
  public Plan improve(
      Plan start, long moves, int enough, SplittableRandom random, Deadline deadline) {
    if (!resumes()) {
      return fitOrTrade(moves, enough, random, deadline);
    }
    if (!WorkTime.canSetUp(network, start, deadline)) {
      return start.within(channels);
    }
    Spectrum spectrum = Spectrum.of(network, Math.min(channels, fitting.best().channels()), start);
    MostServed.improve(spectrum, demand, moves, enough, random, deadline);
    return spectrum.plan();
  }

  Plan fitOrTrade(long moves, int enough, SplittableRandom random, Deadline deadline) {
    long toFit = enough > 0 ? 0 : Math.min(moves / 2, FITTING_MOVES_PER_CALL * demand.total());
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
        : NearSpectrum.trade(
            network, demand, fullest, channels, moves - toFit, enough, random, deadline);
  }
}
