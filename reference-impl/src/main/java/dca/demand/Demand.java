package dca.demand;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** D_t: the number of channels each cell needs at one step. Immutable. */
public final class Demand {
  private final int[] units;

  private Demand(int[] units) {
    if (Arrays.stream(units).anyMatch(count -> count < 0)) {
      throw new IllegalArgumentException("demand cannot be negative");
    }
    this.units = units;
  }

  /** Demand cell by cell, in the network's order. */
  public static Demand of(int... units) {
    return new Demand(units.clone());
  }

  /** The same demand in every cell. */
  public static Demand uniform(int cells, int units) {
    return new Demand(IntStream.range(0, cells).map(cell -> units).toArray());
  }

  /** The number of cells. */
  public int size() {
    return units.length;
  }

  /** One cell's demand. */
  public int at(int cell) {
    return units[cell];
  }

  /** The demand of all cells together. */
  public int total() {
    return Arrays.stream(units).reduce(0, Math::addExact);
  }

  /** The demand of some cells together. */
  public int total(int[] cells) {
    return Arrays.stream(cells).map(this::at).sum();
  }

  /** The cells that need a channel. */
  public int[] activeCells() {
    return IntStream.range(0, size()).filter(cell -> units[cell] > 0).toArray();
  }

  /** The demand of the given cells alone, renumbered in the order given. */
  public Demand restrictedTo(int[] cells) {
    return new Demand(Arrays.stream(cells).map(this::at).toArray());
  }

  /** A copy of the numbers. */
  public int[] toArray() {
    return units.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Demand demand && Arrays.equals(units, demand.units);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(units);
  }

  @Override
  public String toString() {
    return Arrays.toString(units);
  }
}
