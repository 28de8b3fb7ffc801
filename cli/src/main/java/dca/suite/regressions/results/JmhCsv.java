package dca.suite.regressions.results;

import static java.util.Objects.requireNonNull;

import dca.io.InputException;
import dca.io.internal.text.Words;
import dca.suite.common.statistics.Interval;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads what JMH writes for {@code -rf csv} and {@code -rf scsv}: summaries, with no raw data. */
final class JmhCsv {
  /**
   * The file does not say which samples share a fork. We assume JMH's default number of iterations
   * per fork.
   */
  static final int ITERATIONS_PER_FORK = 5;

  /** The start of a heading that JMH ends with "(99.9%)", written in the locale of the run. */
  private static final String ERROR = "Score Error";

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

  /** The scores of each benchmark, by its key. */
  static Map<String, BenchmarkScores> read(Path file, String text) {
    char delimiter = text.replace("\"", "").charAt("Benchmark".length());
    Map<Variant, Metric> speeds = new LinkedHashMap<>();
    Map<Variant, Map<String, RawScores.Secondary>> secondary = new HashMap<>();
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
        Variant variant = line.variant(names[0]);
        if (names.length > 1) {
          secondary
              .computeIfAbsent(variant, unused -> new LinkedHashMap<>())
              .put(names[1], new RawScores.Secondary(line.field("Unit"), line::metric));
        } else if (speeds.put(variant, line.metric()) != null) {
          throw line.error("the benchmark " + variant.key() + " comes twice");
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
    Map<String, BenchmarkScores> benchmarks = new LinkedHashMap<>();
    speeds.forEach(
        (variant, speed) ->
            benchmarks.putAll(
                new RawScores(
                        variant,
                        speed,
                        secondary.getOrDefault(variant, Map.of()),
                        Optional.empty(),
                        Map.of(),
                        Optional.empty())
                    .interpreted()));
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
    double rounding = 0.5 * Math.pow(10, -Math.max(decimals("Score"), decimals(errorColumn())));
    if (field("Unit").equals("#") && samples > 0) {
      // JMH sums a counter over the iterations, of which two runs need not have equally many.
      score /= samples;
      rounding /= samples;
    }
    double error = field(errorColumn()).isEmpty() ? Double.NaN : number(errorColumn());
    int forks = (int) (samples / ITERATIONS_PER_FORK);
    Optional<Metric.Stated> stated = Optional.empty();
    // In sample mode the samples are single calls, which say nothing of the forks.
    if (forks >= 2 && error >= 0 && !field("Mode").equals("sample")) {
      double deviation =
          Math.max(error, rounding) * Math.sqrt(samples) / Interval.quantile(samples - 1, 0.9995);
      stated = Optional.of(new Metric.Stated(forks, score > 0 ? deviation / score : 0));
    }
    return Metric.of(field("Unit"), List.of(List.of(score)), 1, stated, rounding);
  }

  private String errorColumn() {
    return row.getParser().getHeaderNames().stream()
        .filter(name -> name.startsWith(ERROR))
        .findFirst()
        .orElse(ERROR + " (99.9%)");
  }

  /** JMH writes six decimals. A spreadsheet may drop some, or write an exponent. */
  private int decimals(String column) {
    try {
      return new BigDecimal(numeral(column)).scale();
    } catch (NumberFormatException notFinite) {
      return 0;
    }
  }

  private String field(String column) {
    if (!row.isSet(column)) {
      throw error("there is no '" + column + "'");
    }
    return row.get(column).strip();
  }

  /**
   * JMH writes numbers in the locale of the run, which may have its own digits and decimal mark.
   */
  private String numeral(String column) {
    return field(column)
        .replace(',', '.')
        .replace('\u066b', '.')
        .codePoints()
        .map(each -> Character.isDigit(each) ? '0' + Character.digit(each, 10) : each)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private double number(String column) {
    try {
      return Double.parseDouble(numeral(column));
    } catch (NumberFormatException e) {
      throw error("'" + column + "' should be a number, but is " + Words.quote(field(column)));
    }
  }

  private InputException error(String cause) {
    return new InputException(file, "row " + (row.getRecordNumber() + 1), cause);
  }
}
