package dca.network.internal;

/**
 * The placement of a grid, whose cells have whole-number coordinates x and y. Among hexagons x
 * counts half cells, so x and y are both even or both odd.
 *
 * <p>A network on a lattice promises more than other placements: all its cells have the same
 * budget, and a gain depends only on the offset between two cells.
 *
 * @param rows the height in cells
 * @param columns the width in cells
 * @param hexagonal whether every second row lies half a cell to the right
 * @param pathLossExponent α
 */
public record Lattice(int rows, int columns, boolean hexagonal, double pathLossExponent)
    implements Placement {
  /** The distance between two rows of hexagons. */
  private static final double HEXAGON_ROW = Math.sqrt(3) / 2;

  /** Refuses an empty grid. */
  public Lattice {
    if (rows < 1 || columns < 1) {
      throw new IllegalArgumentException("a grid needs at least one row and one column");
    }
  }

  /** A cell's x. */
  public int across(int cell) {
    return hexagonal ? 2 * (cell % columns) + cell / columns % 2 : cell % columns;
  }

  /** A cell's y. */
  public int down(int cell) {
    return cell / columns;
  }

  /** One more than the largest x. */
  public int width() {
    return hexagonal ? 2 * columns : columns;
  }

  /** The length of one step in x. */
  public double unitAcross() {
    return hexagonal ? 0.5 : 1;
  }

  /** The length of one step in y. */
  public double unitDown() {
    return hexagonal ? HEXAGON_ROW : 1;
  }

  /** Whether two cells can lie {@code across} apart in x and {@code down} apart in y. */
  public boolean isOffset(int across, int down) {
    return !hexagonal || (across + down) % 2 == 0;
  }

  /** The length of an offset. */
  public double distance(int across, int down) {
    return Math.hypot(across * unitAcross(), down * unitDown());
  }

  /**
   * The cell whose x is {@code across} and whose y is {@code down}, or -1 if that is off the grid.
   */
  public int cellAt(int across, int down) {
    if (across < 0 || across >= width() || down < 0 || down >= rows) {
      return -1;
    }
    return down * columns + (hexagonal ? across >> 1 : across);
  }

  @Override
  public double coordinate(int cell, int axis) {
    return switch (axis) {
      case 0 -> across(cell) * unitAcross();
      case 1 -> down(cell) * unitDown();
      default -> 0;
    };
  }

  @Override
  public double power(int cell) {
    return 1;
  }

  @Override
  public double exponent(int cell) {
    return pathLossExponent;
  }
}
