package dca.suite.planning.report;

import dca.network.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Two ways to keep markers visible where they would hide each other. Lengths are in pixels. */
final class Crowds {
  /** The rounds of pushing: enough for 200 markers on one spot to part. */
  private static final int ROUNDS = 400;

  /** Successive turns by this angle never repeat a direction. */
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private Crowds() {}

  /** The places, pushed {@code gap} apart and kept {@code border} inside the edges of a box. */
  static List<Point> pushedApart(
      List<Point> places, double gap, double border, double width, double height) {
    int size = places.size();
    // Markers on one spot need a direction to part in.
    double[] xs = new double[size];
    double[] ys = new double[size];
    Arrays.setAll(xs, k -> places.get(k).x() + 0.1 * Math.cos(k * GOLDEN_ANGLE));
    Arrays.setAll(ys, k -> places.get(k).y() + 0.1 * Math.sin(k * GOLDEN_ANGLE));
    for (int round = 0; round < ROUNDS; round++) {
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < a; b++) {
          double dx = xs[a] - xs[b];
          double dy = ys[a] - ys[b];
          double distance = Math.sqrt(dx * dx + dy * dy);
          if (distance < gap) {
            double direction = distance > 0 ? Math.atan2(dy, dx) : a * GOLDEN_ANGLE;
            // A slight turn lets a row of markers along the box's edge buckle.
            direction += 0.01;
            double push = Math.min(gap - distance, gap / 4) / 2;
            xs[a] += push * Math.cos(direction);
            ys[a] += push * Math.sin(direction);
            xs[b] -= push * Math.cos(direction);
            ys[b] -= push * Math.sin(direction);
          }
        }
      }
      Arrays.setAll(xs, k -> Math.max(border, Math.min(width - border, xs[k])));
      Arrays.setAll(ys, k -> Math.max(border, Math.min(height - border, ys[k])));
    }
    return IntStream.range(0, size).mapToObj(k -> new Point(xs[k], ys[k], 0)).toList();
  }

  /** The places' indices in groups. Every place is within {@code reach} of its group's first. */
  static List<List<Integer>> grouped(List<Point> places, double reach) {
    record Square(long column, long row) {}
    List<List<Integer>> groups = new ArrayList<>();
    Map<Square, List<List<Integer>>> bySquare = new HashMap<>();
    for (int k = 0; k < places.size(); k++) {
      Point place = places.get(k);
      Square own = new Square((long) (place.x() / reach), (long) (place.y() / reach));
      List<Integer> group =
          IntStream.range(0, 9)
              .mapToObj(near -> new Square(own.column() + near % 3 - 1, own.row() + near / 3 - 1))
              .flatMap(square -> bySquare.getOrDefault(square, List.of()).stream())
              .filter(other -> places.get(other.get(0)).distanceTo(place) <= reach)
              .findFirst()
              .orElseGet(ArrayList::new);
      if (group.isEmpty()) {
        groups.add(group);
        bySquare.computeIfAbsent(own, unused -> new ArrayList<>()).add(group);
      }
      group.add(k);
    }
    return groups;
  }
}
