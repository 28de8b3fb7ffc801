package dca.io.internal.text;

import dca.io.InputException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table, with a decimal point or a decimal comma, and never by guessing.
 */
public final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern LOOKS_NUMERIC =
      Pattern.compile("(?i)[+\\-\u2212]?([\\d.,]*+(?<=[\\d.,])(e[+-]?\\d++)?|nan|inf(inity)?)");
  private static final Pattern ONE_MARK =
      Pattern.compile("[+\\-\u2212]?\\d*+[.,]\\d++([eE][+-]?\\d++)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3}){0,4}([.,]\\d++)?");

  /** A number such as 1.500, whose mark may be decimal or may group thousands. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[+\\-\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** The decimal marks that the table is known to use. */
  private final Set<Character> marks = new HashSet<>();

  /** The likelier decimal mark: a comma where semicolons part the fields, and else a point. */
  private final char usual;

  /** Learns the decimal mark from the fields that leave no doubt, unless the user has named it. */
  public Numbers(Stream<String> fields, char usual, @Nullable Character declared) {
    this.usual = usual;
    if (declared != null) {
      marks.add(declared);
    } else {
      fields
          .filter(field -> ONE_MARK.matcher(field).matches() && !AMBIGUOUS.matcher(field).matches())
          .forEach(field -> marks.add(field.contains(",") ? ',' : '.'));
    }
  }

  /** Whether a field was meant as a number, usable or not. */
  public static boolean looksNumeric(String field) {
    return LOOKS_NUMERIC.matcher(field).matches() && !field.matches("[.,]+");
  }

  /** A cell's demand. 1.000 may be one or a thousand, so it needs a known decimal mark. */
  public int demand(String field, Function<String, InputException> error) {
    if (marks.isEmpty() && AMBIGUOUS.matcher(field).matches()) {
      throw ambiguous(field, error);
    }
    return Limits.demand(finite(field, error), field, error);
  }

  /** The value that a field seems to have, or NaN. It serves as evidence, never as data. */
  public static double roughly(String field) {
    String text = field.replace('\u2212', '-').replace(',', '.');
    return PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  /** The finite number in a field. If there is none, {@code error} makes the exception. */
  public double finite(String field, Function<String, InputException> error) {
    if (field.isEmpty()) {
      throw error.apply("a number is missing");
    }
    String text = field.replace('\u2212', '-').replace('\u00a0', ' ').replace('\u202f', ' ');
    char mark = decimalMark(text, error);
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches() && grouped.group(1).charAt(0) != mark) {
      text = text.replace(grouped.group(1), "");
    }
    text = text.replace(mark, '.');
    if (!PLAIN.matcher(text).matches() || Double.isInfinite(Double.parseDouble(text))) {
      throw error.apply(Words.quote(field) + " is not a finite number");
    }
    // Adding zero turns -0 into 0, so that equal positions are equal.
    return Double.parseDouble(text) + 0.0;
  }

  private char decimalMark(String text, Function<String, InputException> error) {
    char last = text.lastIndexOf(',') > text.lastIndexOf('.') ? ',' : '.';
    if (!AMBIGUOUS.matcher(text).matches()) {
      boolean repeated = text.indexOf(last) != text.lastIndexOf(last);
      return repeated ? (last == ',' ? '.' : ',') : last;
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
