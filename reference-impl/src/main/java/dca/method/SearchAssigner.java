package dca.method;

import dca.method.exact.covering.CoveringSimplex;
import dca.method.exact.covering.HotSpots;
import dca.method.search.Search;
import dca.method.search.Searches;
import dca.method.search.SpectrumSearch;
import dca.plan.Certificate;
import dca.plan.Shortfall;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.SplittableRandom;

/**
 * Improves a first plan by the search that {@link Searches} chooses, in rounds. After each round it
 * bounds by the covering LP of windows around the busiest cells. It needs no native library.
 *
 * <p>It stops when plan and bound meet, or the iterations or the time run out. A run that the time
 * does not touch repeats exactly. The bound has a certificate. The paper has no such method. On a
 * fixed spectrum it runs {@link SpectrumSearch}, with the first bound alone.
 */
public final class SearchAssigner implements ChannelAssigner {

  /**
   * The iterations between two tries at the bound: few, since a bound that meets the plan ends the
   * run. A demand of more calls than this gets one iteration for each call.
   */
  private static final long ITERATIONS_PER_ROUND = 2000;

  /** The share of the time left that one round of windows may take. The plan matters more. */
  private static final double BOUND_SHARE = 0.15;

  /** Such a window's LP takes milliseconds. Larger ones are for the exact method. */
  private static final int MAX_WINDOW_CELLS = 40;

  private final double seconds;
  private final long iterations;
  private final long seed;
  private final int threads;

  /** A search with these limits for each step. */
  public SearchAssigner(double seconds, long iterations, long seed) {
    this(seconds, iterations, seed, 1);
  }

  SearchAssigner(double seconds, long iterations, long seed, int threads) {
    this.threads = threads;
    this.seconds = seconds;
    this.iterations = iterations;
    this.seed = seed;
  }

  @Override
  public Answer assign(Request request) {
    Deadline deadline = request.deadline().atMost(seconds);
    Certificate first = Searches.firstBound(request.network(), request.demand());
    Search search =
        Searches.start(request.network(), request.demand(), first.bound(), seed, threads, deadline);
    Solution best = Solution.of(search.best(), first);
    if (request.goal() instanceof FixedSpectrum spectrum) {
      int unserved = Shortfall.provenBy(first, spectrum.channels);
      return request.answer(
          new SpectrumSearch(request.network(), request.demand(), spectrum.channels, search)
              .improve(best.plan(), iterations, unserved, new SplittableRandom(seed), deadline));
    }
    request.report(best);
    HotSpots hotSpots =
        new HotSpots(
            request.network(),
            request.demand(),
            MAX_WINDOW_CELLS,
            CoveringSimplex::new,
            new SplittableRandom(seed));
    long round = Math.max(ITERATIONS_PER_ROUND, request.demand().total());
    long left = iterations;
    do {
      best = best.improvedBy(search.run(Math.min(left, round), best.lowerBound(), deadline));
      left -= round;
      best = hotSpots.raise(best, deadline.atMost(BOUND_SHARE * deadline.remainingSeconds()));
      request.report(best);
    } while (!best.optimal() && left > 0 && !deadline.expired());
    return Answer.of(best);
  }
}
