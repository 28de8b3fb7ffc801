package dca.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * The result of a {@link BlockingSimulation}: the share of demand left unserved, for every number
 * of channels C. A {@link Simulation} returns it as a {@link Curve}.
 *
 * <p>Steps within a run are correlated, but runs are independent, so the confidence interval is a
 * t-interval for a ratio over the runs' totals.
 */
@API(status = API.Status.INTERNAL)
public final class BlockingCurve {
  /**
   * Blocking at one number of channels.
   *
   * @param blocking unserved demand over demand
   * @param low the lower end of its 95% confidence interval
   * @param high the upper end
   * @param blocked the unserved demand that was counted; under a hundred or so the interval is
   *     rough
   */
  @API(status = API.Status.MAINTAINED)
  public record Estimate(double blocking, double low, double high, long blocked) {
    /** The estimate from each run's totals. */
    public static Estimate of(long[] blockedByRun, long[] offeredByRun) {
      int runs = blockedByRun.length;
      long blocked = Arrays.stream(blockedByRun).sum();
      double offered = (double) Math.max(1, Arrays.stream(offeredByRun).sum());
      double ratio = (double) blocked / offered;
      double[] residuals = new double[runs];
      Arrays.setAll(
          residuals, run -> (double) blockedByRun[run] - ratio * (double) offeredByRun[run]);
      double error =
          new TDistribution(runs - 1).inverseCumulativeProbability(0.975)
              * Math.sqrt(StatUtils.variance(residuals) * runs)
              / offered;
      return new Estimate(ratio, Math.max(0, ratio - error), Math.min(1, ratio + error), blocked);
    }
  }

  /**
   * By run and C: the demand that channels after the first C served. At C = 0 that is all of it.
   */
  private final long[][] unserved;

  /** From each run's count of the demand served on each channel. */
  BlockingCurve(List<long[]> servedByChannel) {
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
        Arrays.stream(unserved).mapToLong(run -> run[0]).toArray());
  }

  /** The fewest channels whose estimated blocking is under a positive target. */
  public int channelsFor(double target) {
    return fewest(estimate -> estimate.blocking() < target);
  }

  /** The fewest channels whose whole confidence interval is under a positive target. */
  public int channelsSurelyFor(double target) {
    return fewest(estimate -> estimate.high() < target);
  }

  private int fewest(Predicate<Estimate> enough) {
    return IntStream.rangeClosed(0, peakChannels())
        .filter(channels -> enough.test(at(channels)))
        .findFirst()
        .orElse(peakChannels());
  }
}
