package dca.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * The result of a {@link BlockingSimulation}: the share of demand left unserved, for every number
 * of channels C. A {@link Simulation} returns it as a {@link Curve}.
 *
 * <p>Steps within a run are correlated, but runs are independent, so the confidence interval rests
 * on the runs' totals.
 */
@API(status = API.Status.INTERNAL)
public final class BlockingCurve {
  /**
   * Blocking at one number of channels.
   *
   * @param blocking unserved demand over demand
   * @param low the lower end of its 95% confidence interval
   * @param high the upper end
   * @param blocked the unserved demand that was counted
   */
  @API(status = API.Status.MAINTAINED)
  public record Estimate(double blocking, double low, double high, long blocked) {
    /** The estimate from each run's totals, for calls that are blocked one at a time. */
    public static Estimate of(long[] blockedByRun, long[] offeredByRun) {
      return of(blockedByRun, offeredByRun, 1);
    }

    /**
     * The estimate from each run's totals, with Fay and Feuer's gamma interval (Statistics in
     * Medicine 16, 1997). Calls are blocked in bursts, and a short simulation may have met none. So
     * the upper end allows for one burst more than were seen. With many bursts the interval becomes
     * Student's.
     *
     * @param burst the calls that a burst is taken to block, unless the runs show larger ones
     */
    @API(status = API.Status.INTERNAL)
    public static Estimate of(long[] blockedByRun, long[] offeredByRun, double burst) {
      int runs = blockedByRun.length;
      long blocked = Arrays.stream(blockedByRun).sum();
      double offered = (double) Math.max(1, Arrays.stream(offeredByRun).sum());
      double count = (double) blocked;
      double ratio = count / offered;
      double[] residuals = new double[runs];
      Arrays.setAll(
          residuals, run -> (double) blockedByRun[run] - ratio * (double) offeredByRun[run]);
      // The variance is only estimated, so it is widened by as much as Student's t widens a normal.
      double widening =
          new TDistribution(runs - 1).inverseCumulativeProbability(0.975)
              / new NormalDistribution().inverseCumulativeProbability(0.975);
      double variance = widening * widening * runs * StatUtils.variance(residuals);
      double unseen = Math.max(burst, variance / Math.max(1, count));
      double low = gammaQuantile(count, variance, 0.025);
      double high = gammaQuantile(count + unseen, variance + unseen * unseen, 0.975);
      return new Estimate(
          ratio, Math.min(ratio, low / offered), Math.min(1, high / offered), blocked);
    }

    /**
     * A quantile of the gamma distribution with a mean and a variance, by Wilson and Hilferty's
     * cube-root approximation. It is within 1% at the upper end, and errs low at the lower.
     */
    private static double gammaQuantile(double mean, double variance, double probability) {
      if (mean == 0) {
        return 0;
      }
      double spread = variance / (9 * mean * mean);
      double normal = new NormalDistribution().inverseCumulativeProbability(probability);
      return mean * Math.pow(Math.max(0, 1 - spread + normal * Math.sqrt(spread)), 3);
    }
  }

  /**
   * By run and C: the demand that channels after the first C served. At C = 0 that is all of it.
   */
  private final long[][] unserved;

  private final double burst;

  /** From each run's count of the demand served on each channel, and the size of a burst. */
  BlockingCurve(List<long[]> servedByChannel, double burst) {
    this.burst = burst;
    int channels = servedByChannel.stream().mapToInt(served -> served.length).max().orElse(0);
    unserved = new long[servedByChannel.size()][channels + 1];
    for (int run = 0; run < unserved.length; run++) {
      long[] served = servedByChannel.get(run);
      for (int channel = served.length - 1; channel >= 0; channel--) {
        unserved[run][channel] = unserved[run][channel + 1] + served[channel];
      }
    }
  }

  /** The most channels that any step needed. */
  public int peakChannels() {
    return unserved[0].length - 1;
  }

  /** The blocking with {@code channels} channels. */
  public Estimate at(int channels) {
    int column = Math.min(channels, peakChannels());
    return Estimate.of(
        Arrays.stream(unserved).mapToLong(run -> run[column]).toArray(),
        Arrays.stream(unserved).mapToLong(run -> run[0]).toArray(),
        burst);
  }

  /** The fewest channels whose estimated blocking is under a positive target. */
  public int channelsFor(double target) {
    return fewest(estimate -> estimate.blocking() < target);
  }

  /**
   * The fewest channels whose whole confidence interval is under a positive target, or {@link
   * Integer#MAX_VALUE} if the simulation is too short to show that of any.
   */
  public int channelsSurelyFor(double target) {
    return fewest(estimate -> estimate.high() < target);
  }

  private int fewest(Predicate<Estimate> enough) {
    return IntStream.rangeClosed(0, peakChannels())
        .filter(channels -> enough.test(at(channels)))
        .findFirst()
        .orElse(Integer.MAX_VALUE);
  }
}
