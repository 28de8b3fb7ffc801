package dca.suite.backends.campaign;

import dca.suite.common.statistics.Interval;
import dca.suite.common.statistics.Interval.Sample;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * A score of some solves, averaged for each instance over its formulations and seeds. Lower is
 * better. The seeds of one instance are much alike, so the instances are the observations.
 *
 * @param byInstance each instance's mean score
 */
record InstanceScores(Map<String, Double> byInstance) {
  /** The chance that an interval misses, or any of those that are judged together. */
  private static final double RISK = 0.05;

  static InstanceScores of(List<Solve> solves, ToDoubleFunction<Solve> score) {
    return new InstanceScores(
        solves.stream()
            .collect(
                Collectors.groupingBy(
                    solve -> solve.job().problem(),
                    LinkedHashMap::new,
                    Collectors.averagingDouble(score))));
  }

  /** The mean over the instances. */
  Interval mean() {
    return Interval.student(
        Sample.of(byInstance.values().stream().mapToDouble(Double::doubleValue).toArray()), RISK);
  }

  /**
   * These scores less the other's, instance by instance.
   *
   * @param comparisons how many such intervals must hold together
   */
  Interval minus(InstanceScores other, int comparisons) {
    double[] differences =
        byInstance.entrySet().stream()
            .mapToDouble(
                own -> own.getValue() - other.byInstance.getOrDefault(own.getKey(), Double.NaN))
            .filter(Double::isFinite)
            .toArray();
    return Interval.student(Sample.of(differences), RISK / Math.max(1, comparisons));
  }
}
