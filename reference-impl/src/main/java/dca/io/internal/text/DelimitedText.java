package dca.io.internal.text;

import dca.io.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Text as a table. The one place that finds the delimiter: a tab, a semicolon, a bar, a comma, or
 * else runs of spaces.
 */
public final class DelimitedText {
  private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');
  private static final Map<Character, String> NAMES =
      Map.of('\t', "tabs", ';', "semicolons", '|', "bars", ',', "commas", ' ', "spaces");

  /** The lines from which the delimiter is judged: enough for the data to outnumber any titles. */
  private static final int SAMPLE_LINES = 200;

  private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\n");

  /**
   * Text that holds no delimiter: a quoted field, or the start of a point as PostGIS writes it. A
   * quote mark after a digit stands for seconds of arc, and opens nothing.
   */
  private static final Pattern QUOTED = Pattern.compile("(?<!\\d)\"[^\"]*+\"|SRID=\\d++;");

  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^\\h]++");
  private static final Pattern SPACED_DECIMALS =
      Pattern.compile("(\\h*+[+-]?\\d++,\\d++){2,50}+.*");

  private DelimitedText() {}

  /** The table in a text. A row that passes {@code isHeader} is never taken for a comment. */
  public static Table parse(Path file, String text, Predicate<List<String>> isHeader) {
    Matcher declared = DECLARED.matcher(text);
    boolean excel = declared.lookingAt() && DELIMITERS.contains(declared.group(1).charAt(0));
    String body = excel ? text.substring(declared.end() - 1) : text;
    char delimiter = excel ? declared.group(1).charAt(0) : delimiterOf(body, isHeader);
    Limits.requireRows(
        file,
        body.lines().filter(line -> line.chars().anyMatch(Character::isLetterOrDigit)).count());
    Table.Builder rows = new Table.Builder(file, isHeader);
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
    return rows.build(
        new Table.Origin("text parted by " + NAMES.get(delimiter), "line", delimiter));
  }

  private static void readDelimited(Path file, String body, char delimiter, Table.Builder rows) {
    // The parser holds a whole row before we can count its fields, so count the delimiters first.
    // The count is halved, since some of them may be inside quotes.
    Limits.requireFields(file, body.chars().filter(each -> each == delimiter).count() / 2);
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

  /**
   * Of the delimiters that part fields in at least half of the lines with a digit, the one that
   * makes a header of a line near the top, or else the first.
   */
  private static char delimiterOf(String text, Predicate<List<String>> isHeader) {
    List<String> lines =
        text.lines()
            .filter(line -> line.chars().anyMatch(Character::isDigit) && !Table.isComment(line))
            .limit(SAMPLE_LINES)
            .map(line -> QUOTED.matcher(line).replaceAll("_").strip())
            .toList();
    if (lines.isEmpty()) {
      lines = text.lines().limit(1).toList();
    }
    List<Character> usual = new ArrayList<>();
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
        usual.add(delimiter);
      }
    }
    for (char delimiter : usual.size() > 1 ? usual : List.<Character>of()) {
      Pattern parts = Pattern.compile(Pattern.quote(String.valueOf(delimiter)));
      if (text.lines()
          .limit(SAMPLE_LINES)
          .anyMatch(
              line -> isHeader.test(parts.splitAsStream(line).limit(SAMPLE_LINES).toList()))) {
        return delimiter;
      }
    }
    return usual.isEmpty() ? ' ' : usual.get(0);
  }

  /** Numbers typed with tabs here and spaces there are parted by white space of any kind. */
  private static boolean mixesTabsAndSpaces(List<String> lines) {
    return lines.stream()
        .anyMatch(line -> line.matches("[\\d \t]*+") && line.matches(".*\\d +\\d{1,2}\\b.*"));
  }
}
