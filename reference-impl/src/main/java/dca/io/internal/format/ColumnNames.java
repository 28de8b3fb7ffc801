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
  private static final String NEAR_END = "tx|transmitter|sender|src|source|from";
  private static final String FAR_END = "rx|receiver|dst|dest|destination|target|to";
  private static final String DEGREES = "(deg|degrees|dd)?";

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
              "featureid|link(id|name)",
              "\u5c0f\u533a\u540d\u79f0?|\u7ad9\u540d|\u0441\u043e\u0442\u0430"),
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
          entry(ColumnRole.RADIUS, "(cell|coverage|edge)?radius(m|km|ft|met(er|re)s)?"),
          entry(
              ColumnRole.AZIMUTH,
              "(ant(enna)?|sector|cell)?(az|azi|azim|a[zc]imuth?e?|bearing|dir|direction|orientation)"
                  + DEGREES
                  + "|\u0430\u0437\u0438\u043c\u0443\u0442|\u65b9\u4f4d\u89d2?|\u65b9\u5411\u89d2"),
          entry(
              ColumnRole.BEAMWIDTH, "(ant(enna)?)?((h|hor|horizontal)?beamwidth|hp?bw)" + DEGREES),
          entry(
              ColumnRole.BAND,
              "(lte|nr|gsm|umts|freq|frequency|frequenz|operating|rf)?band[ae]?(name|id|mhz|ghz)?"
                  + "|\u9891\u6bb5|\u0434\u0438\u0430\u043f\u0430\u0437\u043e\u043d",
              "(dl|carrier|centre|center)?freq(uency)?(dl)?(mhz|ghz)?",
              "(dl)?(e|u|nr)arfcn(dl)?",
              "radio|rat|tech(nology)?"),
          end(ColumnRole.TX_X, NEAR_END, "x|east(ing)?", UNIT),
          end(ColumnRole.TX_Y, NEAR_END, "y|north(ing)?", UNIT),
          end(ColumnRole.TX_LAT, NEAR_END, LAT, DEGREES),
          end(ColumnRole.TX_LON, NEAR_END, LON, DEGREES),
          end(ColumnRole.RX_X, FAR_END, "x|east(ing)?", UNIT),
          end(ColumnRole.RX_Y, FAR_END, "y|north(ing)?", UNIT),
          end(ColumnRole.RX_LAT, FAR_END, LAT, DEGREES),
          end(ColumnRole.RX_LON, FAR_END, LON, DEGREES),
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
          entry(
              ColumnRole.LAT,
              ANGLE
                  + "(lat|latitud(e|ine)?|breite(ngrad)?|breedtegraad|breddegrad|enlem"
                  + "|szeroko\u015b\u0107(geograficzna)?|\u0448\u0438\u0440\u043e\u0442\u0430"
                  + "|[\u7eac\u7def]\u5ea6|\uc704\ub3c4)"
                  + ANGLE),
          entry(
              ColumnRole.LON,
              ANGLE
                  + "(lon|lng|long|longitud(e|ine)?|l(\u00e4|ae)nge(ngrad)?|lengtegraad|lengdegrad|boylam"
                  + "|d\u0142ugo\u015b\u0107(geograficzna)?|\u0434\u043e(\u043b|\u0432)\u0433\u043e\u0442\u0430"
                  + "|[\u7ecf\u7d93\u7d4c]\u5ea6|\uacbd\ub3c4)"
                  + ANGLE));

  private ColumnNames() {}

  private static Map.Entry<ColumnRole, List<Pattern>> entry(
      ColumnRole role, String... expressions) {
    return Map.entry(role, Arrays.stream(expressions).map(Pattern::compile).toList());
  }

  /** The heading of one axis of a link's end, with the end before or after the axis. */
  private static Map.Entry<ColumnRole, List<Pattern>> end(
      ColumnRole role, String end, String axis, String unit) {
    return entry(role, "((%1$s)(%2$s)|(%2$s)(%1$s))%3$s".formatted(end, axis, unit));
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
        || names(row, ColumnRole.TX_X, ColumnRole.RX_X)
        || names(row, ColumnRole.TX_LAT, ColumnRole.RX_LAT)
        || (row.size() <= 4 && names(row, ColumnRole.FROM, ColumnRole.TO, ColumnRole.GAIN));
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
    return plain.matches(".*(utm|wert|met(er|re)s?).*|.+(?<!fro)m") ? "m" : "";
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
