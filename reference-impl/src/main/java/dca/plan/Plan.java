package dca.plan;

import dca.demand.Demand;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A_t: the channels each cell holds, counted from 1. Immutable, and not necessarily valid. */
public final class Plan {
  /**
   * A simulation makes millions of plans, so channels are counted in a bit set if no number exceeds
   * this.
   */
  private static final int MOST_FOR_BIT_SET = 1 << 16;

  private final int[][] assignment;
  private final int channels;
  private final int highest;

  private Plan(int[][] assignment, int channels, int highest) {
    this.highest = highest;
    this.assignment = assignment;
    this.channels = channels;
  }

  /** A plan from one list of channels per cell. */
  public static Plan ofAssignment(int[][] assignment) {
    int[][] sorted = new int[assignment.length][];
    int highest = 0;
    int lowest = 1;
    for (int cell = 0; cell < sorted.length; cell++) {
      int[] held = assignment[cell].clone();
      Arrays.sort(held);
      sorted[cell] = held;
      if (held.length > 0) {
        lowest = Math.min(lowest, held[0]);
        highest = Math.max(highest, held[held.length - 1]);
      }
    }
    return new Plan(sorted, distinct(sorted, lowest >= 0 && highest <= MOST_FOR_BIT_SET), highest);
  }

  private static int distinct(int[][] assignment, boolean small) {
    if (!small) {
      return (int) Arrays.stream(assignment).flatMapToInt(Arrays::stream).distinct().count();
    }
    BitSet used = new BitSet();
    for (int[] held : assignment) {
      for (int channel : held) {
        used.set(channel);
      }
    }
    return used.cardinality();
  }

  /** A plan that gives each non-empty pattern, a set of cells, the next channel. */
  public static Plan ofPatterns(int cells, List<int[]> patterns) {
    int[] held = new int[cells];
    for (int[] pattern : patterns) {
      for (int cell : pattern) {
        held[cell]++;
      }
    }
    int[][] assignment = new int[cells][];
    for (int cell = 0; cell < cells; cell++) {
      assignment[cell] = new int[held[cell]];
      held[cell] = 0;
    }
    int channel = 0;
    for (int[] pattern : patterns) {
      channel += pattern.length > 0 ? 1 : 0;
      for (int cell : pattern) {
        assignment[cell][held[cell]++] = channel;
      }
    }
    return new Plan(assignment, channel, channel);
  }

  /** The number of cells. */
  public int size() {
    return assignment.length;
  }

  /** The number of different channels in use (Eq. 6). */
  public int channels() {
    return channels;
  }

  /** The highest channel number, or 0. It exceeds {@link #channels} where a number is left out. */
  public int highestChannel() {
    return highest;
  }

  /**
   * This plan with each channel under a new number. A channel whose new number is under 1 is left
   * out.
   */
  public Plan renumbered(IntUnaryOperator numbers) {
    int[][] result = new int[size()][];
    for (int cell = 0; cell < result.length; cell++) {
      int[] held = new int[assignment[cell].length];
      int kept = 0;
      for (int channel : assignment[cell]) {
        held[kept] = numbers.applyAsInt(channel);
        kept += held[kept] > 0 ? 1 : 0;
      }
      result[cell] = kept == held.length ? held : Arrays.copyOf(held, kept);
    }
    return ofAssignment(result);
  }

  /** This plan without the channels above {@code highest}. */
  public Plan within(int highest) {
    return channels <= highest && isNumberedFromOne()
        ? this
        : renumbered(number -> number <= highest ? number : 0);
  }

  /** The channels of one cell, in rising order. */
  public int[] channelsOf(int cell) {
    return assignment[cell].clone();
  }

  /** How many channels a cell lists. */
  int countOf(int cell) {
    return assignment[cell].length;
  }

  /** The numbers of the channels in use, in rising order. */
  int[] numbers() {
    return isNumberedFromOne()
        ? IntStream.rangeClosed(1, channels).toArray()
        : Arrays.stream(assignment).flatMapToInt(Arrays::stream).distinct().sorted().toArray();
  }

  /** Whether the channels in use are 1, 2, 3 and so on. */
  private boolean isNumberedFromOne() {
    for (int[] held : assignment) {
      if (held.length > 0 && held[0] < 1) {
        return false;
      }
    }
    return channels == highest;
  }

  /** The cells on each channel in use, by rising channel. */
  public List<int[]> patterns() {
    int[] numbers = numbers();
    IntUnaryOperator place =
        isNumberedFromOne() ? number -> number - 1 : number -> Arrays.binarySearch(numbers, number);
    int[] counts = new int[channels];
    for (int[] held : assignment) {
      for (int number : held) {
        counts[place.applyAsInt(number)]++;
      }
    }
    int[][] holders = new int[channels][];
    Arrays.setAll(holders, index -> new int[counts[index]]);
    for (int cell = size() - 1; cell >= 0; cell--) {
      for (int number : assignment[cell]) {
        int index = place.applyAsInt(number);
        holders[index][--counts[index]] = cell;
      }
    }
    return List.of(holders);
  }

  /** This plan with each cell's highest channels dropped where it holds more than it needs. */
  public Plan trimmedTo(Demand demand) {
    return ofPatterns(size(), lowest(demand).patterns());
  }

  /** {@link #trimmedTo}, with no channel renumbered. For this library's own methods. */
  public Plan lowest(Demand demand) {
    int[][] kept = new int[size()][];
    Arrays.setAll(
        kept,
        cell ->
            Arrays.copyOf(assignment[cell], Math.min(assignment[cell].length, demand.at(cell))));
    return ofAssignment(kept);
  }

  /** Total demand over channels used (Section 3.6.2); 0 where no channel is used. */
  public double reuse(Demand demand) {
    return channels == 0 ? 0 : (double) demand.total() / channels;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plan plan && Arrays.deepEquals(assignment, plan.assignment);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(assignment);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(assignment);
  }
}
