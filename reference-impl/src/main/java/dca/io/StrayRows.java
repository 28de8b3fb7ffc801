package dca.io;

import dca.io.internal.text.Words;
import dca.network.Point;
import dca.network.internal.Positions;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Refuses a row that stands far from the others, and would stand among them but for a slip. */
final class StrayRows {
  /**
   * A stray is this many times as far from the middle as the median row, and as its mended self.
   */
  private static final double FAR = 10;

  /** In metres. Nearer than this, a row may truly lie across the meridian or an axis. */
  private static final double LEAST_DISTANCE = 50_000;

  private record Slip(String name, UnaryOperator<Point> mend) {}

  private static final List<Slip> SLIPS =
      List.of(
          new Slip("its two coordinates swapped", at -> new Point(at.y(), at.x(), 0)),
          new Slip("the wrong sign on a coordinate", at -> new Point(-at.x(), at.y(), 0)),
          new Slip("the wrong sign on a coordinate", at -> new Point(at.x(), -at.y(), 0)),
          new Slip("its decimal point misplaced", at -> new Point(10 * at.x(), at.y(), 0)),
          new Slip("its decimal point misplaced", at -> new Point(at.x(), 10 * at.y(), 0)),
          new Slip("the wrong sign on both coordinates", at -> new Point(-at.x(), -at.y(), 0)));

  private StrayRows() {}

  static void check(CellRows cells, Reading reading) {
    List<Point> places = cells.positions.places();
    boolean flat = cells.positions.degrees().isEmpty();
    List<Point> written = flat ? places : cells.positions.degrees();
    if (places.stream().distinct().limit(3).count() < 3) {
      return;
    }
    // The middle is a row, so that it is a true place even if half of the rows have slipped.
    double middleX = lowerMedian(written, Point::x);
    Point middle =
        places.get(
            IntStream.range(0, places.size())
                .filter(place -> written.get(place).x() == middleX)
                .findFirst()
                .orElseThrow());
    double near =
        Math.max(
            FAR * lowerMedian(places, middle::distanceTo),
            LEAST_DISTANCE / cells.positions.metresPerUnit().orElse(1.0));
    for (int place = 0; place < places.size(); place++) {
      double away = middle.distanceTo(places.get(place));
      if (away <= near) {
        continue;
      }
      Point at = written.get(place);
      Optional<String> slip =
          at.x() == at.y() && at.x() <= 0
              ? Optional.of("%1$s, %1$s in place of a position".formatted(Words.number(at.x())))
              : SLIPS.stream()
                  .filter(
                      each ->
                          FAR
                                  * middle.distanceTo(
                                      flat
                                          ? each.mend().apply(at)
                                          : Positions.inSpace(each.mend().apply(at)))
                              < away)
                  .map(Slip::name)
                  .findFirst();
      if (slip.isPresent()) {
        reading.doubt(
            "%s stands far from the others, and seems to have %s"
                .formatted(cells.describe(place % cells.rows.size()), slip.get()),
            "mend the row");
        return;
      }
    }
  }

  private static double lowerMedian(List<Point> points, ToDoubleFunction<Point> value) {
    return points.stream().mapToDouble(value).sorted().toArray()[(points.size() - 1) / 2];
  }
}
