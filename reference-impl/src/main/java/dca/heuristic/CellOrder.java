package dca.heuristic;

import java.util.Arrays;
import java.util.Comparator;

/** Sorts cells stably by falling mean demand in their neighbourhood. */
final class CellOrder {
  private final int[] scanOrder;
  private final int[][] neighbourhoods;

  CellOrder(int[] scanOrder, int[][] neighbourhoods) {
    this.scanOrder = scanOrder;
    this.neighbourhoods = neighbourhoods;
  }

  void sort(int[] nearby, int[] into) {
    int[] sorted =
        Arrays.stream(scanOrder)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    cell -> -(double) nearby[cell] / neighbourhoods[cell].length))
            .mapToInt(Integer::intValue)
            .toArray();
    System.arraycopy(sorted, 0, into, 0, into.length);
  }
}
