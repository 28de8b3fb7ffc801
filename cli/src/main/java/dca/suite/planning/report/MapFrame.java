package dca.suite.planning.report;

import dca.network.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Cells' positions in pixels, scaled to fit a laptop's browser window.
 *
 * @param places each cell's place, with y downwards
 * @param spacing the pixels in a cell spacing
 * @param width the width of the box around the places
 * @param height the height of that box
 */
record MapFrame(List<Point> places, double spacing, double width, double height) {
  static final int MAX_WIDTH = 1000;

  /** The map's own height, without the title above and the scale bar below. */
  static final int MAX_HEIGHT = 620;

  /**
   * Fits positions that are given in cell spacings.
   *
   * @param largestSpacing the most pixels per cell spacing, so that a small network is not drawn
   *     huge
   * @param border the free pixels at each edge
   * @param overhang how many spacings a cell reaches past its position
   */
  static MapFrame fitting(
      List<Point> positions, double largestSpacing, double border, double overhang) {
    DoubleSummaryStatistics xs = positions.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = positions.stream().mapToDouble(Point::y).summaryStatistics();
    double across = xs.getMax() - xs.getMin() + 2 * overhang;
    double down = ys.getMax() - ys.getMin() + 2 * overhang;
    double spacing =
        Math.min(
            largestSpacing,
            Math.min((MAX_WIDTH - 2 * border) / across, (MAX_HEIGHT - 2 * border) / down));
    return new MapFrame(
        positions.stream()
            .map(
                at ->
                    new Point(
                        border + spacing * (at.x() - xs.getMin() + overhang),
                        border + spacing * (ys.getMax() - at.y() + overhang),
                        0))
            .toList(),
        spacing,
        2 * border + spacing * across,
        2 * border + spacing * down);
  }
}
