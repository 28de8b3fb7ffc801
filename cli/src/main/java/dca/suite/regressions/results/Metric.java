package dca.suite.regressions.results;

import dca.suite.common.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One measured quantity of a benchmark.
 *
 * @param unit its unit; times are in ns/op or ops/s, whatever the file used
 * @param forkMeans the mean of each fork's iterations
 * @param constant whether every iteration gave the same value
 * @param batch the calls that make one operation: JMH's measurementBatchSize
 * @param statedError the relative error that a CSV states, or NaN if it states none; otherwise 0
 * @param rounding the most by which the file's few digits may have moved the score
 * @param overhead the most of each value that may be JMH's own cost, and not the benchmark's
 */
public record Metric(
    String unit,
    double[] forkMeans,
    boolean constant,
    long batch,
    double statedError,
    double rounding,
    double overhead) {
  /** A metric with its raw data, and one call an operation. */
  public Metric(String unit, double[] forkMeans, boolean constant) {
    this(unit, forkMeans, constant, 1, 0, 0, 0);
  }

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

  /**
   * Bytes added to both sides, so that the profiler's own few bytes do not look like a rise from
   * zero. No object is smaller than twice this.
   */
  static final double ALLOCATION_FLOOR = 8;

  /** Reads a JMH metric from its raw data or histogram, or from its score if it has neither. */
  static Metric of(JmhResult.Samples metric, long batch) {
    List<List<Double>> forks =
        metric
            .rawData()
            .or(() -> metric.rawDataHistogram().map(Metric::histogramMeans))
            .filter(data -> !data.isEmpty())
            .orElseGet(() -> List.of(List.of(metric.score())));
    return of(metric.scoreUnit(), forks, batch, 0, 0);
  }

  /** A metric from each fork's values and their rounding, both in the file's unit. */
  static Metric of(
      String fileUnit, List<List<Double>> forks, long batch, double statedError, double rounding) {
    String unit = fileUnit;
    double scale = 1;
    String[] parts = fileUnit.split("/", -1);
    if (parts.length == 2 && isTime(parts[0]) && UnitNames.isOperations(parts[1])) {
      scale = UnitNames.nanoseconds(parts[0]).orElseThrow();
      unit = "ns/op";
    } else if (parts.length == 2 && UnitNames.isOperations(parts[0]) && isTime(parts[1])) {
      scale = 1e9 / UnitNames.nanoseconds(parts[1]).orElseThrow();
      unit = "ops/s";
    }
    double factor = scale;
    double[] means =
        forks.stream()
            .mapToDouble(fork -> factor * finiteMean(fork))
            .filter(Double::isFinite)
            .toArray();
    boolean constant = forks.stream().flatMap(List::stream).distinct().count() == 1;
    return new Metric(unit, means, constant, batch, statedError, factor * rounding, 0);
  }

  private static double finiteMean(List<Double> values) {
    return values.stream()
        .mapToDouble(Double::doubleValue)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /** The same values, with {@code most} as their {@link #overhead}. */
  Metric withOverhead(double most) {
    return new Metric(unit, forkMeans, constant, batch, statedError, rounding, most);
  }

  /** A metric that is zero in each of this one's forks. */
  Metric asZeros(String otherUnit) {
    return new Metric(otherUnit, new double[forkMeans.length], true, batch, statedError, 0, 0);
  }

  /** Each fork's mean, as its one value. */
  private static List<List<Double>> histogramMeans(List<List<List<List<Double>>>> forks) {
    return forks.stream().map(fork -> List.of(histogramMean(fork))).toList();
  }

  private static double histogramMean(List<List<List<Double>>> fork) {
    double sum = 0;
    double count = 0;
    for (List<Double> bin : fork.stream().flatMap(List::stream).toList()) {
      sum += bin.get(0) * bin.get(1);
      count += bin.get(1);
    }
    return sum / count;
  }

  /** The mean over forks; NaN if no fork gave a number. */
  public double mean() {
    return Arrays.stream(forkMeans).average().orElse(Double.NaN);
  }

  /** What each fork paid for one call, as a positive number of which more is worse. */
  public double[] costs(Kind kind) {
    return Arrays.stream(forkMeans)
        .map(
            value ->
                switch (kind) {
                  case SPEED -> (throughput() ? 1 / value : value) / (double) batch;
                  case ALLOCATION -> value / (double) batch + ALLOCATION_FLOOR;
                  case CHANNELS -> value;
                })
        .filter(cost -> cost > 0 && Double.isFinite(cost))
        .toArray();
  }

  /**
   * The {@link #costs}, with each one moved towards {@code level} by up to the {@link #overhead}.
   * What is left of a change, or of the noise, is then the benchmark's own.
   */
  public double[] costsNear(double level, Kind kind) {
    double most = overhead / (double) batch;
    return Arrays.stream(costs(kind))
        .map(cost -> Math.min(cost + most, Math.max(level, cost - most)))
        .toArray();
  }

  /** The logarithms of the {@link #costs}. */
  double[] logCosts(Kind kind) {
    return Arrays.stream(costs(kind)).map(Math::log).toArray();
  }

  /** The value that has the given cost: the inverse of {@link #costs}. */
  public double valueAt(double cost, Kind kind) {
    return switch (kind) {
      case SPEED -> throughput() ? 1 / (cost * (double) batch) : cost * (double) batch;
      case ALLOCATION -> (cost - ALLOCATION_FLOOR) * (double) batch;
      case CHANNELS -> cost;
    };
  }

  /** The largest factor by which {@link #rounding} may have moved a cost. */
  public double roundingFactor(Kind kind) {
    double value = mean() + (kind == Kind.ALLOCATION ? ALLOCATION_FLOOR * (double) batch : 0);
    return rounding == 0 ? 1 : value / Math.max(0, value - rounding);
  }

  /** Whether more is better. */
  public boolean throughput() {
    return unit.startsWith("ops/");
  }

  /** The unit in which a value of this size reads best. */
  public Unit unitFor(double value) {
    if (!unit.equals("ns/op") || !(value >= 1e3)) {
      return new Unit(unit, 1);
    }
    String larger = value < 1e6 ? "us" : value < 1e9 ? "ms" : "s";
    return new Unit(larger + "/op", UnitNames.nanoseconds(larger).orElseThrow());
  }

  /** The mean, in a unit that suits its size. An exact count keeps all its digits. */
  String shown() {
    boolean exact = unit.equals("#") && constant && mean() == Math.rint(mean());
    return exact ? Text.format("%.0f", mean()) : show(mean());
  }

  /** A value of this metric, in a unit that suits its size. */
  public String show(double value) {
    Unit shown = unitFor(value);
    // A few stray bytes in millions of operations are no allocation to speak of.
    double rounded = unit.equals("B/op") ? Math.rint(100 * value) / 100 : value;
    return Text.significant(rounded / shown.size(), 4)
        + (unit.equals("#") ? "" : " " + shown.name());
  }

  /** The seconds in a length that JMH has written, such as "200 ms". */
  static Optional<Double> seconds(String length) {
    String[] parts = length.split(" ", -1);
    return parts.length == 2 && parts[0].matches("\\d+")
        ? UnitNames.nanoseconds(parts[1]).map(size -> Double.parseDouble(parts[0]) * size / 1e9)
        : Optional.empty();
  }

  /** Whether a unit is a time, such as "ms". */
  public static boolean isTime(String unit) {
    return UnitNames.nanoseconds(unit).isPresent();
  }
}
