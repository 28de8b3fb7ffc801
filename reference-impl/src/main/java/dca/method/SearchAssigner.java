package dca.method;

import dca.bounds.internal.KernelBound;
import dca.covering.internal.HotSpots;
import dca.covering.internal.PureJavaProgram;
import dca.plan.Certificate;
import dca.plan.Shortfall;
import dca.plan.Solution;
import dca.search.internal.MostServed;
import dca.search.internal.Search;
import dca.search.internal.Searches;
import dca.search.internal.Spectrum;
import dca.search.internal.large.NearSpectrum;
import dca.time.Deadline;
import java.util.SplittableRandom;
import org.apiguardian.api.API;

/**
 * Improves a first plan by the search that {@link Searches} chooses. It bounds by the covering LP
 * of windows around the busiest cells, and even demand on a large grid by a {@link KernelBound}. It
 * needs no native library.
 *
 * <p>It stops when plan and bound meet, or the iterations or the time run out. A run that the time
 * does not touch repeats exactly. The bound has a certificate. The paper has no such method. On a
 * fixed spectrum, {@link MostServed} takes its place, with the bound that L_r gives.
 */
@API(status = API.Status.MAINTAINED)
public final class SearchAssigner implements ChannelAssigner {
  /** As long as someone at a terminal will wait for a step. */
  static final double DEFAULT_SECONDS = 10;

  /**
   * The iterations between two tries at the bound: few, since a bound that meets the plan ends the
   * run. A large network gets one for each call.
   */
  private static final long ROUND = 2000;

  /** The share of the time left that one round of windows may take. The plan matters more. */
  private static final double BOUND_SHARE = 0.15;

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

  /** A limit on iterations takes the default time's place, so that the run repeats. */
  static SearchAssigner from(Settings settings) {
    boolean counted = settings.iterations.peek().isPresent();
    return new SearchAssigner(
        settings.secondsAStep(counted ? Double.POSITIVE_INFINITY : DEFAULT_SECONDS),
        settings.iterations.or(Long.MAX_VALUE),
        settings.seed.or(0),
        settings.threads.or(1));
  }

  @Override
  public Answer assign(Request request) {
    Deadline deadline = request.deadline().atMost(seconds);
    Certificate first = KernelBound.orClusterBound(request.network(), request.demand());
    Search search =
        Searches.start(request.network(), request.demand(), first.bound(), seed, threads);
    Solution best = Solution.of(search.best(), first);
    if (request.goal() instanceof FixedSpectrum spectrum) {
      return serveMost(request, search, best, spectrum.channels, deadline);
    }
    request.report(best);
    HotSpots hotSpots =
        new HotSpots(
            request.network(),
            request.demand(),
            PureJavaProgram.MAX_ROWS,
            PureJavaProgram::new,
            new SplittableRandom(seed));
    long round = Math.max(ROUND, request.demand().total());
    long left = iterations;
    do {
      best = best.improvedBy(search.run(Math.min(left, round), best.lowerBound(), deadline));
      left -= round;
      best = hotSpots.raise(best, deadline.atMost(BOUND_SHARE * deadline.remainingSeconds()));
      request.report(best);
    } while (!best.optimal() && left > 0 && !deadline.expired());
    return Answer.of(best);
  }

  private Answer serveMost(
      Request request, Search search, Solution start, int channels, Deadline deadline) {
    int bound = Shortfall.provenBy(start.certificate(), channels);
    if (Searches.suitsNearSearch(request.network(), request.demand())) {
      return request.answer(
          new NearSpectrum(request.network(), request.demand(), channels, seed)
              .serve(search, iterations, bound, deadline));
    }
    Spectrum spectrum =
        Spectrum.of(request.network(), Math.min(channels, start.channels()), start.plan());
    MostServed.improve(
        spectrum, request.demand(), iterations, bound, new SplittableRandom(seed), deadline);
    return request.answer(spectrum.plan());
  }
}
