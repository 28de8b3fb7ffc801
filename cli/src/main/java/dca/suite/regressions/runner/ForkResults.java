package dca.suite.regressions.runner;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dca.suite.common.system.Redaction;
import dca.suite.regressions.results.Metric;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.util.MultisetStatistics;

/** Edits entries of JMH's JSON so that they stay as JMH would have written them. */
final class ForkResults {
  /** The confidence of JMH's own intervals. */
  private static final double CONFIDENCE = 0.999;

  /**
   * The name of a percentile in sample mode, such as p0.99. Before 1.37, JMH put a prefix on it.
   */
  private static final Pattern PERCENTILE = Pattern.compile("(?:[^:]*\u00b7)?p([01]\\.\\d+)");

  private ForkResults() {}

  /** Makes an entry say what the fork ran with, and not where. */
  static void correctSettings(ObjectNode fork, Map<String, String> parameters) {
    // The JVM's location says nothing of the result, and would put a local path in a shared file.
    fork.put("jvm", "java");
    // JMH drops the control characters of a value, such as a tab.
    parameters.forEach(
        (name, value) -> fork.withObjectProperty("params").put(name, Redaction.parameter(value)));
    // In the order in which a JVM applies them.
    List<String> options =
        Stream.of(
                optionsIn("JAVA_TOOL_OPTIONS"),
                optionsIn("JDK_JAVA_OPTIONS"),
                fork.path("jvmArgs")
                    .valueStream()
                    .map(JsonNode::asText)
                    .map(Redaction::givenOption),
                optionsIn("_JAVA_OPTIONS"))
            .flatMap(each -> each)
            .toList();
    options.forEach(fork.putArray("jvmArgs")::add);
  }

  /** The options that every JVM takes from a variable of the environment. */
  private static Stream<String> optionsIn(String variable) {
    return Arrays.stream(System.getenv().getOrDefault(variable, "").split("\\s+"))
        .filter(option -> !option.isEmpty())
        .map(Redaction::option);
  }

  /**
   * Puts the bytes of the timed window in place of those of JMH's profiler, which also counts each
   * set-up and tear-down, and JMH's own work.
   *
   * @param bytesPerOperation the figure of each measured iteration
   */
  static void replaceBytes(ObjectNode fork, List<Double> bytesPerOperation) {
    ObjectNode secondary = fork.withObjectProperty("secondaryMetrics");
    Optional<String> rate =
        secondary.properties().stream()
            .map(Map.Entry::getKey)
            .filter(name -> name.endsWith("gc.alloc.rate"))
            .findFirst();
    if (rate.isPresent() && bytesPerOperation.stream().allMatch(Double::isFinite)) {
      // The rate lends its layout, since JMH leaves out the bytes where it counts none.
      ObjectNode bytes = (ObjectNode) secondary.get(rate.get()).deepCopy();
      bytesPerOperation.forEach(bytes.put("scoreUnit", "B/op").putArray("rawData").addArray()::add);
      summarise(bytes);
      secondary.set(rate.get() + ".norm", bytes);
    }
  }

  /** A result with another fork's raw data added, and its summary figures worked out again. */
  static ObjectNode joined(ObjectNode result, ObjectNode fork) {
    result.put("forks", result.path("forks").asInt() + 1);
    // The format has one count for all forks. The record beside it has that of each.
    String warmUps = "warmupIterations";
    result.put(warmUps, Math.max(result.path(warmUps).asInt(), fork.path(warmUps).asInt()));
    join((ObjectNode) result.path("primaryMetric"), fork.path("primaryMetric"));
    ObjectNode secondary = result.withObjectProperty("secondaryMetrics");
    for (Map.Entry<String, JsonNode> metric : fork.path("secondaryMetrics").properties()) {
      if (secondary.get(metric.getKey()) instanceof ObjectNode known) {
        join(known, metric.getValue());
      } else {
        secondary.set(metric.getKey(), metric.getValue());
      }
    }
    if (result.path("primaryMetric").has("rawDataHistogram")) {
      takePercentilesFrom(statistics(result.path("primaryMetric")), secondary);
    }
    return result;
  }

  /** A percentile is that of all samples together, and not a mean over iterations. */
  private static void takePercentilesFrom(MultisetStatistics samples, ObjectNode secondary) {
    for (Map.Entry<String, JsonNode> metric : secondary.properties()) {
      Matcher rank = PERCENTILE.matcher(metric.getKey());
      if (rank.matches()) {
        double value = samples.getPercentile(100 * Double.parseDouble(rank.group(1)));
        setScore((ObjectNode) metric.getValue(), value, OptionalDouble.empty(), each -> value);
      }
    }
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
    boolean rate = unit.length == 2 && Metric.isTime(unit[1]);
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

  private static MultisetStatistics statistics(JsonNode metric) {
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
    return values;
  }

  private static void summarise(ObjectNode metric) {
    MultisetStatistics values = statistics(metric);
    // JMH sums its counters of events, and the time in collections, and gives them no error.
    boolean summed = Set.of("#", "counts", "ms").contains(metric.path("scoreUnit").asText());
    setScore(
        metric,
        summed ? values.getSum() : values.getMean(),
        summed ? OptionalDouble.empty() : OptionalDouble.of(values.getMeanErrorAt(CONFIDENCE)),
        values::getPercentile);
  }

  private static void setScore(
      ObjectNode metric, double score, OptionalDouble error, DoubleUnaryOperator percentile) {
    double margin = error.orElse(0);
    metric
        .put("score", score)
        .put("scoreError", error.orElse(Double.NaN))
        .putArray("scoreConfidence")
        .add(score - margin)
        .add(score + margin);
    ObjectNode percentiles = metric.withObjectProperty("scorePercentiles");
    percentiles.properties().stream()
        .map(Map.Entry::getKey)
        .toList()
        .forEach(rank -> percentiles.put(rank, percentile.applyAsDouble(Double.parseDouble(rank))));
  }
}
