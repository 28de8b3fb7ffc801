package dca.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * How to show a network's cells to people. No method sees this.
 *
 * @param names a different name for each cell
 * @param positions each cell's place on a flat map, in cell spacings; empty if unknown
 * @param columns the width of a grid, or 0 if the cells form none
 * @param hexagonal whether a grid's cells are hexagons
 */
public record CellMap(List<String> names, List<Point> positions, int columns, boolean hexagonal) {
  /** A grid, with names such as r2c5. */
  public static CellMap grid(int rows, int columns, boolean hexagonal) {
    List<String> names = new ArrayList<>();
    List<Point> positions = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        names.add("r" + (row + 1) + "c" + (column + 1));
        positions.add(
            hexagonal
                ? new Point(column + row % 2 / 2.0, -row * Math.sqrt(3) / 2, 0)
                : new Point(column, -row, 0));
      }
    }
    return new CellMap(names, positions, columns, hexagonal);
  }

  /** Cells known by number alone, from 1. */
  public static CellMap numbered(int cells) {
    return named(IntStream.rangeClosed(1, cells).mapToObj(Integer::toString).toList(), List.of());
  }

  /** Cells with the user's ids. A repeated id gets #2, #3 and so on. */
  public static CellMap named(List<String> ids, List<Point> positions) {
    Set<String> taken = new HashSet<>(ids);
    Map<String, Integer> seen = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (String id : ids) {
      String name = id;
      if (seen.merge(id, 1, Integer::sum) > 1) {
        name = id + "#" + seen.get(id);
        while (!taken.add(name)) {
          name = id + "#" + seen.merge(id, 1, Integer::sum);
        }
      }
      names.add(name);
    }
    return new CellMap(names, positions, 0, false);
  }
}
