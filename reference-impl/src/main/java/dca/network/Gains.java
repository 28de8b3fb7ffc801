package dca.network;

import dca.network.internal.Lattice;
import dca.network.internal.Placement;
import dca.network.internal.Stations;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * S(i,j) for every pair of cells.
 *
 * <p>A lookup is {@code table[receiverKey + transmitterKey]}. The keys let one final class serve a
 * full matrix, a grid that stores one gain per offset, and any subset of either, so that hot loops
 * make no virtual call. A network too large to tabulate computes each gain when asked.
 *
 * <p>Gains have a {@link Placement} only if they were computed from it, so the two cannot disagree.
 */
@SuppressWarnings("ArrayRecordComponent")
record Gains(
    double @Nullable [] table,
    Formula formula,
    int[] receiverKey,
    int[] transmitterKey,
    @Nullable Placement placement)
    implements RadioModel {
  /** A table of this many cells takes 50 MB. */
  private static final int MAX_TABULATED_CELLS = 2500;

  /** The signal at one cell from another's transmitter. */
  interface Formula {
    double gain(int at, int from);
  }

  /** The gains of a grid. It stores one for each offset: a few numbers per cell, not n². */
  static Gains onLattice(Lattice lattice, Radio radio) {
    int size = lattice.rows() * lattice.columns();
    int reachX = IntStream.range(0, size).map(lattice::across).max().orElseThrow();
    int reachY = lattice.rows() - 1;
    int width = 2 * reachX + 1;
    double[] table = new double[(2 * reachY + 1) * width];
    for (int index = 0; index < table.length; index++) {
      int row = index / width;
      double down = (row - reachY) * lattice.unitDown();
      double across = (index % width - reachX) * lattice.unitAcross();
      table[index] = radio.signal(Math.sqrt(down * down + across * across));
    }
    int centre = table.length / 2;
    table[centre] = radio.signal(radio.ownDistance());
    int[] place =
        IntStream.range(0, size)
            .map(cell -> lattice.down(cell) * width + lattice.across(cell))
            .toArray();
    return tabulated(
        table,
        Arrays.stream(place).map(at -> centre + at).toArray(),
        Arrays.stream(place).map(from -> -from).toArray(),
        lattice);
  }

  private static Gains tabulated(
      double[] table, int[] receiverKey, int[] transmitterKey, @Nullable Placement placement) {
    return new Gains(table, (at, from) -> table[at + from], receiverKey, transmitterKey, placement);
  }

  static Gains of(RadioModel model) {
    if (model instanceof PowerLawModel law) {
      return of(law.size(), law::gain, law.sites);
    }
    if (model instanceof Stations stations) {
      return of(stations.size(), stations::gain, stations);
    }
    return of(
        model.size(),
        (at, from) -> {
          double gain = model.gain(at, from);
          // A sum with NaN in it would never exceed a budget.
          if (!(gain >= 0)) {
            throw new IllegalArgumentException(
                "the gain at cell %s from cell %s must be 0 or more, but is %s"
                    .formatted(at, from, gain));
          }
          return gain;
        });
  }

  static Gains of(int size, Formula formula) {
    return of(size, formula, null);
  }

  private static Gains of(int size, Formula formula, @Nullable Placement placement) {
    int[] cells = IntStream.range(0, size).toArray();
    if (size > MAX_TABULATED_CELLS) {
      return new Gains(null, formula, cells, cells, placement);
    }
    double[] table = new double[size * size];
    Arrays.setAll(table, index -> formula.gain(index / size, index % size));
    return tabulated(
        table, Arrays.stream(cells).map(cell -> cell * size).toArray(), cells, placement);
  }

  @Override
  public int size() {
    return receiverKey.length;
  }

  @Override
  public double gain(int at, int from) {
    return table != null
        ? table[receiverKey[at] + transmitterKey[from]]
        : formula.gain(receiverKey[at], transmitterKey[from]);
  }

  Gains restrictedTo(int[] cells) {
    if (table == null) {
      return of(cells.length, (at, from) -> gain(cells[at], cells[from]));
    }
    return tabulated(
        table,
        Arrays.stream(cells).map(cell -> receiverKey[cell]).toArray(),
        Arrays.stream(cells).map(cell -> transmitterKey[cell]).toArray(),
        null);
  }
}
