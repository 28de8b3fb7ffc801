package dca.io;

import dca.io.internal.text.Words;
import dca.network.Point;
import java.util.List;

/**
 * What the coordinates of a GeoJSON or well-known-text point mean. The datum does not matter: two
 * datums shift a whole network alike.
 */
enum CoordinateSystem {
  DEGREES,

  /**
   * The map of web pages. Its unit is a metre at the equator alone, so it is turned into degrees.
   */
  WEB_MERCATOR,

  /** UTM or a national grid: metres on the ground, to a few thousandths. */
  METRES,

  /** A map whose unit and scale are unknown. */
  FLAT;

  /** The radius of Web Mercator's sphere, in metres. */
  private static final double EQUATOR = 6_378_137;

  /** The EPSG codes of UTM on WGS 84, ETRS89, NAD83, ED50, GDA94, GDA2020 and SIRGAS 2000. */
  private static final String UTM_CODES =
      "32[67][0-5]\\d|32[67]60|2(58|30)(2[89]|3[0-8])|269([01]\\d|2[0-3])|283(4[89]|5[0-8])|78(4[6-9]|5\\d)|319(6[5-9]|7\\d|8[0-5])";

  /**
   * Those of the grids of Britain, Ireland, France, the Low Countries, the Alps, the North and a
   * few more.
   */
  private static final String NATIONAL_CODES =
      "27700|2157|2154|28992|31370|3812|3146[6-9]|31287|2056|21781|3006|3067|2180|5514|3763|2193|3414";

  /** The system with a name or an EPSG code. Any other projection may stretch the ground. */
  static CoordinateSystem named(String name, List<Point> points, Reading reading) {
    String code = name.replaceFirst("(?s).*\\D(?=\\d++$)", "");
    if (code.matches("3857|3785|900913|102100|102113")) {
      return WEB_MERCATOR;
    }
    if (code.matches(UTM_CODES + "|" + NATIONAL_CODES) || name.matches("(?is).*\\butm\\b.*")) {
      return METRES;
    }
    // We need no register of the other systems: on a map in metres, no network lies so near 0, 0.
    if (code.matches("84|4326|4979") || (!code.matches("[23]\\d{3,4}") && couldBeDegrees(points))) {
      return DEGREES;
    }
    reading.doubt(
        "the coordinate system "
            + Words.quote(name)
            + " is not one that dca knows, so its scale is unknown",
        "convert the points to latitude and longitude");
    return FLAT;
  }

  static boolean couldBeDegrees(List<Point> points) {
    return points.stream().allMatch(at -> Math.abs(at.x()) <= 360 && Math.abs(at.y()) <= 90);
  }

  /** The longitude and latitude of a point on the Web Mercator map. */
  static Point fromWebMercator(Point at) {
    return new Point(
        Math.toDegrees(at.x() / EQUATOR),
        Math.toDegrees(Math.atan(Math.sinh(at.y() / EQUATOR))),
        0);
  }
}
