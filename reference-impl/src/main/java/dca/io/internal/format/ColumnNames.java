package dca.io.internal.format;

import static java.util.Objects.requireNonNull;

import dca.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The headings that we understand. They match in any letter case, and without punctuation. */
final class ColumnNames {
  /** In characters. Longer text is taken for a sentence, and matches no role. */
  private static final int LONGEST = 60;

  private static final String UNIT = "(m|km|ft|coord|coordinate|pos|position)?";
  private static final String LAT = "(site|cell)?lat(itude)?";
  private static final String LON = "(site|cell)?(lon|lng|long|longitude)";
  private static final String CELL = "(cell|site|sector|station|bs|ap|node)?(id|name|no)?";
  private static final String LOSS = "(path|coupling|link)?loss|pl|attenuation";
  static final String MINUTES = "(m|mins?|minutes?)";
  static final String SECONDS = "(s|secs?|seconds?)";
  static final String SIDE = "(dir|direction|hemi?|hemisphere|ref|ns|ew)";

  /** Each role's usual headings. Where a role has several patterns, the earlier is preferred. */
  private static final Map<ColumnRole, List<Pattern>> USUAL =
      Map.ofEntries(
          entry(
              ColumnRole.ID,
              "id",
              "site(id|no)",
              "(cell|station|tower|bs)id",
              "site",
              "cell",
              "(site|cell|station)?name",
              "label",
              "cid|e?ci|nci|[en]?cgi|sector(id|name)",
              "featureid"),
          entry(ColumnRole.X, "(pos|coord)?x" + UNIT + "|east(ing)?" + UNIT),
          entry(ColumnRole.Y, "(pos|coord)?y" + UNIT + "|north(ing)?" + UNIT),
          entry(ColumnRole.LAT, LAT + "(deg|degrees|dd)?"),
          entry(ColumnRole.LAT_MINUTES, LAT + MINUTES),
          entry(ColumnRole.LAT_SECONDS, LAT + SECONDS),
          entry(ColumnRole.LAT_SIDE, LAT + SIDE + "|ns"),
          entry(ColumnRole.LON, LON + "(deg|degrees|dd)?"),
          entry(ColumnRole.LON_MINUTES, LON + MINUTES),
          entry(ColumnRole.LON_SECONDS, LON + SECONDS),
          entry(ColumnRole.LON_SIDE, LON + SIDE + "|ew"),
          entry(
              ColumnRole.DEMAND,
              "(demands?|channels|calls)((t|step)?\\d{1,5})?|(d|t|step)\\d{1,5}"),
          entry(ColumnRole.POWER, "(tx|transmit)?power(w|mw|watts?|linear)?|eirp(w|mw)"),
          entry(ColumnRole.POWER_DB, "((tx|transmit)?power|eirp)db[mw]?"),
          entry(ColumnRole.ALPHA, "alphai?|\u03b1|exponent|pathlossexp(onent)?"),
          entry(ColumnRole.FROM, "(from|tx|transmitter|source|src|interferer|aggressor)" + CELL),
          entry(ColumnRole.TO, "(to|rx|receiver|target|dst|dest|destination|victim)" + CELL),
          entry(
              ColumnRole.GAIN,
              "("
                  + LOSS
                  + "|(path|link)?gain|rsrp|rssi|signal|(rx|received)(power|level))(db[mw]?|linear|w|mw)?"));

  /** Words that may stand around any axis's name. FLAT and ANGLE add those of each kind. */
  private static final String OF_A_PLACE =
      "wgs(84)?|etrs(89)?|nad83|gda\\d{2,4}+|gps|point|site|cell|bs|loc|location|pos|position|coords?|coordinate";

  private static final String FLAT =
      "("
          + OF_A_PLACE
          + "|utm\\d{0,2}+[ns]?|osgb(36)?|bng|mga|gk|lambert|l93|map|grid|m|km|ft|met(er|re)s){0,3}";
  private static final String ANGLE = "(" + OF_A_PLACE + "|d|dd|deg|degrees|dms|dec|decimal){0,3}";

  /** Rarer headings, tried only if the usual ones give no position: a table may have both. */
  private static final Map<ColumnRole, List<Pattern>> WIDER =
      Map.ofEntries(
          entry(
              ColumnRole.X,
              FLAT + "(x|east(ings?)?|rechtswert|ostwert)" + FLAT + "|utm\\d*e|eutm\\d*"),
          entry(
              ColumnRole.Y,
              FLAT + "(y|north(ings?)?|hochwert|nordwert)" + FLAT + "|utm\\d*n|nutm\\d*"),
          entry(ColumnRole.LAT, ANGLE + "(lat|latitud(e|ine)?|breite(ngrad)?)" + ANGLE),
          entry(
              ColumnRole.LON,
              ANGLE + "(lon|lng|long|longitud(e|ine)?|l(\u00e4|ae)nge(ngrad)?)" + ANGLE));

  private ColumnNames() {}

  private static Map.Entry<ColumnRole, List<Pattern>> entry(
      ColumnRole role, String... expressions) {
    return Map.entry(role, Arrays.stream(expressions).map(Pattern::compile).toList());
  }

  /** A heading in lower case, with its letters and digits alone. */
  static String plain(String name) {
    return name.length() < LONGEST
        ? name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "")
        : "";
  }

  /** The columns whose headings suit a role, the best first. */
  static List<Integer> suiting(List<String> header, ColumnRole role, boolean wider) {
    // A unit in brackets settles the role of "Power (dBm)". Elsewhere it is passed over.
    boolean unitMatters = role == ColumnRole.POWER || role == ColumnRole.POWER_DB;
    List<Integer> found = new ArrayList<>();
    for (Pattern pattern :
        requireNonNull((wider && WIDER.containsKey(role) ? WIDER : USUAL).get(role))) {
      for (int column = 0; column < header.size(); column++) {
        String name = header.get(column);
        if (name.length() < LONGEST
            && TextFile.hasLetter(name)
            && (pattern.matcher(plain(name)).matches()
                || (!unitMatters
                    && pattern.matcher(plain(name.replaceAll("[(\\[].*", ""))).matches()))) {
          found.add(column);
        }
      }
    }
    return found;
  }

  /** Whether a header has a usual heading for each of these roles. */
  static boolean names(List<String> header, ColumnRole... roles) {
    return Arrays.stream(roles).noneMatch(role -> suiting(header, role, false).isEmpty());
  }

  /** Whether a row is a header that we understand, although it may begin like a comment. */
  static boolean isHeader(List<String> row) {
    return names(row, ColumnRole.X, ColumnRole.Y)
        || names(row, ColumnRole.LAT, ColumnRole.LON)
        || (row.size() <= 4 && names(row, ColumnRole.FROM, ColumnRole.TO, ColumnRole.GAIN));
  }

  /** Whether a heading is that of an antenna's direction. */
  static boolean isAzimuth(String name) {
    return plain(name)
        .matches("(ant(enna)?)?(az|azi|azim|azimuth?|bearing|direction|orientation)(deg|degrees)?");
  }

  /** The unit of length that the heading of an axis states or implies; empty if none. */
  static String lengthUnit(String name) {
    String plain = plain(name);
    if (plain.matches(".+(km|kilomet(er|re)s?)")) {
      return "km";
    }
    if (plain.matches(".+(ft|feet)")) {
      return "ft";
    }
    return plain.matches(".*(utm|wert|met(er|re)s?).*|.+m") ? "m" : "";
  }

  /** The scale that the heading of a column of gains states or implies. */
  static Optional<GainScale> scale(String name) {
    String plain = plain(name);
    if (plain.matches("(" + LOSS + ")(db)?")) {
      return Optional.of(GainScale.LOSS);
    }
    if (plain.matches("(" + LOSS + ").*")) {
      return Optional.empty();
    }
    if (plain.matches(".*db[mw]?|rsrp|rssi")) {
      return Optional.of(GainScale.DB);
    }
    return Optional.of(GainScale.LINEAR)
        .filter(unused -> plain.matches(".*linear|.*(power|gain)m?w"));
  }
}
