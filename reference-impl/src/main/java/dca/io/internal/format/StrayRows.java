package dca.io.internal.format;

import dca.network.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.stat.StatUtils;

/** Warns of a row that stands far from the others, and would stand among them but for a slip. */
final class StrayRows {
  /**
   * A stray is this many times as far from the middle as the median row, and as its mended self.
   */
  private static final double FAR = 10;

  private static final int MOST_NAMED = 10;

  private record Slip(String name, UnaryOperator<Point> mend) {}

  private static final List<Slip> SLIPS =
      List.of(
          new Slip("its latitude and longitude swapped", at -> new Point(at.y(), at.x(), 0)),
          new Slip("the wrong sign on its longitude", at -> new Point(-at.x(), at.y(), 0)),
          new Slip("the wrong sign on its latitude", at -> new Point(at.x(), -at.y(), 0)));

  private StrayRows() {}

  /** The positions are one for each row, or for links one for each row and then one more. */
  static void warn(CellRows cells, Positions positions, Remarks remarks) {
    List<Point> degrees = positions.degrees();
    if (degrees.size() < 3) {
      return;
    }
    Point middle =
        Positions.inSpace(new Point(median(degrees, Point::x), median(degrees, Point::y), 0));
    double usual = median(positions.places(), middle::distanceTo);
    List<String> strays = new ArrayList<>();
    for (int place = 0; place < degrees.size(); place++) {
      double away = middle.distanceTo(positions.places().get(place));
      for (Slip slip : away > FAR * usual ? SLIPS : List.<Slip>of()) {
        Point mended = Positions.inSpace(slip.mend().apply(degrees.get(place)));
        if (FAR * middle.distanceTo(mended) < away) {
          strays.add(
              "%s stands %s km from the others, and seems to have %s."
                  .formatted(
                      cells.describe(place % cells.rows().size()),
                      Math.round(away / 1000),
                      slip.name()));
          break;
        }
      }
    }
    strays.stream().limit(MOST_NAMED).forEach(remarks::warn);
    if (strays.size() > MOST_NAMED) {
      remarks.warn((strays.size() - MOST_NAMED) + " more rows stand out of place likewise.");
    }
  }

  private static double median(List<Point> points, ToDoubleFunction<Point> value) {
    return StatUtils.percentile(points.stream().mapToDouble(value).toArray(), 50);
  }
}
