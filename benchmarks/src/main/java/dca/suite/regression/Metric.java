package dca.suite.regression;

import static java.util.Objects.requireNonNull;

import dca.io.internal.json.JsonTree;
import dca.suite.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * One measured quantity of a benchmark.
 *
 * @param unit its unit; times are in ns/op or ops/s, whatever the file used
 * @param forkMeans the mean of each fork's iterations
 * @param constant whether every iteration gave the same value
 */
public record Metric(String unit, double[] forkMeans, boolean constant) {
  /** What is measured. */
  public enum Kind {
    /** Time per operation, or operations per time. */
    SPEED,
    /** Bytes allocated per operation. */
    ALLOCATION,
    /** Channels used on the harness's inputs. */
    CHANNELS
  }

  /**
   * A unit for people.
   *
   * @param name such as ms/op
   * @param size how many of the metric's own unit it holds
   */
  public record Unit(String name, double size) {}

  private static final Map<String, Double> NANOSECONDS =
      Map.of(
          "ns", 1.0, "us", 1e3, "\u00b5s", 1e3, "ms", 1e6, "s", 1e9, "min", 6e10, "hr", 3.6e12,
          "day", 8.64e13);

  /** Reads a JMH metric from its raw data or histogram, or from its score if it has neither. */
  static Metric of(JmhResult.Samples metric) {
    List<List<Double>> forks =
        metric
            .rawData()
            .or(() -> metric.rawDataHistogram().map(Metric::histogramMeans))
            .filter(data -> !data.isEmpty())
            .orElseGet(() -> List.of(List.of(metric.score().orElse(Double.NaN))));
    String unit = metric.scoreUnit();
    double scale = 1;
    if (unit.endsWith("/op") && NANOSECONDS.containsKey(unit.replace("/op", ""))) {
      scale = NANOSECONDS.get(unit.replace("/op", ""));
      unit = "ns/op";
    } else if (unit.startsWith("ops/") && NANOSECONDS.containsKey(unit.replace("ops/", ""))) {
      scale = 1e9 / NANOSECONDS.get(unit.replace("ops/", ""));
      unit = "ops/s";
    }
    double factor = scale;
    double[] means =
        forks.stream()
            .mapToDouble(
                fork ->
                    factor
                        * fork.stream()
                            .mapToDouble(Double::doubleValue)
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN))
            .filter(Double::isFinite)
            .toArray();
    return new Metric(unit, means, forks.stream().flatMap(List::stream).distinct().count() == 1);
  }

  /** Each fork's mean, as its one value. */
  private static List<List<Double>> histogramMeans(List<List<List<JsonTree>>> forks) {
    return forks.stream().map(fork -> List.of(histogramMean(fork))).toList();
  }

  private static double histogramMean(List<List<JsonTree>> fork) {
    double sum = 0;
    double count = 0;
    for (JsonTree bin : fork.stream().flatMap(List::stream).toList()) {
      double[] pair = bin.elements().mapToDouble(JsonTree::number).toArray();
      if (pair.length != 2) {
        throw bin.error("a histogram bin needs a value and a count");
      }
      sum += pair[0] * pair[1];
      count += pair[1];
    }
    return sum / count;
  }

  /** The mean over forks; NaN if no fork gave a number. */
  public double mean() {
    return Arrays.stream(forkMeans).average().orElse(Double.NaN);
  }

  /** Whether more is better. */
  boolean throughput() {
    return unit.startsWith("ops/");
  }

  /** The unit in which a value of this size reads best. */
  public Unit unitFor(double value) {
    if (!unit.equals("ns/op") || !(value >= 1e3)) {
      return new Unit(unit, 1);
    }
    String larger = value < 1e6 ? "us" : value < 1e9 ? "ms" : "s";
    return new Unit(larger + "/op", requireNonNull(NANOSECONDS.get(larger)));
  }

  /** A value of this metric, in a unit that suits its size. */
  String show(double value) {
    Unit shown = unitFor(value);
    return Text.significant(value / shown.size(), 4) + (unit.equals("#") ? "" : " " + shown.name());
  }
}
