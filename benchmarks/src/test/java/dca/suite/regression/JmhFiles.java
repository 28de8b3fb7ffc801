package dca.suite.regression;

import dca.suite.regression.Metric.Kind;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Results that a test makes up. */
final class JmhFiles {
  private JmhFiles() {}

  /** A run with one benchmark for each metric, named b0, b1 and so on. */
  static JmhFile of(Kind kind, Metric... metrics) {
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
}
