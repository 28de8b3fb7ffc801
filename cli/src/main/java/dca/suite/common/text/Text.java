package dca.suite.common.text;

import dca.io.Printable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;

/** Numbers and words for people, the same in every locale. */
public final class Text {
  /** The same width as that of --help. */
  private static final int TERMINAL_WIDTH = 100;

  private Text() {}

  /** {@link String#format} in the root locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** A number to {@code digits} significant digits, with no exponent and no trailing zeros. */
  public static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros().toPlainString()
        : "";
  }

  /** A C/I margin in dB, to two decimals and never as -0.00; empty where nothing interferes. */
  public static Optional<BigDecimal> margin(double decibels) {
    return Double.isFinite(decibels)
        ? Optional.of(BigDecimal.valueOf(decibels).setScale(2, RoundingMode.HALF_UP))
        : Optional.empty();
  }

  /** A share as a whole percentage. Only 0 and 1 print as 0% and 100%. */
  public static String percent(double share) {
    if (share > 0 && share < 0.005) {
      return "under 1%";
    }
    return share < 1 && share >= 0.995 ? "over 99%" : Math.round(100 * share) + "%";
  }

  /** A count with its noun, such as "1 channel" or "8 channels". */
  public static String count(long count, String noun) {
    return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** The first {@code most} of some names, and a count of the rest. */
  public static String someOf(List<String> names, int most) {
    int named = Math.min(most, names.size());
    return String.join(", ", names.subList(0, named))
        + (names.size() > named ? " and " + count(names.size() - named, "other") : "");
  }

  /** Lines broken to fit a terminal. One that starts with "- " goes on under its first word. */
  public static String wrapped(String text) {
    return text.lines()
        .map(
            line ->
                WordUtils.wrap(line, TERMINAL_WIDTH, line.startsWith("- ") ? "\n  " : "\n", false))
        .collect(Collectors.joining("\n"));
  }

  /** Items as a phrase, such as "a, b and c". */
  public static String listed(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** An enum constant as lower-case words. */
  public static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Users' text with no control character, so that it cannot steer a terminal or break XML. */
  public static String printable(String text) {
    return Printable.line(text);
  }

  /** Text of at most {@code most} characters, with an ellipsis where it was cut. */
  public static String cut(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }
}
