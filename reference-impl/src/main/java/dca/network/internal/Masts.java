package dca.network.internal;

import dca.network.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * How a network's cells share masts. A mast carries several antennas, its sectors, and lists often
 * place these a few metres apart. That gap must not be taken for the cell spacing.
 *
 * @param ofCell the number of each cell's mast, from 0
 * @param count the number of masts
 * @param spacing the median distance from a mast to the nearest other; 1 if there is only one
 * @param groupSpacing the spacing of tight groups that might be masts, and were not taken as such;
 *     0 if there are none
 */
public record Masts(List<Integer> ofCell, int count, double spacing, double groupSpacing) {
  /** The widths of a mast that are tried, in metres: a roof, and then a tower. */
  private static final List<Double> WIDTHS = List.of(50.0, 15.0);

  /**
   * Groups count as masts only if their spacing is at least this multiple of their width. Chance
   * groups of evenly strewn sites stay well below it.
   */
  private static final double APART = 8;

  /** The multiple where there is no unit and no sector column, so shape is the only evidence. */
  private static final double PLAINLY_APART = 30;

  /** The most positions on a mast. More on one roof are taken for a building's own network. */
  private static final int MOST_SECTORS = 12;

  /** Larger groups are towns, unless a unit or a column says that they are masts. */
  private static final int USUAL_SECTORS = 3;

  /**
   * Merging must raise the spacing by this factor. Below it few masts have scattered sectors, and
   * the spacing of the unmerged positions is kept.
   */
  private static final double NOTABLE = 1.1;

  /**
   * Positions joined into groups.
   *
   * @param members the positions of each group
   * @param spacing the median distance between their centres
   * @param width the median width of a group of several positions
   * @param size the median number of positions in such a group
   */
  private record Groups(List<List<Point>> members, double spacing, double width, double size) {}

  /** Finds the masts. A table is sectored if a column names sectors or their directions. */
  public static Masts of(Positions positions, boolean sectored) {
    List<Point> distinct = positions.places().stream().distinct().toList();
    double plain = Spacings.median(distinct);
    ToDoubleFunction<Point> axis = longestAxis(distinct);
    List<Point> sorted = sorted(distinct, axis);
    double groupSpacing = 0;
    boolean known = positions.metresPerUnit().isPresent();
    for (double metres : positions.metresPerUnit().map(List::of).orElse(List.of(1.0, 1000.0))) {
      for (double width : WIDTHS) {
        Groups groups = groups(sorted, axis, width / metres).orElse(null);
        if (groups == null || groups.spacing() < APART * groups.width()) {
          continue;
        }
        boolean narrow = groups.width() * metres <= WIDTHS.get(1);
        boolean plainly =
            groups.spacing() >= PLAINLY_APART * groups.width()
                && groups.spacing() * metres >= 2 * WIDTHS.get(0);
        boolean notable = groups.spacing() > NOTABLE * plain;
        // Two or three towns far apart have that shape too, but more sites each than there are
        // towns.
        boolean masts =
            (known || sectored)
                ? (narrow || groups.size() <= MOST_SECTORS)
                : (plainly && groups.members().size() >= Math.max(3, groups.size()));
        if (masts) {
          return of(positions, groups.members(), notable ? groups.spacing() : plain, 0);
        }
        if (groupSpacing == 0
            && groups.spacing() > APART * plain
            && groups.size() <= USUAL_SECTORS) {
          groupSpacing = groups.spacing();
        }
      }
    }
    return of(positions, distinct.stream().map(List::of).toList(), plain, groupSpacing);
  }

  private static Masts of(
      Positions positions, List<List<Point>> masts, double spacing, double groupSpacing) {
    Map<Point, Integer> numbers = new HashMap<>();
    for (int mast = 0; mast < masts.size(); mast++) {
      for (Point place : masts.get(mast)) {
        numbers.put(place, mast);
      }
    }
    List<Integer> ofCell = positions.places().stream().map(numbers::get).toList();
    return new Masts(ofCell, masts.size(), spacing, groupSpacing);
  }

  /** The centre of each mast, given a place for each cell. */
  public List<Point> centres(List<Point> places) {
    List<List<Point>> members = Stream.<List<Point>>generate(ArrayList::new).limit(count).toList();
    for (int cell = 0; cell < places.size(); cell++) {
      members.get(ofCell.get(cell)).add(places.get(cell));
    }
    return members.stream().map(Masts::centre).toList();
  }

  /**
   * Each position joins a group whose first position is within {@code reach}, or starts a new
   * group. Empty if no two positions join, or all do.
   */
  private static Optional<Groups> groups(
      List<Point> sorted, ToDoubleFunction<Point> axis, double reach) {
    List<List<Point>> groups = new ArrayList<>();
    int firstInReach = 0;
    for (Point place : sorted) {
      while (firstInReach < groups.size()
          && axis.applyAsDouble(place) - axis.applyAsDouble(groups.get(firstInReach).get(0))
              > reach) {
        firstInReach++;
      }
      int group = firstInReach;
      while (group < groups.size() && groups.get(group).get(0).distanceTo(place) > reach) {
        group++;
      }
      if (group == groups.size()) {
        groups.add(new ArrayList<>(1));
      }
      groups.get(group).add(place);
    }
    List<List<Point>> shared = groups.stream().filter(group -> group.size() > 1).toList();
    if (shared.isEmpty() || groups.size() == 1) {
      return Optional.empty();
    }
    return Optional.of(
        new Groups(
            groups,
            Spacings.median(groups.stream().map(Masts::centre).toList()),
            median(shared.stream().mapToDouble(Masts::width)),
            median(shared.stream().mapToDouble(List::size))));
  }

  private static double width(List<Point> group) {
    return group.stream().mapToDouble(group.get(0)::distanceTo).max().orElseThrow();
  }

  private static Point centre(List<Point> group) {
    if (group.size() == 1) {
      return group.get(0);
    }
    ToDoubleFunction<ToDoubleFunction<Point>> mean =
        axis -> group.stream().mapToDouble(axis).average().orElseThrow();
    return new Point(
        mean.applyAsDouble(Point::x), mean.applyAsDouble(Point::y), mean.applyAsDouble(Point::z));
  }

  private static double median(DoubleStream values) {
    return StatUtils.percentile(values.toArray(), 50);
  }

  /** The axis of greatest extent. Sorted along it, a position need be compared with few others. */
  private static ToDoubleFunction<Point> longestAxis(List<Point> places) {
    return Collections.max(
        List.<ToDoubleFunction<Point>>of(Point::x, Point::y, Point::z),
        Comparator.comparingDouble(axis -> Positions.range(places, axis)));
  }

  /** In an order that does not depend on the file's. */
  private static List<Point> sorted(List<Point> places, ToDoubleFunction<Point> axis) {
    return places.stream()
        .sorted(
            Comparator.comparingDouble(axis)
                .thenComparingDouble(Point::x)
                .thenComparingDouble(Point::y)
                .thenComparingDouble(Point::z))
        .toList();
  }
}
