package dca.network.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** On a grid every cell has its neighbours at the same offsets, which are listed once. */
record LatticeNeighbours(Lattice lattice, Gain gain, double budget) implements Neighbours {

  private record Offset(int across, int down, double coupling) {}

  @Override
  public IntFunction<int[]> coupledBy(double share) {
    List<Offset> offsets = offsets(share);
    int[] across = offsets.stream().mapToInt(Offset::across).toArray();
    int[] down = offsets.stream().mapToInt(Offset::down).toArray();
    return cell -> {
      int x = lattice.across(cell);
      int y = lattice.down(cell);
      int[] found = new int[across.length];
      int count = 0;
      for (int k = 0; k < across.length; k++) {
        int other = lattice.cellAt(x + across[k], y + down[k]);
        if (other >= 0) {
          found[count++] = other;
        }
      }
      return count == found.length ? found : Arrays.copyOf(found, count);
    };
  }

  /**
   * The offsets whose coupling is at least {@code share}, strongest first. The gains are the
   * network's own, so that no rounding differs.
   */
  private List<Offset> offsets(double share) {
    Set<Offset> offsets = new LinkedHashSet<>();
    for (int y = 0; y < lattice.rows(); y++) {
      for (int x = 0; x < lattice.width(); x++) {
        if (x + y == 0 || !lattice.isOffset(x, y)) {
          continue;
        }
        double coupling = gain.at(0, lattice.cellAt(x, y)) / budget;
        if (coupling < share) {
          break;
        }
        for (int side : new int[] {-1, 1}) {
          offsets.add(new Offset(side * x, y, coupling));
          offsets.add(new Offset(side * x, -y, coupling));
        }
      }
    }
    return offsets.stream().sorted(Comparator.comparingDouble(each -> -each.coupling())).toList();
  }
}
