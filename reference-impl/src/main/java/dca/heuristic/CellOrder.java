package dca.heuristic;

/**
 * Sorts cells stably by falling mean demand in their neighbourhood: a merge sort that allocates
 * nothing.
 */
final class CellOrder {
  private final int[] scanOrder;
  private final int[][] neighbourhoods;
  private final long[] density;
  private final int[] spare;

  CellOrder(int[] scanOrder, int[][] neighbourhoods) {
    this.scanOrder = scanOrder;
    this.neighbourhoods = neighbourhoods;
    density = new long[scanOrder.length];
    spare = new int[scanOrder.length];
  }

  void sort(int[] nearby, int[] cells) {
    for (int cell = 0; cell < cells.length; cell++) {
      density[cell] =
          Double.doubleToRawLongBits((double) nearby[cell] / neighbourhoods[cell].length);
    }
    System.arraycopy(scanOrder, 0, cells, 0, cells.length);
    for (int run = 1; run < cells.length; run *= 2) {
      System.arraycopy(cells, 0, spare, 0, cells.length);
      for (int start = 0; start + run < cells.length; start += 2 * run) {
        merge(start, start + run, Math.min(cells.length, start + 2 * run), cells);
      }
    }
  }

  private void merge(int start, int middle, int end, int[] into) {
    int left = start;
    int right = middle;
    int out = start;
    while (left < middle && right < end) {
      // Arithmetic in place of a branch that no predictor could learn.
      int takeRight = (int) ((density[spare[left]] - density[spare[right]]) >>> 63);
      into[out++] = spare[left + (right - left) * takeRight];
      right += takeRight;
      left += 1 - takeRight;
    }
    while (left < middle) {
      into[out++] = spare[left++];
    }
  }
}
