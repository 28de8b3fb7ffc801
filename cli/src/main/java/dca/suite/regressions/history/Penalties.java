package dca.suite.regressions.history;

import dca.suite.common.statistics.Interval;
import dca.suite.regressions.results.Comparison;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.special.Gamma;
import org.hipparchus.stat.StatUtils;

/**
 * The squared error that a step must save in {@link ChangePoints}: what noise alone saves, at the
 * best of all places, with probability alpha.
 *
 * <p>A few runs say little of a benchmark's noise, but many benchmarks together say more. So each
 * series also borrows from the others of its metric, by the empirical Bayes method that is known as
 * the moderated t-test.
 */
final class Penalties {
  /** A penalty above rounding, for a series with no noise at all. */
  static final double LEAST = 1e-18;

  /** Fewer series than this say too little of what is usual among them. */
  private static final int LEAST_TO_POOL = 10;

  /**
   * The bounds of what the other series may count for, in degrees of freedom. The upper one lets a
   * benchmark's own runs matter even where all the others are alike.
   */
  private static final double LEAST_BORROWED = 0.1;

  private static final double MOST_BORROWED = 10;

  private final double alpha;
  private final Prior prior;
  private final double typicalVariance;
  private final double varianceAcross;

  /** The variance that the series have in common, and the degrees of freedom that it is worth. */
  private record Prior(double variance, double freedom) {}

  /**
   * Learns from all the series of one metric.
   *
   * @param alpha the chance of a false step that each may have
   */
  Penalties(List<StepSearch> searches, double alpha) {
    this.alpha = alpha;
    List<Noise> measured =
        searches.stream().map(StepSearch::noise).filter(Noise::measured).toList();
    prior = prior(measured.stream().filter(noise -> noise.variance() > LEAST).toList());
    typicalVariance = lowerMedian(measured.stream().mapToDouble(Noise::believedVariance).toArray());
    varianceAcross = varianceAcross(searches);
  }

  /**
   * Fits the prior by moments. The logarithms of the variances scatter by chance, which the
   * trigamma function gives. The less they scatter beyond that, the more the series have in common.
   */
  private static Prior prior(List<Noise> noises) {
    if (noises.size() < LEAST_TO_POOL) {
      return new Prior(0, 0);
    }
    double[] logs =
        noises.stream()
            .mapToDouble(noise -> Math.log(noise.variance()) - bias(noise.freedom()))
            .toArray();
    double byChance =
        noises.stream()
            .mapToDouble(noise -> Gamma.trigamma(noise.freedom() / 2))
            .average()
            .orElseThrow();
    double beyond = StatUtils.variance(logs) - byChance;
    if (beyond >= Gamma.trigamma(LEAST_BORROWED / 2)) {
      return new Prior(0, 0);
    }
    double freedom =
        beyond <= Gamma.trigamma(MOST_BORROWED / 2)
            ? MOST_BORROWED
            : UnivariateSolverUtils.solve(
                each -> Gamma.trigamma(each / 2) - beyond, LEAST_BORROWED, MOST_BORROWED);
    return new Prior(Math.exp(StatUtils.mean(logs) + bias(freedom)), freedom);
  }

  /** How far the logarithm of an estimated variance lies from the true one's, on average. */
  private static double bias(double freedom) {
    return Gamma.digamma(freedom / 2) - Math.log(freedom / 2);
  }

  /**
   * The drift that even two runs show, if they have many benchmarks: how differently these move
   * from one run to the next. Real changes may be part of that, so it is at most the assumed drift.
   */
  private static double varianceAcross(List<StepSearch> searches) {
    Map<Integer, List<Double>> byRun = new HashMap<>();
    for (StepSearch search : searches) {
      search.addDifferencesTo(byRun);
    }
    double[] deviations =
        byRun.values().stream()
            .filter(sizes -> sizes.size() >= LEAST_TO_POOL)
            .map(sizes -> sizes.stream().mapToDouble(Double::doubleValue).toArray())
            .flatMapToDouble(
                sizes -> {
                  double common = lowerMedian(sizes);
                  return Arrays.stream(sizes).map(size -> Math.abs(size - common));
                })
            .toArray();
    return Math.pow(
        Math.min(Noise.ASSUMED_DRIFT, lowerMedian(deviations) / Noise.MEDIAN_DIFFERENCE), 2);
  }

  /** The lower of the two middle values, so that of two groups the calm one decides; 0 of none. */
  private static double lowerMedian(double[] values) {
    return Arrays.stream(values)
        .sorted()
        .skip(Math.max(0, values.length - 1) / 2)
        .findFirst()
        .orElse(0);
  }

  /** The penalty for a proven step; infinite if nothing shows the series' noise. */
  double toProve(Noise noise) {
    if (noise.freedom() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double alone = student(noise, noise.variance(), noise.freedom());
    if (!noise.measured() || prior.freedom == 0) {
      return alone;
    }
    double freedom = noise.freedom() + prior.freedom;
    double pooled = (noise.freedom() * noise.variance() + prior.freedom * prior.variance) / freedom;
    // Calm neighbours do not make a noisy benchmark calmer, nor do noisy ones hide a plain step.
    return Math.min(alone, student(noise, Math.max(pooled, noise.variance()), freedom));
  }

  private double student(Noise noise, double variance, double freedom) {
    double deviations = Interval.quantile(freedom, quantile(noise));
    return Math.max(LEAST, deviations * deviations * variance);
  }

  /**
   * The penalty for a suspected step, which takes the drift as known and not as an estimate. A
   * series that seems calmer than the typical one may be so by luck, and gets the typical drift.
   */
  double toSuspect(Noise noise) {
    double deviations = new NormalDistribution().inverseCumulativeProbability(quantile(noise));
    if (noise.measured()) {
      return Math.max(
          LEAST, deviations * deviations * Math.max(noise.believedVariance(), typicalVariance));
    }
    double savedByGrossJump = Math.pow(Math.log1p(Comparison.GROSS), 2) / 2;
    return Math.max(savedByGrossJump, deviations * deviations * varianceAcross);
  }

  private double quantile(Noise noise) {
    return 1 - alpha / 2 / noise.runs();
  }
}
