package dca.suite.planning.report;

import dca.io.Inspection;
import dca.suite.common.text.Text;
import java.util.Map;

/**
 * The unit in which a map's scale bar is marked.
 *
 * @param perSpacing the length of a cell spacing in that unit
 * @param unit the unit's name
 */
public record ScaleBar(double perSpacing, String unit) {
  /** For cells whose true size is unknown. */
  public static final ScaleBar IN_SPACINGS = new ScaleBar(1, "cell spacing");

  private static final String METRES = "m";
  private static final double LONGEST_PIXELS = 160;

  /** For a site table: in metres if its unit is known, and else in that of its x and y. */
  public static ScaleBar of(Inspection.Sites sites) {
    return sites
        .metresPerUnit()
        .map(metres -> new ScaleBar(metres * sites.spacing(), METRES))
        .orElse(new ScaleBar(sites.spacing(), "map unit"));
  }

  /** The width and the label of the longest bar that fits and is 1, 2 or 5 times a power of ten. */
  Map<String, Object> at(double pixelsPerSpacing) {
    double longest = LONGEST_PIXELS / pixelsPerSpacing * perSpacing;
    double power = Math.pow(10, Math.floor(Math.log10(longest)));
    double length = power * (longest >= 5 * power ? 5 : longest >= 2 * power ? 2 : 1);
    return Map.of(
        "length", PlanMap.pixels(length / perSpacing * pixelsPerSpacing), "label", label(length));
  }

  private String label(double length) {
    if (unit.equals(METRES)) {
      return length < 1000
          ? Text.significant(length, 1) + " m"
          : Text.significant(length / 1000, 1) + " km";
    }
    return Text.significant(length, 1) + " " + unit + (length == 1 ? "" : "s");
  }
}
