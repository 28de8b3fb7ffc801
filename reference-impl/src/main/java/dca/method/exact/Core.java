package dca.method.exact;

import dca.demand.Demand;
import dca.network.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is left of a network once the cells are set aside that can always be served last, on K
 * channels. It holds where only conflicts matter.
 *
 * <p>A cell is set aside if its own and its rivals' demand together are at most K, where a rival is
 * a cell in conflict with it. It is also set aside if another cell <i>dominates</i> it: that cell
 * is no rival, needs as many channels, and has all of its rivals, so the two can share channels.
 * The rest falls into parts with no conflict between them. A pass costs O(cells³ / 64) at worst.
 *
 * @param parts the cells of each part, in rising order
 * @param setAside the other cells with demand, in the order in which they can be served
 */
record Core(List<int[]> parts, List<Integer> setAside) {
  static Core of(Network network, Demand demand, int channels) {
    int[] active = demand.activeCells();
    BitSet left = new BitSet();
    BitSet[] rivals = Stream.generate(BitSet::new).limit(network.size()).toArray(BitSet[]::new);
    for (int cell : active) {
      left.set(cell);
      for (int other : active) {
        rivals[cell].set(other, network.conflict(cell, other));
      }
    }
    Deque<Integer> setAside = new ArrayDeque<>();
    for (int before = -1; before < setAside.size(); ) {
      before = setAside.size();
      for (int cell : left.stream().toArray()) {
        long crowd = demand.at(cell) + rivals[cell].stream().mapToLong(demand::at).sum();
        if (crowd <= channels || isDominated(cell, left, rivals, demand)) {
          left.clear(cell);
          rivals[cell].stream().forEach(rival -> rivals[rival].clear(cell));
          setAside.push(cell);
        }
      }
    }
    return new Core(parts(left, rivals), List.copyOf(setAside));
  }

  private static boolean isDominated(int cell, BitSet left, BitSet[] rivals, Demand demand) {
    // No cell is its own rival, so this also drops the cell's rivals.
    BitSet others = (BitSet) left.clone();
    others.clear(cell);
    rivals[cell].stream().forEach(rival -> others.and(rivals[rival]));
    return others.stream().anyMatch(other -> demand.at(other) >= demand.at(cell));
  }

  private static List<int[]> parts(BitSet left, BitSet[] rivals) {
    List<int[]> parts = new ArrayList<>();
    while (!left.isEmpty()) {
      BitSet part = new BitSet();
      part.set(left.nextSetBit(0));
      for (int before = 0; before < part.cardinality(); ) {
        before = part.cardinality();
        for (int cell : part.stream().toArray()) {
          part.or(rivals[cell]);
        }
      }
      left.andNot(part);
      parts.add(part.stream().toArray());
    }
    return parts;
  }
}
