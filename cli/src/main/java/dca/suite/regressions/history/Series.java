package dca.suite.regressions.history;

import dca.suite.common.statistics.Interval.Sample;
import dca.suite.common.text.Text;
import dca.suite.regressions.results.BenchmarkScores;
import dca.suite.regressions.results.JmhFile;
import dca.suite.regressions.results.JmhMeta;
import dca.suite.regressions.results.Metric;
import dca.suite.regressions.results.Metric.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * One metric of one benchmark, over the runs that measured it.
 *
 * @param kind the metric
 * @param points its scores, oldest first; there is at least one
 */
public record Series(Kind kind, List<Point> points) {
  /** The modes that time a warm loop, and so convert into each other. A single shot does not. */
  private static final Set<String> LOOP_MODES = Set.of("avgt", "thrpt", "sample");

  /**
   * A score in one run.
   *
   * @param run the run
   * @param key the benchmark's key there, which holds its mode
   * @param scores all of the benchmark's scores there
   * @param kind which of them this is
   */
  public record Point(StoredRun run, String key, BenchmarkScores scores, Kind kind) {
    /** The score's forks. */
    public Metric metric() {
      return scores.metric(kind);
    }

    /** What to add to the logarithm of a cost, so that a throughput gives one thread's ns. */
    double logScale() {
      return metric().unit().equals("ops/s")
          ? Math.log(1e9 * (double) scores.variant().threads())
          : 0;
    }

    /** The logarithm of each fork's cost. More is worse, in every mode. */
    public double[] logCosts() {
      double scale = logScale();
      return Arrays.stream(metric().costs(kind)).map(cost -> Math.log(cost) + scale).toArray();
    }

    /** The value, in this run's unit, whose cost has the given logarithm. */
    public double valueAt(double logCost) {
      return metric().valueAt(Math.exp(logCost - logScale()), kind);
    }

    /** The geometric mean of the forks, for people. */
    public String shown() {
      return metric().show(valueAt(StatUtils.mean(logCosts())));
    }

    /**
     * What moves this metric besides the code. Bytes depend on the JVM, and channels on nothing.
     */
    private Map<String, String> setting() {
      Map<String, String> all =
          new LinkedHashMap<>(kind == Kind.CHANNELS ? Map.of() : scores.settings());
      if (kind == Kind.SPEED) {
        all.put("mode", scores.variant().mode());
        for (JmhMeta record : run.results().records()) {
          all.put("CPU", record.provenance().cpu());
          all.put("system", record.provenance().os());
          all.put("timing", record.pairing().isPresent() ? "paired" : "alone");
          record.profile().ifPresent(profile -> all.put("profile", profile));
        }
      }
      return all;
    }
  }

  private record Subject(String key, Kind kind, String unit) {}

  /** Every series in some runs. A run may lack a benchmark, since it may have had a filter. */
  static List<Series> in(List<StoredRun> runs) {
    Map<Subject, List<Point>> exact = new LinkedHashMap<>();
    for (StoredRun run : runs) {
      for (var benchmark : run.results().benchmarks().entrySet()) {
        BenchmarkScores scores = benchmark.getValue();
        for (var entry : scores.metrics().entrySet()) {
          Kind kind = entry.getKey();
          if (scores.judges(kind) && entry.getValue().costs(kind).length > 0) {
            exact
                .computeIfAbsent(
                    new Subject(benchmark.getKey(), kind, entry.getValue().unit()),
                    unused -> new ArrayList<>())
                .add(new Point(run, benchmark.getKey(), scores, kind));
          }
        }
      }
    }
    Map<Subject, List<List<Point>>> convertible = new LinkedHashMap<>();
    exact.forEach(
        (subject, points) ->
            convertible
                .computeIfAbsent(anyMode(subject, points.get(0)), unused -> new ArrayList<>())
                .add(points));
    return convertible.values().stream()
        .flatMap(modes -> joined(modes).stream())
        .map(points -> new Series(points.get(0).kind(), points))
        .toList();
  }

  private static Subject anyMode(Subject subject, Point point) {
    return LOOP_MODES.contains(point.scores().variant().mode())
        ? new Subject(
            withoutMode(subject.key()),
            subject.kind(),
            subject.unit().equals("ops/s") ? "ns/op" : subject.unit())
        : subject;
  }

  /** A key with its mode left out. */
  private static String withoutMode(String key) {
    return key.replaceFirst("\\[\\w+(?=(, \\d+ threads)?]$)", "[");
  }

  /** Modes that no run has together are one history, in which the mode was changed. */
  private static List<List<Point>> joined(List<List<Point>> modes) {
    List<Point> all =
        modes.stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingInt(point -> point.run().number()))
            .toList();
    return all.stream().mapToInt(point -> point.run().number()).distinct().count() == all.size()
        ? List.of(all)
        : modes;
  }

  /** The latest score. */
  public Point last() {
    return points.get(points.size() - 1);
  }

  /** The benchmark's key in its latest run. */
  public String key() {
    return last().key();
  }

  /** The benchmark's short name, with the metric unless that is speed. */
  public String name() {
    return JmhFile.shortName(key()) + (kind == Kind.SPEED ? "" : " (" + Text.words(kind) + ")");
  }

  /** What changed besides the code between two points, as far as both runs record it. */
  List<String> changes(int from, int to) {
    Map<String, String> first = new HashMap<>();
    Map<String, String> changes = new LinkedHashMap<>();
    for (Point point : points.subList(Math.max(0, from), Math.min(points.size(), to + 1))) {
      for (var now : point.setting().entrySet()) {
        String old = first.computeIfAbsent(now.getKey(), unused -> now.getValue());
        if (!old.equals(now.getValue())) {
          changes.putIfAbsent(
              now.getKey(),
              Text.format(
                  "The runs differ in %s: %s against %s.", now.getKey(), old, now.getValue()));
        }
      }
    }
    return changes.values().stream().map(Text::printable).toList();
  }

  /** Whether these are times from several machines, of which a faster one may hide a slowdown. */
  boolean spansMachines() {
    return points.stream()
            .flatMap(point -> Stream.ofNullable(point.setting().get("CPU")))
            .distinct()
            .count()
        > 1;
  }

  /** Whether this counts channels and no iteration disagrees, so that every change is real. */
  boolean exact() {
    return kind == Kind.CHANNELS && points.stream().allMatch(point -> point.metric().constant());
  }

  /**
   * The logarithm of the most that few digits may add to the ratio of two typical runs. It is 0 for
   * JSON, and may be large for a CSV of tiny scores.
   */
  double rounding() {
    double[] factors =
        points.stream()
            .mapToDouble(point -> point.metric().roundingFactor(kind))
            .sorted()
            .toArray();
    return 2 * Math.log(factors[factors.length / 2]);
  }

  /**
   * The logarithms of each run's costs. JMH's own bytes depend on the length of an iteration, so
   * they are left out of any rise.
   */
  List<Sample> costs() {
    double lowest =
        points.stream()
            .mapToDouble(point -> StatUtils.geometricMean(point.metric().costs(kind)))
            .min()
            .orElseThrow();
    List<Sample> costs = new ArrayList<>();
    for (Point point : points) {
      Sample own = Sample.ofLogs(point.metric().costsNear(lowest, kind));
      costs.add(new Sample(own.mean() + point.logScale(), own.variance(), own.count()));
    }
    return costs;
  }
}
