package dca.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Delimited text as rows of trimmed fields, without empty rows and comments. The one place that
 * finds the delimiter: a tab, a semicolon, a bar, a comma, or else runs of spaces.
 *
 * @param file where it came from
 * @param rows the rows, each without its trailing empty fields
 * @param delimiter the delimiter found
 */
record Table(Path file, List<Row> rows, char delimiter) {
  private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');
  private static final int SAMPLE_LINES = 200;
  private static final int MAX_FIELDS = 2_500_000;
  private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\n");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^\\h]++");
  private static final Pattern SPACED_DECIMALS =
      Pattern.compile("(\\h*+[+-]?\\d++,\\d++){2,50}+.*");

  /**
   * One row.
   *
   * @param line where it starts in the file, from 1
   * @param fields its fields
   */
  record Row(int line, List<String> fields) {
    int size() {
      return fields.size();
    }

    /** The field in a column; empty past the row's end. */
    String at(int column) {
      return column < fields.size() ? fields.get(column) : "";
    }

    Row from(int column) {
      return new Row(line, fields.subList(Math.min(column, size()), size()));
    }
  }

  static Table parse(Path file, String text) {
    Matcher declared = DECLARED.matcher(text);
    boolean excel = declared.lookingAt() && DELIMITERS.contains(declared.group(1).charAt(0));
    String body = excel ? text.substring(declared.end() - 1) : text;
    char delimiter = excel ? declared.group(1).charAt(0) : delimiterOf(body);
    Collector rows = new Collector(file);
    if (delimiter == ' ') {
      int line = 0;
      for (String content : (Iterable<String>) body.lines()::iterator) {
        rows.add(
            ++line,
            WORD.matcher(content)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1)));
      }
    } else {
      readDelimited(file, body, delimiter, rows);
    }
    if (rows.rows.isEmpty()) {
      throw new InputException(file, "the file holds no data");
    }
    return new Table(file, rows.rows, delimiter);
  }

  private static void readDelimited(Path file, String body, char delimiter, Collector rows) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(body, format)) {
      for (CSVRecord record : parser) {
        rows.add(line, record.stream());
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(file, "line " + line, "a quoted field is never closed");
    }
  }

  /** The first delimiter that parts fields in at least half of the lines with a digit. */
  private static char delimiterOf(String text) {
    List<String> lines =
        text.lines()
            .filter(line -> line.chars().anyMatch(Character::isDigit) && !isComment(line))
            .limit(SAMPLE_LINES)
            .map(line -> QUOTED.matcher(line).replaceAll("_").strip())
            .toList();
    if (lines.isEmpty()) {
      lines = text.lines().limit(1).toList();
    }
    for (char delimiter : DELIMITERS) {
      long parted =
          lines.stream()
              .filter(
                  line ->
                      line.indexOf(delimiter) >= 0
                          && !(delimiter == ',' && SPACED_DECIMALS.matcher(line).matches()))
              .count();
      if (parted > 0
          && 2 * parted >= lines.size()
          && !(delimiter == '\t' && mixesTabsAndSpaces(lines))) {
        return delimiter;
      }
    }
    return ' ';
  }

  /** Numbers typed with tabs here and spaces there are parted by white space of any kind. */
  private static boolean mixesTabsAndSpaces(List<String> lines) {
    return lines.stream()
        .anyMatch(line -> line.matches("[\\d \t]*+") && line.matches(".*\\d +\\d{1,2}\\b.*"));
  }

  /** A header or an id such as "#12" may begin with a hash too; a comment has a space after it. */
  private static boolean isComment(String start) {
    return start.startsWith("# ") || start.startsWith("##");
  }

  /** The reader for these fields, which should be all that are read as numbers. */
  Numbers numbers(Stream<String> fields, ReadOptions options) {
    return new Numbers(fields, delimiter == ';' ? ',' : '.', options.decimalMark);
  }

  Function<String, InputException> errorAt(Row row, String column) {
    return cause -> new InputException(file, "line " + row.line() + ", column " + column, cause);
  }

  /** Tidies rows as they arrive, and stops a huge file before it fills the heap. */
  private static final class Collector {
    private final Path file;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, String> shortFields = new HashMap<>();
    private long fields;

    Collector(Path file) {
      this.file = file;
    }

    void add(int line, Stream<String> raw) {
      List<String> kept = new ArrayList<>();
      raw.forEachOrdered(
          field -> {
            Limits.require(
                file, "fields", ++fields, MAX_FIELDS, "drop unused columns, or solve it in parts");
            String tidy = field.replace('\u00a0', ' ').strip();
            kept.add(
                tidy.length() > 2 ? tidy : shortFields.computeIfAbsent(tidy, Function.identity()));
          });
      while (!kept.isEmpty() && kept.get(kept.size() - 1).isEmpty()) {
        kept.remove(kept.size() - 1);
      }
      boolean comment =
          !kept.isEmpty()
              && (isComment(kept.get(0))
                  || (kept.get(0).equals("#") && !SiteColumns.namesPosition(kept)));
      if (!kept.isEmpty() && (!comment || SiteColumns.namesPosition(kept))) {
        rows.add(new Row(line, List.copyOf(kept)));
      }
      Limits.require(file, "rows", rows.size(), 2 * Limits.SQUARE_GRID_CELLS, "solve it in parts");
    }
  }
}
