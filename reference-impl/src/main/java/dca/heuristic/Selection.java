package dca.heuristic;

/** Finds the element that a stable sort would put at a given rank, in linear expected time. */
final class Selection {
  private final long[] keys;
  private final long[] spare;

  Selection(int capacity) {
    keys = new long[capacity];
    spare = new long[capacity];
  }

  /** The index of that element among the first {@code count} values, none of them negative. */
  int indexOfRank(double[] values, int count, int rank) {
    // The bits of a double that is not negative sort as it does, and compare without a branch.
    for (int k = 0; k < count; k++) {
      keys[k] = Double.doubleToRawLongBits(values[k]);
    }
    if (rank == 0 || rank == count - 1) {
      return indexOfExtreme(count, rank == 0);
    }
    int size = count;
    int wanted = rank;
    while (true) {
      long pivot = keys[size / 2];
      int below = 0;
      int above = 0;
      for (int k = 0; k < size; k++) {
        long key = keys[k];
        keys[below] = key;
        spare[above] = key;
        below += (int) ((key - pivot) >>> 63);
        above += (int) ((pivot - key) >>> 63);
      }
      if (wanted < below) {
        size = below;
      } else if (wanted >= size - above) {
        wanted -= size - above;
        size = above;
        System.arraycopy(spare, 0, keys, 0, size);
      } else {
        return occurrence(values, Double.longBitsToDouble(pivot), wanted - below);
      }
    }
  }

  /** The first of the least keys, or the last of the greatest. */
  private int indexOfExtreme(int count, boolean least) {
    long extreme = keys[0];
    for (int k = 1; k < count; k++) {
      extreme = least ? Math.min(extreme, keys[k]) : Math.max(extreme, keys[k]);
    }
    int index = least ? 0 : count - 1;
    while (keys[index] != extreme) {
      index += least ? 1 : -1;
    }
    return index;
  }

  private static int occurrence(double[] values, double value, int skip) {
    int left = skip;
    for (int k = 0; ; k++) {
      if (values[k] == value && left-- == 0) {
        return k;
      }
    }
  }
}
