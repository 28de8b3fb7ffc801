package dca.plan;

import dca.plan.internal.ReusePattern;
import dca.time.Deadline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Renumbers a plan's channels so that as few calls as possible move between two steps. */
public final class Relabelling {
  /** Up to this many pairs of an old and a new channel, a matching is too quick to cut short. */
  private static final int QUICK_PAIRS = 40_000;

  private Relabelling() {}

  /** Whether renumbering a plan like this one is so quick that it needs no time of its own. */
  public static boolean isQuick(Plan plan) {
    return (long) plan.channels() * plan.channels() <= QUICK_PAIRS;
  }

  /**
   * The calls that change channel. In each cell, that is the smaller of its two numbers of
   * channels, less the channels that it holds in both plans.
   */
  public static int reassignments(Plan before, Plan after) {
    int moved = 0;
    for (int cell = 0; cell < after.size(); cell++) {
      int[] old = before.channelsOf(cell);
      int[] now = after.channelsOf(cell);
      moved +=
          Math.min(old.length, now.length)
              - (int)
                  Arrays.stream(now)
                      .filter(channel -> Arrays.binarySearch(old, channel) >= 0)
                      .count();
    }
    return moved;
  }

  /**
   * The numbering of {@code after} that keeps the most assignments of {@code before}: a
   * maximum-weight matching of old channels to new ones. It uses numbers from 1 to {@code highest},
   * which must be at least the channels of {@code after}.
   */
  public static Plan closestWithin(Plan before, Plan after, int highest) {
    return closestWithin(before, after, highest, Deadline.never());
  }

  /** The same, but with many channels the deadline may leave a numbering that moves more calls. */
  public static Plan closestWithin(Plan before, Plan after, int highest, Deadline deadline) {
    List<int[]> patterns = after.patterns();
    // No number above these keeps a call, or is needed.
    int[][] placed =
        new int[Math.min(highest, Math.max(before.highestChannel(), patterns.size()))][];
    List<int[]> old = holdersByChannel(before, placed.length);
    List<int[]> loose = placeUnchanged(old, patterns, placed);
    int[] free =
        IntStream.range(0, placed.length).filter(channel -> placed[channel] == null).toArray();
    int[][] held = new int[before.size()][];
    Arrays.setAll(
        held,
        cell ->
            Arrays.stream(before.channelsOf(cell))
                .map(number -> Arrays.binarySearch(free, number - 1))
                .filter(index -> index >= 0)
                .toArray());
    boolean quick = (long) free.length * loose.size() <= QUICK_PAIRS;
    int[] chosen =
        OverlapMatching.of(held, free.length, loose, quick ? Deadline.never() : deadline);
    Arrays.stream(free).forEach(channel -> placed[channel] = new int[0]);
    IntStream.range(0, chosen.length).forEach(k -> placed[free[chosen[k]]] = loose.get(k));
    int[] numbers =
        IntStream.rangeClosed(1, placed.length)
            .filter(number -> placed[number - 1].length > 0)
            .toArray();
    return Plan.ofPatterns(after.size(), Arrays.asList(placed))
        .renumbered(number -> numbers[number - 1]);
  }

  /** The holders of channels 1 to {@code channels}. A channel may have none. */
  private static List<int[]> holdersByChannel(Plan plan, int channels) {
    List<IntStream.Builder> holders = Stream.generate(IntStream::builder).limit(channels).toList();
    for (int cell = 0; cell < plan.size(); cell++) {
      for (int number : plan.channelsOf(cell)) {
        if (number >= 1 && number <= channels) {
          holders.get(number - 1).add(cell);
        }
      }
    }
    return holders.stream().map(cells -> cells.build().toArray()).toList();
  }

  /**
   * Gives each unchanged pattern its old channel, and returns the other patterns. Doing that first
   * loses nothing, and keeps the matching small at high demand.
   */
  private static List<int[]> placeUnchanged(List<int[]> old, List<int[]> patterns, int[][] placed) {
    Map<ReusePattern, Deque<Integer>> channelsByPattern = new HashMap<>();
    for (int channel = 0; channel < old.size(); channel++) {
      channelsByPattern
          .computeIfAbsent(new ReusePattern(old.get(channel)), unused -> new ArrayDeque<>())
          .add(channel);
    }
    List<int[]> loose = new ArrayList<>();
    for (int[] pattern : patterns) {
      Deque<Integer> same = channelsByPattern.get(new ReusePattern(pattern));
      if (same == null || same.isEmpty()) {
        loose.add(pattern);
      } else {
        placed[same.remove()] = pattern;
      }
    }
    return loose;
  }
}
