package dca.suite.regressions.results;

import static java.util.Objects.requireNonNull;

import dca.io.InputException;
import dca.io.internal.text.Words;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads what JMH writes for {@code -rf csv} and {@code -rf scsv}: summaries, with no raw data. */
final class JmhCsv {
  /** The start of a heading that JMH ends with "(99.9%)", written in the locale of the run. */
  private static final String ERROR = "Score Error";

  private static final String PARAMETER = "Param: ";

  private static final List<String> COLUMNS =
      List.of("Benchmark", "Mode", "Threads", "Samples", "Score", ERROR, "Unit");

  /** With fewer samples, which is one fork by JMH's default, a stated error is no evidence. */
  private static final int LEAST_SAMPLES = 10;

  /** A number whose mark may be a decimal one, or may set off thousands. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private final Path file;
  private final CSVRecord row;

  /** The marks that the file's other numbers show to be decimal ones. */
  private final String decimalMarks;

  private JmhCsv(Path file, CSVRecord row, String decimalMarks) {
    this.decimalMarks = decimalMarks;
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
      checkHeader(file, rows.getHeaderNames());
      List<CSVRecord> all = rows.getRecords();
      String marks = decimalMarks(file, all, delimiter);
      for (CSVRecord each : all) {
        JmhCsv line = new JmhCsv(file, each, marks);
        if (each.stream().skip(rows.getHeaderNames().size()).anyMatch(more -> !more.isBlank())) {
          throw line.error("it has more fields than the header");
        }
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

  /** A heading with "(99.9%)" cut off. */
  private static String plain(String heading) {
    return heading.startsWith(ERROR) ? ERROR : heading;
  }

  private static void checkHeader(Path file, List<String> header) {
    List<String> names = header.stream().map(JmhCsv::plain).toList();
    for (String name : Stream.concat(COLUMNS.stream(), names.stream()).distinct().toList()) {
      boolean parameter = name.strip().regionMatches(true, 0, "Param", 0, "Param".length());
      if (parameter && !name.startsWith(PARAMETER)) {
        throw new InputException(
            file, "the header", Words.quote(name) + " should be 'Param: NAME', as JMH writes it");
      }
      if ((parameter || COLUMNS.contains(name)) && Collections.frequency(names, name) != 1) {
        throw new InputException(
            file, "the header", "it needs one column " + Words.quote(name) + ", as JMH writes it");
      }
    }
  }

  private static String decimalMarks(Path file, List<CSVRecord> rows, char delimiter) {
    String marks =
        rows.stream()
            .map(row -> new JmhCsv(file, row, ""))
            .filter(line -> line.row.isConsistent())
            .flatMap(line -> Stream.of(line.numeral("Score"), line.numeral(ERROR)))
            .filter(AMBIGUOUS.asMatchPredicate().negate())
            .map(numeral -> numeral.replaceAll("[^.,]", ""))
            .distinct()
            .collect(Collectors.joining());
    // Where commas divide the fields, a point is decimal unless the file shows otherwise.
    return marks.isEmpty() && delimiter == ',' ? "." : marks;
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
    return new Variant(benchmark, parameters, field("Mode"), count("Threads"));
  }

  private Metric metric() {
    double score = number("Score");
    long samples = count("Samples");
    double error = samples < LEAST_SAMPLES || field(ERROR).isEmpty() ? Double.NaN : number(ERROR);
    double rounding = 0.5 * Math.pow(10, -Math.max(decimals("Score"), decimals(ERROR)));
    // JMH sums a counter over the iterations, of which two runs need not have equally many.
    double sum = field("Unit").equals("#") ? Math.max(1, samples) : 1;
    return Metric.of(
        field("Unit"),
        List.of(List.of(score / sum)),
        1,
        error == 0 ? 0 : Math.log1p(error / score),
        rounding / sum);
  }

  /** JMH writes six decimals. A spreadsheet may drop some, or write an exponent. */
  private int decimals(String column) {
    try {
      return new BigDecimal(numeral(column).replace(',', '.')).scale();
    } catch (NumberFormatException notFinite) {
      return 0;
    }
  }

  private String field(String column) {
    List<String> names = row.getParser().getHeaderNames().stream().map(JmhCsv::plain).toList();
    if (!row.isSet(names.indexOf(column))) {
      throw error("there is no '" + column + "'");
    }
    return row.get(names.indexOf(column)).strip();
  }

  /** JMH writes numbers in the locale of the run, which may have its own digits and mark. */
  private String numeral(String column) {
    return field(column)
        .replace('\u066b', '.')
        .codePoints()
        .map(each -> Character.isDigit(each) ? '0' + Character.digit(each, 10) : each)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private long count(String column) {
    if (!numeral(column).matches("\\d{1,18}")) {
      throw error("'" + column + "' should be plain digits, but is " + Words.quote(field(column)));
    }
    return Long.parseLong(numeral(column));
  }

  private double number(String column) {
    String numeral = numeral(column);
    if (AMBIGUOUS.matcher(numeral).matches()
        && !decimalMarks.equals(numeral.replaceAll("\\d", ""))) {
      throw error(
          "'"
              + column
              + "' is "
              + Words.quote(field(column))
              + ", whose mark may set off thousands or decimals; save the file without separators"
              + " of thousands");
    }
    try {
      return Double.parseDouble(numeral.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw error("'" + column + "' should be a number, but is " + Words.quote(field(column)));
    }
  }

  private InputException error(String cause) {
    return new InputException(file, "row " + (row.getRecordNumber() + 1), cause);
  }
}
