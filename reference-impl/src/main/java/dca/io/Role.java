package dca.io;

import dca.io.Unit.Kind;
import dca.io.internal.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a column may hold, with the usual headings of each role. Those are matched against {@link
 * Heading#name}. Where a role has several patterns, the earlier is preferred.
 */
enum Role {
  ID(
      Kind.NONE,
      "id",
      "site(id|no)",
      "(cell|station|tower|bs)id",
      "site",
      "cell",
      "(site|cell|station)?name",
      "label",
      "cid|e?ci|nci|[en]?cgi|sector(id|name)",
      "featureid|link(id|name)",
      "小区名称?|站名|сота"),
  X(Kind.LENGTH, Part.FLAT + Part.X + Part.FLAT + "|utm\\d*e|eutm\\d*"),
  Y(Kind.LENGTH, Part.FLAT + Part.Y + Part.FLAT + "|utm\\d*n|nutm\\d*"),
  LAT(Kind.ANGLE, Part.ANGLE + Part.LAT + Part.ANGLE),
  LAT_MINUTES(Kind.NONE, Part.LAT + Part.MINUTES),
  LAT_SECONDS(Kind.NONE, Part.LAT + Part.SECONDS),
  LAT_SIDE(Kind.NONE, Part.LAT + Part.SIDE + "|ns"),
  LON(Kind.ANGLE, Part.ANGLE + Part.LON + Part.ANGLE),
  LON_MINUTES(Kind.NONE, Part.LON + Part.MINUTES),
  LON_SECONDS(Kind.NONE, Part.LON + Part.SECONDS),
  LON_SIDE(Kind.NONE, Part.LON + Part.SIDE + "|ew"),
  DEMAND(Kind.NONE, "(demands?|channels|calls)((t|step)?\\d{1,5})?|(d|t|step)\\d{1,5}"),
  POWER(Kind.POWER, "(tx|transmit(ter)?)?(power|pwr|eirp)|ptx"),

  /** Has the headings of {@link #POWER}, with a unit in decibels. */
  POWER_DB(Kind.DECIBELS),
  ALPHA(Kind.NONE, "alphai?|α|exponent|pathlossexp(onent)?"),
  RADIUS(Kind.LENGTH, "(cell|coverage|edge){0,2}radius"),
  AZIMUTH(
      Kind.ANGLE,
      Part.ANTENNA
          + "(az|azi|azim|a[zc]imuth?e?|bearing|dir|direction|orientation)|азимут|方位角?|方向角"),
  BEAMWIDTH(Kind.ANGLE, Part.ANTENNA + "((h|hor|horizontal)?beamwidth|hp?bw)"),
  BAND(
      Kind.FREQUENCY,
      "(lte|nr|gsm|umts|freq|frequency|frequenz|operating|rf)?band[ae]?(name|id)?|频段|диапазон",
      "(dl|carrier|centre|center)?freq(uency)?(dl)?",
      "(dl)?(e|u|nr)arfcn(dl)?",
      "radio|rat|tech(nology|nologie)?|tecnolog[ií]a|(radio|net|network)type"),
  TX_X(Kind.LENGTH, Part.end(Part.NEAR, Part.X)),
  TX_Y(Kind.LENGTH, Part.end(Part.NEAR, Part.Y)),
  TX_LAT(Kind.ANGLE, Part.end(Part.NEAR, Part.LAT)),
  TX_LON(Kind.ANGLE, Part.end(Part.NEAR, Part.LON)),
  RX_X(Kind.LENGTH, Part.end(Part.FAR, Part.X)),
  RX_Y(Kind.LENGTH, Part.end(Part.FAR, Part.Y)),
  RX_LAT(Kind.ANGLE, Part.end(Part.FAR, Part.LAT)),
  RX_LON(Kind.ANGLE, Part.end(Part.FAR, Part.LON)),
  FROM(Kind.NONE, Part.NEAR + Part.CELL),
  TO(Kind.NONE, Part.FAR + Part.CELL),
  GAIN(Kind.DECIBELS, Part.LOSS + "|(path|link)?gain|rsrp|rssi|signal|(rx|received)(power|level)");

  /** The pieces that several roles' headings share. */
  static final class Part {
    private static final String PLACE =
        "wgs(84)?|etrs(89)?|nad83|gda\\d{2,4}+|gps|point|site|cell|bs|loc|location|pos|position|coords?|coordinate";
    private static final String FLAT =
        "(" + PLACE + "|utm\\d{0,2}+[ns]?|osgb(36)?|bng|mga|gk|lambert|l93|map|grid){0,3}";
    private static final String ANGLE = "(" + PLACE + "|d|dms|dec|decimal){0,3}";
    private static final String X = "(x|east(ings?)?|rechtswert|ostwert)";
    private static final String Y = "(y|north(ings?)?|hochwert|nordwert)";
    private static final String LAT =
        "(lat|latitud(e|ine)?|breite(ngrad)?|breedtegraad|breddegrad|enlem|szerokość(geograficzna)?|широта|[纬緯]度|위도)";
    private static final String LON =
        "(lon|lng|long|longitud(e|ine)?|l(ä|ae)nge(ngrad)?|lengtegraad|lengdegrad|boylam|długość(geograficzna)?|до[лв]гота|[经經経]度|경도)";
    private static final String ANTENNA = "(tx|ant(enna)?|sector|cell){0,3}";
    private static final String CELL = "(cell|site|sector|station|bs|ap|node)?(id|name|no)?";
    static final String NEAR = "(from|tx|transmitter|sender|source|src|interferer|aggressor)";
    static final String FAR = "(to|rx|receiver|target|dst|dest|destination|victim)";
    static final String LOSS = "((path|coupling|link)?loss|pl|attenuation)";
    static final String MINUTES = "(m|mins?|minutes?)";
    static final String SECONDS = "(s|secs?|seconds?)";
    static final String SIDE = "(dir|direction|hemi?|hemisphere|ref|ns|ew)";

    private Part() {}

    /** One axis of a link's end, with the end before or after the axis. */
    private static String end(String end, String axis) {
      return "(%1$s%2$s|%2$s%1$s)(coord|coordinate|pos|position)?".formatted(end, axis);
    }
  }

  /** The kind of unit that its column may state. */
  final Kind kind;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Pattern> usual;

  Role(Kind kind, String... usual) {
    this.kind = kind;
    this.usual = Arrays.stream(usual).map(Pattern::compile).toList();
  }

  /** The role of a usual heading. The whole heading is tried first, since lat_m means minutes. */
  static Optional<Role> of(Heading heading) {
    return Stream.of(heading.whole(), heading.name())
        .distinct()
        .flatMap(name -> Arrays.stream(values()).filter(role -> role.rank(name) >= 0))
        .findFirst()
        // In Spanish, radio_km is a radius.
        .filter(
            role -> role != BAND || heading.unit() == null || heading.unit().kind != Kind.LENGTH)
        .map(role -> role == POWER && heading.unit() == Unit.DB ? POWER_DB : role);
  }

  /** The place of the first pattern that a name matches, or -1. */
  int rank(String name) {
    for (int place = 0; place < usual.size(); place++) {
      if (usual.get(place).matcher(name).matches()) {
        return place;
      }
    }
    return -1;
  }

  /** The role that users call {@code word}, in any letter case. */
  static Role named(String word) {
    for (Role role : values()) {
      if (role.toString().equalsIgnoreCase(word.replace('_', '-'))) {
        return role;
      }
    }
    throw new IllegalArgumentException(
        "there is no column role " + Words.quote(word) + "; the roles are " + List.of(values()));
  }

  /** The option that gives this role to a column. */
  String flag(String column) {
    return "--column " + Words.argument(this + "=" + column);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
