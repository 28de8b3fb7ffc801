package dca.plan;

import dca.demand.Demand;
import dca.network.Network;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The checker's own answer to "can K channels serve these cells?" It tries every assignment, by
 * backtracking.
 *
 * <p>It picks a cell that is still short, and gives it each channel that it could join in turn. A
 * channel that has had its turn is not offered to that cell again, since every plan with it has
 * been tried. Empty channels are all alike, so only one of them is tried.
 */
final class ExhaustiveAssignment {
  /** A cell's channels are the bits of one long. */
  private static final int MAX_CHANNELS = Long.SIZE - 1;

  /** The search recurses once for each call, and keeps a number for each call and cell: 32 MB. */
  private static final int MAX_CALLS = 2000;

  private final Deadline deadline;
  private final double[][] gains;
  private final double[] limits;
  private final int[] unmet;

  /** By cell: the cells with which it cannot share a channel even alone. */
  private final int[][] rivals;

  /** By cell: how many of its rivals are still short. It only guides the choice of a cell. */
  private final int[] shortRivals;

  /** By channel: its holders. */
  private final int[][] holders;

  private final int[] sizes;
  private boolean outOfTime;

  /** A search that {@link #canTry} allows. */
  ExhaustiveAssignment(
      Network network, Demand demand, int[] part, int channels, Deadline deadline) {
    this.deadline = deadline;
    int[] cells = Arrays.stream(part).filter(cell -> demand.at(cell) > 0).toArray();
    gains = new double[cells.length][];
    Arrays.setAll(
        gains,
        at -> Arrays.stream(cells).mapToDouble(from -> network.gain(cells[at], from)).toArray());
    limits = Arrays.stream(cells).mapToDouble(cell -> Tolerance.limit(network, cell)).toArray();
    unmet = Arrays.stream(cells).map(demand::at).toArray();
    rivals = new int[cells.length][];
    Arrays.setAll(
        rivals,
        a ->
            IntStream.range(0, cells.length)
                .filter(b -> a != b && (gains[a][b] > limits[a] || gains[b][a] > limits[b]))
                .toArray());
    shortRivals = Arrays.stream(rivals).mapToInt(cellsRivals -> cellsRivals.length).toArray();
    holders = new int[channels][cells.length];
    sizes = new int[channels];
  }

  /** Whether the search would fit in memory. */
  static boolean canTry(Demand demand, int[] part, int channels) {
    return channels <= MAX_CHANNELS && Arrays.stream(part).mapToLong(demand::at).sum() <= MAX_CALLS;
  }

  /** Whether the deadline cut the search short, so that a "no" means nothing. */
  boolean outOfTime() {
    return outOfTime;
  }

  /** Whether every cell's demand can be met. */
  boolean canServe() {
    long[] offered = new long[unmet.length];
    Arrays.fill(offered, (1L << sizes.length) - 1);
    return canServe(offered);
  }

  /** {@code offered} has the channels that each cell might still join, and may be changed. */
  private boolean canServe(long[] offered) {
    int cell = hardestToServe(offered);
    if (cell < 0) {
      return true;
    }
    outOfTime |= deadline.expired();
    while (Long.bitCount(offered[cell]) >= unmet[cell] && !outOfTime) {
      int channel = Long.numberOfTrailingZeros(offered[cell]);
      offered[cell] &= ~(1L << channel);
      if (canServeWith(cell, channel, offered.clone())) {
        return true;
      }
      // Channels fill from the lowest, so those that are still offered are empty as well.
      if (sizes[channel] == 0) {
        break;
      }
    }
    return false;
  }

  private boolean canServeWith(int cell, int channel, long[] offered) {
    holders[channel][sizes[channel]++] = cell;
    int served = --unmet[cell] == 0 ? 1 : 0;
    for (int rival : rivals[cell]) {
      offered[rival] &= ~(1L << channel);
      shortRivals[rival] -= served;
    }
    boolean met = isValid(channel) && canServe(offered);
    for (int rival : rivals[cell]) {
      shortRivals[rival] += served;
    }
    unmet[cell]++;
    sizes[channel]--;
    return met;
  }

  /** Whether every holder of a channel bears the others. */
  private boolean isValid(int channel) {
    int[] cells = holders[channel];
    int size = sizes[channel];
    for (int k = 0; k < size; k++) {
      int cell = cells[k];
      double sum = 0;
      for (int other = 0; other < size; other++) {
        sum += other == k ? 0 : gains[cell][cells[other]];
      }
      boolean over =
          Tolerance.tooClose(sum, size, limits[cell])
              ? Tolerance.exactlyOver(
                  Arrays.stream(cells, 0, size)
                      .filter(other -> other != cell)
                      .mapToDouble(other -> gains[cell][other]),
                  limits[cell])
              : sum > limits[cell];
      if (over) {
        return false;
      }
    }
    return true;
  }

  /**
   * Any cell that is short would do. The one with the fewest channels to spare, and then the most
   * rivals that are short, is quickest. It is -1 if no cell is short.
   */
  private int hardestToServe(long[] offered) {
    int hardest = -1;
    int fewest = Integer.MAX_VALUE;
    for (int cell = 0; cell < unmet.length; cell++) {
      int spare = Long.bitCount(offered[cell]) - unmet[cell];
      if (unmet[cell] > 0
          && (spare < fewest || (spare == fewest && shortRivals[cell] > shortRivals[hardest]))) {
        hardest = cell;
        fewest = spare;
      }
    }
    return hardest;
  }
}
