package dca.io.internal.text;

import com.fasterxml.jackson.core.io.NumberInput;
import dca.io.InputException;
import dca.io.internal.text.Table.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table, with a decimal point or a decimal comma, and never by guessing.
 */
public final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern LOOKS_NUMERIC =
      Pattern.compile(
          "(?i)[+\\-\u2212]?([.,]?+\\d[\\d.,]*+(e[+-]?\\d++)?|nan|inf(inity)?|"
              + Workbook.UNCALCULATED
              + ")");
  private static final Pattern ONE_MARK =
      Pattern.compile("[+\\-\u2212]?\\d*+[.,]\\d++([eE][+-]?\\d++)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3}){0,4}([.,]\\d++)?");

  /** A number such as 1.500, whose mark may be decimal or may group thousands. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[+\\-\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** A whole number that is just too small to have its thousands grouped. */
  private static final Pattern HUNDREDS = Pattern.compile("[+\\-\u2212]?[1-9]\\d\\d");

  /** A number with no more digits than this before its point is surely finite. */
  private static final int MOST_PLAIN_DIGITS = 300;

  /** The decimal marks that the table is known to use. */
  private final Set<Character> marks = new HashSet<>();

  /** The mark that is decimal where nothing speaks against it; 0 for neither. */
  private char usual;

  private final boolean typed;

  /**
   * Learns the decimal mark from the fields of some columns that leave no doubt, unless the user
   * has named it.
   */
  public Numbers(Table table, List<Row> rows, List<Integer> columns, @Nullable Character declared) {
    typed = table.origin().delimiter() == Table.Origin.TYPED;
    usual = table.origin().delimiter() == ';' ? ',' : '.';
    if (declared != null) {
      marks.add(declared);
    } else {
      columns.forEach(column -> learn(rows, column));
    }
  }

  private void learn(List<Row> rows, int column) {
    double leastAmbiguous = Double.POSITIVE_INFINITY;
    double mostHundreds = 0;
    for (Row row : rows) {
      String field = row.at(column);
      if (field.length() < 3 && isPlain(field)) {
        continue;
      }
      if (field.contains(".") && isPlain(field)) {
        marks.add('.');
      } else if (AMBIGUOUS.matcher(field).matches()) {
        leastAmbiguous = Math.min(leastAmbiguous, Math.abs(roughly(field)));
      } else if (ONE_MARK.matcher(field).matches()) {
        marks.add(field.contains(",") ? ',' : '.');
      } else if (HUNDREDS.matcher(field).matches()) {
        mostHundreds = Math.max(mostHundreds, Math.abs(roughly(field)));
      }
    }
    // Beside 500, the number 1.500 is as likely to be fifteen hundred.
    usual = mostHundreds > 10 * leastAmbiguous ? 0 : usual;
  }

  /**
   * Whether a field is like 12 or -3.25, and not like 1.500. Most are, and they need no pattern.
   */
  private static boolean isPlain(String field) {
    int start = field.startsWith("-") ? 1 : 0;
    int point = field.indexOf('.');
    for (int place = start; place < field.length(); place++) {
      if (place != point && (field.charAt(place) < '0' || field.charAt(place) > '9')) {
        return false;
      }
    }
    int whole = (point < 0 ? field.length() : point) - start;
    int decimals = point < 0 ? -1 : field.length() - point - 1;
    return whole > 0 && whole <= MOST_PLAIN_DIGITS && decimals != 0 && (decimals != 3 || whole > 3);
  }

  /** Whether a field was meant as a number, usable or not. */
  public static boolean looksNumeric(String field) {
    return isPlain(field) || LOOKS_NUMERIC.matcher(field).matches();
  }

  /** A cell's demand. 1.000 may be one or a thousand, so it needs a known decimal mark. */
  public int demand(String field, Function<String, InputException> error) {
    if (marks.isEmpty() && !isPlain(field) && AMBIGUOUS.matcher(field).matches()) {
      throw ambiguous(field, error);
    }
    return Limits.demand(finite(field, error), field, error);
  }

  /** The value that a field seems to have, or NaN. It serves as evidence, never as data. */
  public static double roughly(String field) {
    if (isPlain(field)) {
      return parse(field);
    }
    String text = field.replace('\u2212', '-').replace(',', '.');
    return PLAIN.matcher(text).matches() ? parse(text) : Double.NaN;
  }

  /** The finite number in a field. If there is none, {@code error} makes the exception. */
  public double finite(String field, Function<String, InputException> error) {
    // Adding zero turns -0 into 0, so that equal positions are equal.
    if (isPlain(field)) {
      return parse(field) + 0.0;
    }
    if (Workbook.calculated(field, error).isEmpty()) {
      throw error.apply("a number is missing");
    }
    String text = field.replace('\u2212', '-').replace('\u00a0', ' ').replace('\u202f', ' ');
    char mark = decimalMark(text, error);
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches() && grouped.group(1).charAt(0) != mark) {
      text = text.replace(grouped.group(1), "");
    }
    text = text.replace(mark, '.');
    double value = PLAIN.matcher(text).matches() ? parse(text) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw error.apply(Words.quote(field) + " is not a finite number");
    }
    return value + 0.0;
  }

  /** The same value as Double.parseDouble, several times as fast. */
  private static double parse(String number) {
    return NumberInput.parseDouble(number, true);
  }

  private char decimalMark(String text, Function<String, InputException> error) {
    char last = text.lastIndexOf(',') > text.lastIndexOf('.') ? ',' : '.';
    if (!AMBIGUOUS.matcher(text).matches()) {
      boolean repeated = text.indexOf(last) != text.lastIndexOf(last);
      return repeated ? (last == ',' ? '.' : ',') : last;
    }
    if (typed && last == '.') {
      return last;
    }
    if (marks.size() == 1) {
      return marks.iterator().next();
    }
    if (marks.isEmpty() && last == usual) {
      return usual;
    }
    throw ambiguous(text, error);
  }

  private static InputException ambiguous(String field, Function<String, InputException> error) {
    return error.apply(
        Words.quote(field)
            + " is ambiguous: its mark may be decimal or may group thousands; pass --decimal point"
            + " or --decimal comma");
  }
}
