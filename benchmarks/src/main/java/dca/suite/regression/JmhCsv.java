package dca.suite.regression;

import static java.util.Objects.requireNonNull;

import dca.io.InputException;
import dca.io.internal.text.Words;
import dca.suite.regression.Metric.Kind;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hipparchus.distribution.continuous.TDistribution;

/** Reads what JMH writes for {@code -rf csv} and {@code -rf scsv}: summaries, with no raw data. */
final class JmhCsv {
  /** The file does not say which samples share a fork. This is JMH's default for each. */
  static final int ITERATIONS_A_FORK = 5;

  private static final String ERROR = "Score Error (99.9%)";
  private static final String PARAMETER = "Param: ";

  private final Path file;
  private final CSVRecord row;

  private JmhCsv(Path file, CSVRecord row) {
    this.file = file;
    this.row = row;
  }

  /**
   * Whether a text begins as JMH's CSV does, perhaps after a spreadsheet has dropped the quotes.
   */
  static boolean recognises(String text) {
    return Pattern.compile("\"?Benchmark\"?[,;\t]").matcher(text).lookingAt();
  }

  /** The metrics of each benchmark, by its key. */
  static Map<String, Map<Kind, Metric>> read(Path file, String text) {
    char delimiter = text.replace("\"", "").charAt("Benchmark".length());
    Map<String, Metric> speeds = new LinkedHashMap<>();
    Map<String, Map<String, Supplier<Metric>>> secondary = new HashMap<>();
    try (CSVParser rows =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setHeader()
            .setAllowMissingColumnNames(true)
            .get()
            .parse(new StringReader(text))) {
      for (CSVRecord each : rows) {
        JmhCsv line = new JmhCsv(file, each);
        // A secondary metric is written as BENCHMARK:METRIC.
        String[] names = line.field("Benchmark").split(":", 2);
        String key = line.variant(names[0]).key();
        if (names.length > 1) {
          secondary
              .computeIfAbsent(key, unused -> new LinkedHashMap<>())
              .put(names[1], line::metric);
        } else if (speeds.put(key, line.metric()) != null) {
          throw line.error("the benchmark " + key + " comes twice");
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          file,
          "this is not valid CSV: "
              + (e instanceof UncheckedIOException ? requireNonNull(e.getCause()) : e)
                  .getMessage());
    }
    if (speeds.isEmpty()) {
      throw new InputException(file, "it has no result");
    }
    Map<String, Map<Kind, Metric>> benchmarks = new LinkedHashMap<>();
    speeds.forEach(
        (key, speed) ->
            benchmarks.put(key, Metric.judged(speed, secondary.getOrDefault(key, Map.of()))));
    return benchmarks;
  }

  private Variant variant(String benchmark) {
    SortedMap<String, String> parameters = new TreeMap<>();
    row.toMap()
        .forEach(
            (column, value) -> {
              // Each column serves every benchmark, and is empty for one without that parameter.
              if (column.startsWith(PARAMETER) && !value.isEmpty()) {
                parameters.put(column.substring(PARAMETER.length()), value);
              }
            });
    return new Variant(benchmark, parameters, field("Mode"), (long) number("Threads"));
  }

  /**
   * JMH's error is t × deviation / √samples. All of that deviation is taken to be between forks.
   */
  private Metric metric() {
    double score = number("Score");
    double samples = number("Samples");
    double error = number(ERROR);
    int forks = (int) (samples / ITERATIONS_A_FORK);
    Optional<Metric.Stated> stated = Optional.empty();
    // In sample mode the samples are single calls, which say nothing of the forks.
    if (forks >= 2 && error >= 0 && !field("Mode").equals("sample")) {
      double deviation =
          error
              * Math.sqrt(samples)
              / new TDistribution(samples - 1).inverseCumulativeProbability(0.9995);
      stated = Optional.of(new Metric.Stated(forks, score > 0 ? deviation / score : 0));
    }
    return Metric.of(field("Unit"), List.of(List.of(score)), 1, stated);
  }

  private String field(String column) {
    if (!row.isSet(column)) {
      throw error("there is no '" + column + "'");
    }
    return row.get(column).strip();
  }

  /** JMH writes numbers in the locale of the run, so a comma is a decimal mark. */
  private double number(String column) {
    String text = field(column);
    try {
      return text.isEmpty() && column.equals(ERROR)
          ? Double.NaN
          : Double.parseDouble(text.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw error("'" + column + "' should be a number, but is " + Words.quote(text));
    }
  }

  private InputException error(String cause) {
    return new InputException(file, "row " + (row.getRecordNumber() + 1), cause);
  }
}
