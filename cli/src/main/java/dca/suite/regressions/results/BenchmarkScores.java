package dca.suite.regressions.results;

import static java.util.Objects.requireNonNull;

import dca.suite.regressions.results.Metric.Kind;
import java.util.Map;
import java.util.Optional;

/**
 * All that a file says of one benchmark, or of one member of a {@code @Group}.
 *
 * @param variant what was run; for a member, its group
 * @param metrics the metrics that are judged, of which speed is always one
 * @param counters the benchmark's own counters, and what may be members of its group, by name
 * @param settings what it ran with, by our names: "JDK", "VM", "JMH" and "JVM options"
 * @param conditions what {@code dca bench} recorded besides, if it made the file
 */
public record BenchmarkScores(
    Variant variant,
    Map<Kind, Metric> metrics,
    Map<String, Metric> counters,
    Map<String, String> settings,
    Optional<Conditions> conditions) {
  /** Time per operation, or operations per time. */
  public Metric speed() {
    return metric(Kind.SPEED);
  }

  /** A metric that these scores have. */
  public Metric metric(Kind kind) {
    return requireNonNull(metrics.get(kind));
  }

  /** Whether some fork may have been measured before the JIT had finished. */
  public boolean unsettled() {
    return unsettledShare() > 0;
  }

  /** The share of the forks of which that is so. */
  double unsettledShare() {
    return conditions.map(Conditions::unsettledShare).orElse(0.0);
  }

  /** Whether the bytes are known to be those of the timed work alone. */
  boolean timedBytes() {
    return conditions.filter(Conditions::timedBytes).isPresent();
  }

  /**
   * Whether a metric is judged. Bytes are not, if they are known to include a set-up. In anyone
   * else's file that is only possible.
   */
  public boolean judges(Kind kind) {
    return kind != Kind.ALLOCATION || conditions.isEmpty() || timedBytes();
  }
}
