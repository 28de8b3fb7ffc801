package dca.suite.pairing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dca.suite.regression.Metric;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openjdk.jmh.util.MultisetStatistics;

/** Edits entries of JMH's JSON so that they stay as JMH would have written them. */
final class ForkResults {
  /** The confidence of JMH's own intervals. */
  private static final double CONFIDENCE = 0.999;

  private ForkResults() {}

  /** A result with another fork's raw data added, and its summary figures worked out again. */
  static ObjectNode joined(ObjectNode result, ObjectNode fork) {
    result.put("forks", result.path("forks").asInt() + 1);
    join((ObjectNode) result.path("primaryMetric"), fork.path("primaryMetric"));
    ObjectNode secondary = result.withObjectProperty("secondaryMetrics");
    for (Map.Entry<String, JsonNode> metric : fork.path("secondaryMetrics").properties()) {
      if (secondary.get(metric.getKey()) instanceof ObjectNode known) {
        join(known, metric.getValue());
      } else {
        secondary.set(metric.getKey(), metric.getValue());
      }
    }
    return result;
  }

  private static void join(ObjectNode metric, JsonNode more) {
    String data = metric.has("rawDataHistogram") ? "rawDataHistogram" : "rawData";
    more.path(data).forEach(metric.withArrayProperty(data)::add);
    summarise(metric);
  }

  /**
   * Takes the time that one fork waited for the core out of its result.
   *
   * @param ownShares for each iteration, the share of it that the fork did not wait
   */
  static ObjectNode withoutWaiting(ObjectNode fork, List<Double> ownShares) {
    rescale((ObjectNode) fork.path("primaryMetric"), ownShares);
    fork.path("secondaryMetrics").forEach(metric -> rescale((ObjectNode) metric, ownShares));
    return fork;
  }

  private static void rescale(ObjectNode metric, List<Double> ownShares) {
    String[] unit = metric.path("scoreUnit").asText().split("/", 2);
    boolean rate = unit.length == 2 && (Metric.isTime(unit[1]) || unit[1].equals("sec"));
    if ((rate || Metric.isTime(unit[0]))
        && metric.path("rawData").path(0) instanceof ArrayNode values) {
      // JMH leaves some metrics out of an iteration in which they are zero, such as gc.time.
      boolean complete = values.size() == ownShares.size();
      double mean = ownShares.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
      for (int k = 0; k < values.size(); k++) {
        double share = complete ? ownShares.get(k) : mean;
        values.set(k, rate ? values.get(k).asDouble() / share : values.get(k).asDouble() * share);
      }
      summarise(metric);
    }
  }

  private static void summarise(ObjectNode metric) {
    MultisetStatistics values = new MultisetStatistics();
    metric
        .path("rawData")
        .forEach(fork -> fork.forEach(value -> values.addValue(value.asDouble(), 1)));
    for (JsonNode fork : metric.path("rawDataHistogram")) {
      fork.forEach(
          iteration ->
              iteration.forEach(
                  bin -> values.addValue(bin.path(0).asDouble(), bin.path(1).asLong())));
    }
    // JMH sums its counters of events, and the time in collections, and gives them no error.
    boolean summed = Set.of("#", "counts", "ms").contains(metric.path("scoreUnit").asText());
    double score = summed ? values.getSum() : values.getMean();
    double error = summed ? Double.NaN : values.getMeanErrorAt(CONFIDENCE);
    metric
        .put("score", score)
        .put("scoreError", error)
        .putArray("scoreConfidence")
        .add(summed ? score : score - error)
        .add(summed ? score : score + error);
    ObjectNode percentiles = metric.withObjectProperty("scorePercentiles");
    percentiles.properties().stream()
        .map(Map.Entry::getKey)
        .toList()
        .forEach(rank -> percentiles.put(rank, values.getPercentile(Double.parseDouble(rank))));
  }
}
