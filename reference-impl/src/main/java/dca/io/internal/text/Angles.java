package dca.io.internal.text;

import dca.io.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a latitude or a longitude: decimal degrees, or degrees, minutes and seconds. */
public enum Angles {
  LATITUDE('N', 'S', 90),
  /** Some lists count eastwards all the way round. */
  LONGITUDE('E', 'W', 360);

  private static final String SIDE = "(?i:north|south|east|west|[nsew])";
  private static final String NUMBER = "\\d++(?:[.,]\\d*+)?+";
  private static final Pattern ANGLE =
      Pattern.compile(
          ("(?<before>SIDE)? (?<sign>[+\\-\u2212])? (?<degrees>NUMBER) "
                  + "(?:[\u00b0\u00ba\u02da:\\-]|deg|d|(?<between>SIDE)(?= \\d))? "
                  + "(?:(?<minutes>NUMBER) (?:['\u2032\u2019\u00b4:\\-]|min|m)? "
                  + "(?:(?<seconds>NUMBER) (?:['\u2032\u2019]{2}|[\"\u2033\u201d]|sec)?)?)? "
                  + "(?<after>SIDE)?")
              .replace(" ", "\\h*+")
              .replace("SIDE", SIDE)
              .replace("NUMBER", NUMBER));

  /** In 41d12m30s the last letter is no hemisphere. */
  private static final Pattern LETTERED_SECONDS = Pattern.compile("(\\dm\\h*+[\\d.,]++)s(?![eo])");

  /**
   * Degrees, minutes and seconds run together, as in 411230N. Without its letter that is read as a
   * plain number, and is out of range.
   */
  private static final Pattern PACKED =
      Pattern.compile("^([NSEW]?)(\\d{2,3})(\\d\\d)(\\d\\d(?:\\.\\d++)?)(?=[NSEW]?$)");

  private final char positive;
  private final char negative;
  private final int limit;

  Angles(char positive, char negative, int limit) {
    this.positive = positive;
    this.negative = negative;
    this.limit = limit;
  }

  /** Whether a field is written as an angle of either kind, in range or not. */
  public static boolean looksLikeOne(String field) {
    return Numbers.looksNumeric(field) || matcher(field).matches();
  }

  /** Whether a field names one of this angle's two hemispheres. */
  public boolean isSide(String field) {
    return field.matches(SIDE)
        && List.of(positive, negative).contains(Character.toUpperCase(field.charAt(0)));
  }

  private static Matcher matcher(String field) {
    String marked = LETTERED_SECONDS.matcher(field).replaceFirst("$1\"");
    return ANGLE.matcher(PACKED.matcher(marked).replaceFirst("$1$2 $3 $4"));
  }

  /** The angle in degrees, negative in the south and the west. */
  public double parse(String field, Numbers numbers, Function<String, InputException> error) {
    boolean plain = field.isEmpty() || Numbers.looksNumeric(field);
    double degrees = plain ? numbers.finite(field, error) : inParts(field, error);
    if (Math.abs(degrees) > limit) {
      throw error.apply(
          Words.quote(field)
              + " is outside the range of plus or minus "
              + limit
              + " degrees"
              + (Math.abs(degrees) <= 180 ? ", as if latitude and longitude were swapped" : "")
              + "; for a flat map, pass --column x=NAME --column y=NAME");
    }
    return degrees;
  }

  private double inParts(String field, Function<String, InputException> error) {
    Function<String, InputException> fault = cause -> error.apply(Words.quote(field) + cause);
    Matcher angle = matcher(field);
    if (!angle.matches()) {
      throw fault.apply(" is not an angle such as 41.2083, 41 12 30 N or 41\u00b012'30\"N");
    }
    double[] parts =
        groups(angle, "degrees", "minutes", "seconds")
            .mapToDouble(part -> Double.parseDouble(part.replace(',', '.')))
            .toArray();
    double degrees = parts[0];
    for (int part = 1; part < parts.length; part++) {
      // Rounding makes some lists write 60 seconds.
      if (parts[part] > 60 || parts[part - 1] != Math.rint(parts[part - 1])) {
        throw fault.apply(" has minutes or seconds above 60, or after a fraction");
      }
      degrees += parts[part] / Math.pow(60, part);
    }
    boolean minus = groups(angle, "sign").anyMatch(sign -> !sign.equals("+"));
    List<Character> sides =
        groups(angle, "before", "between", "after")
            .map(side -> Character.toUpperCase(side.charAt(0)))
            .toList();
    boolean reversed = sides.equals(List.of(negative));
    if (!sides.isEmpty() && !reversed && !sides.equals(List.of(positive))) {
      throw fault.apply(" must be marked " + positive + " or " + negative + " in this column");
    }
    if (minus && !sides.isEmpty() && !reversed) {
      throw fault.apply(" is negative, but marked " + positive);
    }
    return minus || reversed ? 0 - degrees : degrees;
  }

  private static Stream<String> groups(Matcher match, String... names) {
    return Arrays.stream(names).map(match::group).filter(Objects::nonNull);
  }
}
