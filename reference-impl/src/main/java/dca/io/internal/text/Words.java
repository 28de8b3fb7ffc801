package dca.io.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;

/** Users' text and numbers, as messages show them. */
public final class Words {
  private static final int QUOTED_LENGTH = 40;

  private Words() {}

  /** A user's text, short enough and plain enough for a message. */
  public static String quote(String text) {
    String plain = text.replaceAll("\\p{Cntrl}", "?");
    return "'"
        + (plain.length() > QUOTED_LENGTH ? plain.substring(0, QUOTED_LENGTH) + "..." : plain)
        + "'";
  }

  /** The first dozen of some names, each quoted. */
  public static String quote(List<String> names) {
    return names.stream().limit(12).map(Words::quote).collect(Collectors.joining(" "))
        + (names.size() > 12 ? " ..." : "");
  }

  /** A user's text as one word of a command line, quoted where a shell needs that. */
  public static String argument(String text) {
    String plain = text.replaceAll("\\p{Cntrl}", "?");
    return plain.matches("[\\p{L}\\p{N}_=.,:+/-]+")
        ? plain
        : "'" + plain.replace("'", "'\\''") + "'";
  }

  /** A number as an option takes it, with every digit that it has. */
  public static String exactly(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(value) < 1 ? exact.toString().replace('E', 'e') : exact.toPlainString();
  }

  /** A finite number to six digits, with no exponent and no trailing zeros. */
  public static String number(double value) {
    return new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
