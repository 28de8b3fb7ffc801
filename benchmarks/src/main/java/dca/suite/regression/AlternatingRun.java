package dca.suite.regression;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dca.suite.system.Progress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.util.ListStatistics;

/** Measures two builds fork by fork, in the order old, new, new, old, so that drift cancels. */
public final class AlternatingRun {
  private AlternatingRun() {}

  /** The old results and then the new, each as if JMH had run all its forks at once. */
  public static List<ArrayNode> measure(
      JmhRunner before, JmhRunner after, Pattern filter, int forks) {
    List<JmhRunner> runners = List.of(before, after);
    List<List<String>> offered = runners.stream().map(runner -> runner.list(filter)).toList();
    List<String> benchmarks = offered.stream().flatMap(List::stream).distinct().toList();
    List<Map<String, ObjectNode>> results = List.of(new LinkedHashMap<>(), new LinkedHashMap<>());
    try (Progress progress =
        new Progress("Forks of both builds", (long) forks * benchmarks.size())) {
      for (String benchmark : benchmarks) {
        for (int fork = 0; fork < forks; fork++) {
          for (int side : new int[] {fork % 2, 1 - fork % 2}) {
            if (offered.get(side).contains(benchmark)) {
              runners
                  .get(side)
                  .run(benchmark, 1)
                  .forEach(
                      result ->
                          results
                              .get(side)
                              .merge(
                                  benchmark + result.path("mode") + result.path("params"),
                                  (ObjectNode) result,
                                  AlternatingRun::joined));
            }
          }
          progress.step();
        }
      }
    }
    return results.stream()
        .map(side -> JsonNodeFactory.instance.arrayNode().addAll(side.values()))
        .toList();
  }

  /** A result with another fork's raw data added, and its summary figures worked out again. */
  static ObjectNode joined(ObjectNode result, ObjectNode fork) {
    result.put("forks", result.path("forks").asInt() + 1);
    join((ObjectNode) result.path("primaryMetric"), fork.path("primaryMetric"));
    result
        .path("secondaryMetrics")
        .properties()
        .forEach(
            metric ->
                join(
                    (ObjectNode) metric.getValue(),
                    fork.path("secondaryMetrics").path(metric.getKey())));
    return result;
  }

  private static void join(ObjectNode metric, JsonNode more) {
    ArrayNode raw = metric.withArrayProperty("rawData");
    more.path("rawData").forEach(raw::add);
    ListStatistics values = new ListStatistics();
    raw.forEach(fork -> fork.forEach(value -> values.addValue(value.asDouble())));
    double[] interval = values.getConfidenceIntervalAt(0.999);
    metric
        .put("score", values.getMean())
        .put("scoreError", values.getMeanErrorAt(0.999))
        .putArray("scoreConfidence")
        .add(interval[0])
        .add(interval[1]);
    ObjectNode percentiles = metric.withObjectProperty("scorePercentiles");
    percentiles.properties().stream()
        .map(Map.Entry::getKey)
        .toList()
        .forEach(rank -> percentiles.put(rank, values.getPercentile(Double.parseDouble(rank))));
  }
}
