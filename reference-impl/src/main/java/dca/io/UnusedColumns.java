package dca.io;

import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table.Row;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Refuses a table in which a column that is not read would have changed the answer. */
final class UnusedColumns {
  /** Words by which a heading names a role without being one of its usual headings. */
  private static final Map<Role, Pattern> OTHER_WORDS =
      new EnumMap<>(
          Map.of(
              Role.DEMAND,
              words(
                  "demand|trx|transceivers|carriers|frequencies|channels|<(calls|tchs?)>|<(required|needed|needs?|requirements?)>|<(n|num|nb|no|nr|number|of)"
                      + " ?(ch|chans?|channel|carrier|freqs?|slots)>|(ch|chan|channel|carrier|freq|frequency)"
                      + " ?(count|req)|besoin|bedarf|nachfrage|domanda|zapotrzeb|kan(a|ä|ae)le|canales|canaux|canais|canali|спрос|каналов|каналы|载频|信道数|需求"),
              Role.POWER,
              words(
                  "power|pwr|eirp|gewinn|<(erp|pire|p ?out|pa|p ?tx|watts?|gain|dbi|loss|moc)>|^(tx"
                      + " |p |pt )?(db[mw]|m?w)$|<tx"
                      + " level>|leistung|puissance|pot[eê]n[cz]i?a|vermogen|мощност|功率"),
              Role.ALPHA,
              words("alpha|exponent|<ple>|path ?loss exp"),
              Role.RADIUS,
              words(
                  "radius|radii|<(range|reach|coverage|cell"
                      + " size|diameter|rayon|raggio|raio|straal)>|^(r|(cell )?(r|rad|radio)"
                      + " k?m)$|promie|cellrange|reichweite|portée|alcance|радиус|半径"),
              Role.AZIMUTH,
              words(
                  "a[zc][iy]mut|richting|bearing|direction|orientation|boresight|<(az|azm|azi|azim|dir|heading|angle)>|richtung|азимут|方位|方向"),
              Role.BEAMWIDTH,
              words(
                  "beam ?width|<(h ?p?bw|beam|sector width|bw"
                      + " deg)>|aperture|ouverture|öffnungswinkel|波束")));

  /** Traffic stands for the demand where no column gives that. */
  private static final Pattern TRAFFIC = words("^(traffic|load)$|<erl(angs?)?>");

  private static final Pattern COORDINATE =
      words("<(lat|lon|lng|long|x|y)>|latitud|longitud|easting|northing");

  /** What would change a plan, and no column can say to dca. */
  private static final Pattern NOT_OURS =
      words(
          "threshold|separation|<(noise|guard band|min sep|c i)>|<(si?n?r|cir)"
              + " (min|req|target)|(min|required|target) (si?n?r|cir|c i)>");

  /** With one of these words a heading is about something else, as power_supply is. */
  static final Pattern OTHERWISE =
      words(
          "<(id|code|type|date|year|flag|status|cost|price|supply|backup|battery|consumption|tilt|vertical|percent|pct|ip|inspection|maintenance|height|elevation|label|street|search|fall|dropped|packet|poe|generator|capacity|power"
              + " meter|(rx|received) power)>");

  /** A number, with or without a unit, or a list of them, or a point of the compass; not a date. */
  private static final Pattern VALUE =
      Pattern.compile(
          "(?s)(?!\\d+([-/.])\\d\\d?\\1\\d+("
              + " .*)?$(?<!/\\d{3}))\\[?[+\\-\u2212]?[.,]?\\d.*|[NESW]{1,3}|#UNCALCULATED");

  /** Text in another code page than the one that it was read in. */
  static final Pattern GARBLED = Pattern.compile("[\u00a1-\u00ff]{4}");

  private static final Pattern UNITS = words("<(units?|uom|einheit|unité|unidad)>");

  private UnusedColumns() {}

  /** A regular expression in which angle brackets stand for the edges of words. */
  private static Pattern words(String expression) {
    return Pattern.compile(expression.replaceAll("[<>]", "\\\\b"));
  }

  /** The columns whose headings name a coordinate. */
  static List<Integer> coordinates(Columns columns, List<Integer> among) {
    return among.stream()
        .filter(column -> columns.heading(column).mentions(COORDINATE))
        .filter(
            column ->
                !columns.heading(column).words().matches(".* (m(in(utes?)?s?)?|s(ec(onds?)?s?)?)")
                    || columns.heading(column).words().matches(".*\\b[xy]\\b.*"))
        .toList();
  }

  /** Those of some columns that hold values in these rows, and may be about the radio network. */
  static List<Integer> telling(Columns columns, List<Integer> among, List<Row> rows) {
    return among.stream()
        .filter(column -> !columns.heading(column).mentions(OTHERWISE))
        .filter(column -> rows.stream().anyMatch(row -> VALUE.matcher(row.at(column)).matches()))
        .toList();
  }

  /**
   * Checks some unused columns against the roles that would change the answer.
   *
   * @param readable those of the roles that this kind of table can read
   */
  static void check(
      Columns columns,
      List<Integer> unused,
      List<Row> rows,
      Set<Role> roles,
      Set<Role> readable,
      Reading reading) {
    for (int column : unused) {
      Heading heading = columns.heading(column);
      String finding = "the column " + columns.quoted(column) + " is not read, but ";
      if (GARBLED.matcher(columns.header.at(column)).find()) {
        reading.doubt(
            finding + "its heading is garbled", "name the file's code page with --encoding");
      } else if (heading.mentions(UNITS)
          && rows.stream().anyMatch(row -> Unit.named(RowFilter.key(row.at(column))).isPresent())) {
        reading.doubt(finding + "holds units", "give each column one unit, in its heading");
      }
      Optional<Role> role =
          OTHER_WORDS.entrySet().stream()
              .filter(words -> heading.mentions(words.getValue()))
              .map(Map.Entry::getKey)
              .findFirst()
              .or(
                  () ->
                      Optional.of(Role.DEMAND)
                          .filter(demand -> !columns.has(demand) && heading.mentions(TRAFFIC)))
              .filter(
                  each ->
                      roles.contains(each)
                          && (!columns.isNamed(each) || isSibling(columns, each, column)));
      if ((role.isEmpty() && !heading.mentions(NOT_OURS))
          || telling(columns, List.of(column), rows).isEmpty()) {
        continue;
      }
      if (heading.mentions(NOT_OURS)) {
        reading.doubt(
            finding + "seems to set a threshold, a noise or a separation",
            "dca has one --threshold and one --noise for all cells, and no separations, so remove"
                + " it");
      } else if (matters(role.get(), columns, column, rows, reading)) {
        reading.doubt(
            finding + "seems to give the " + role.get(),
            remedy(role.get(), columns, column, rows, readable));
      }
    }
  }

  /** Whether a column is az2 to a chosen az1, as in a table with a row for each mast. */
  private static boolean isSibling(Columns columns, Role role, int column) {
    String stem = columns.heading(column).name().replaceAll("\\d", "");
    return role == Role.AZIMUTH
        && columns.of(role).stream()
            .anyMatch(used -> columns.heading(used).name().replaceAll("\\d", "").equals(stem));
  }

  private static boolean matters(
      Role role, Columns columns, int column, List<Row> rows, Reading reading) {
    Set<String> values =
        rows.stream().map(row -> RowFilter.key(row.at(column))).collect(Collectors.toSet());
    if (role == Role.POWER) {
      // Equal powers cancel in every ratio, unless there is noise.
      return values.size() > 1
          || (!columns.has(Role.POWER)
              && !columns.has(Role.POWER_DB)
              && reading.options.hasNoise());
    }
    // OpenCelliD writes a range of 1000 for most cells, whatever their size.
    boolean placeholder =
        role == Role.RADIUS
            && columns.indexOf("mcc") >= 0
            && values.stream().allMatch(value -> value.matches("1\\D?000|1"));
    return !placeholder
        && columns.of(role).stream().noneMatch(used -> columns.sayTheSame(used, column));
  }

  private static String remedy(
      Role role, Columns columns, int column, List<Row> rows, Set<Role> readable) {
    if (!readable.contains(role)) {
      return "this kind of table has no such role, so remove the column";
    }
    if (columns.isNamed(role)
        || columns.heading(column).words().contains("diameter")
        || !rows.stream()
            .map(row -> row.at(column))
            .allMatch(field -> field.isEmpty() || Numbers.looksNumeric(field))) {
      return "give each cell a row, with its " + role + " as one plain number";
    }
    Unit unit = columns.heading(column).unit();
    if (role == Role.POWER
        && columns.heading(column).words().matches(".*\\b(gain|dbi|loss|\\w*gewinn)\\b.*")) {
      return "add it to the power, and remove the column";
    }
    String remedy =
        "pass "
            + columns.flag(
                role == Role.POWER && unit != Unit.LINEAR ? Role.POWER_DB : role, column);
    if (role == Role.POWER && unit == null) {
      return remedy + " if it is in dBm, or " + columns.flag(role, column) + " if in watts";
    }
    return remedy
        + " to read it"
        + (role == Role.RADIUS || role == Role.AZIMUTH ? ", or --model paper" : "");
  }
}
