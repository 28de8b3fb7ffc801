package dca.method;

import dca.covering.internal.HotSpots;
import dca.covering.internal.PureJavaProgram;
import dca.plan.Shortfall;
import dca.plan.Solution;
import dca.search.LocalSearch;
import dca.search.internal.MostServed;
import dca.search.internal.Spectrum;
import dca.time.Deadline;
import java.util.SplittableRandom;
import org.apiguardian.api.API;

/**
 * Improves the heuristic's plan by {@link LocalSearch}, and bounds it by the covering LP of windows
 * around the busiest cells. It needs no native library.
 *
 * <p>It stops when plan and bound meet, or the iterations or the time run out. A run that the time
 * does not touch repeats exactly. The bound has a certificate. The paper has no such method. An
 * iteration costs about O(total demand). On a fixed spectrum, {@link MostServed} takes its place,
 * with the bound that L_r gives.
 */
@API(status = API.Status.MAINTAINED)
public final class SearchAssigner implements ChannelAssigner {
  /** As long as someone at a terminal will wait for a step. */
  static final double DEFAULT_SECONDS = 10;

  /**
   * The iterations between two tries at the bound: few, since a bound that meets the plan ends the
   * run.
   */
  private static final long ROUND = 2000;

  /** The share of the time left that one round of windows may take. The plan matters more. */
  private static final double BOUND_SHARE = 0.15;

  private final double seconds;
  private final long iterations;
  private final long seed;

  /** A search with these limits for each step. */
  public SearchAssigner(double seconds, long iterations, long seed) {
    this.seconds = seconds;
    this.iterations = iterations;
    this.seed = seed;
  }

  /** A limit on iterations takes the default time's place, so that the run repeats. */
  static SearchAssigner from(Settings settings) {
    boolean counted = settings.iterations.peek().isPresent();
    return new SearchAssigner(
        settings.timeLimit.or(counted ? Double.POSITIVE_INFINITY : DEFAULT_SECONDS),
        settings.iterations.or(Long.MAX_VALUE),
        settings.seed.or(0));
  }

  @Override
  public Answer assign(Request request) {
    Deadline deadline = request.deadline().atMost(seconds);
    Solution best = HeuristicAssigner.start(request);
    if (request.spectrum().isPresent()) {
      return serveMost(request, best, request.spectrum().getAsInt(), deadline);
    }
    LocalSearch search = new LocalSearch(request.network(), best.plan(), seed);
    HotSpots hotSpots =
        new HotSpots(
            request.network(),
            request.demand(),
            PureJavaProgram.MAX_ROWS,
            PureJavaProgram::new,
            new SplittableRandom(seed));
    long left = iterations;
    do {
      best = best.improvedBy(search.run(Math.min(left, ROUND), best.lowerBound(), deadline));
      left -= ROUND;
      best = hotSpots.raise(best, deadline.atMost(BOUND_SHARE * deadline.remainingSeconds()));
    } while (!best.optimal() && left > 0 && !deadline.expired());
    return Answer.of(best);
  }

  private Answer serveMost(Request request, Solution start, int channels, Deadline deadline) {
    Spectrum spectrum =
        Spectrum.of(request.network(), Math.min(channels, start.channels()), start.plan());
    int bound = Shortfall.provenBy(start.certificate(), channels);
    MostServed.improve(
        spectrum, request.demand(), iterations, bound, new SplittableRandom(seed), deadline);
    return request.answer(spectrum.plan());
  }
}
