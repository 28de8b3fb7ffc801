package dca.plan;

import dca.demand.Demand;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A_t: the channels each cell holds, counted from 1. Immutable, and not necessarily valid. */
@API(status = API.Status.STABLE)
public final class Plan {
  private final int[][] assignment;
  private final int channels;

  private Plan(int[][] assignment, int channels) {
    this.assignment = assignment;
    this.channels = channels;
  }

  /** A plan from one list of channels per cell. */
  public static Plan ofAssignment(int[][] assignment) {
    int[][] sorted =
        Arrays.stream(assignment)
            .map(held -> Arrays.stream(held).sorted().toArray())
            .toArray(int[][]::new);
    return new Plan(
        sorted, (int) Arrays.stream(sorted).flatMapToInt(Arrays::stream).distinct().count());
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
    return new Plan(assignment, channel);
  }

  /** The number of cells. */
  public int size() {
    return assignment.length;
  }

  /** The number of different channels in use (Eq. 6). */
  public int channels() {
    return channels;
  }

  /** The channels of one cell, in rising order. */
  public int[] channelsOf(int cell) {
    return assignment[cell].clone();
  }

  /** The cells on each channel in use, by rising channel. */
  public List<int[]> patterns() {
    Map<Integer, IntStream.Builder> holders = new TreeMap<>();
    for (int cell = 0; cell < size(); cell++) {
      for (int channel : assignment[cell]) {
        holders.computeIfAbsent(channel, unused -> IntStream.builder()).add(cell);
      }
    }
    return holders.values().stream().map(cells -> cells.build().toArray()).toList();
  }

  /** This plan with each cell's highest channels dropped where it holds more than it needs. */
  public Plan trimmedTo(Demand demand) {
    int[][] kept = new int[size()][];
    Arrays.setAll(
        kept,
        cell ->
            Arrays.copyOf(assignment[cell], Math.min(assignment[cell].length, demand.at(cell))));
    return ofPatterns(size(), ofAssignment(kept).patterns());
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
