package dca.suite.regressions.results;

import dca.io.AtomicFile;
import dca.suite.regressions.results.Metric.Kind;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Results that a test makes up. */
public final class JmhFiles {
  private JmhFiles() {}

  /** A run with one benchmark for each metric, named b0, b1 and so on. */
  public static JmhFile of(Kind kind, Metric... metrics) {
    Map<String, BenchmarkScores> benchmarks = new LinkedHashMap<>();
    Arrays.stream(metrics)
        .forEach(
            metric -> {
              Variant variant = new Variant("b" + benchmarks.size(), new TreeMap<>(), "avgt", 1);
              benchmarks.put(
                  variant.key(),
                  new BenchmarkScores(
                      variant, Map.of(kind, metric), Map.of(), Map.of(), Optional.empty()));
            });
    return new JmhFile(benchmarks, List.of());
  }

  /** An entry of a JMH file, with one iteration in each fork. Apostrophes stand for quotes. */
  public static String entry(String benchmark, String mode, String unit, double... forks) {
    return "{'benchmark':'%s','mode':'%s','primaryMetric':{'scoreUnit':'%s','rawData':%s}}"
        .formatted(
            benchmark,
            mode,
            unit,
            Arrays.stream(forks).mapToObj(fork -> "[" + fork + "]").toList());
  }

  /** An entry with more members, such as {@code 'threads':4}. */
  public static String with(String members, String entry) {
    return "{" + members + "," + entry.substring(1);
  }

  /** Saves entries as a JMH file. */
  public static Path save(Path file, String... entries) {
    AtomicFile.write(file, ("[" + String.join(",", entries) + "]").replace('\'', '"'));
    return file;
  }
}
