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
      moved += Math.min(old.length, now.length);
      for (int channel : now) {
        moved -= Arrays.binarySearch(old, channel) >= 0 ? 1 : 0;
      }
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
    // The free channels, counted from 1. A search that fails gives a number under 0.
    Plan onFree = before.renumbered(number -> Arrays.binarySearch(free, number - 1) + 1);
    int[][] held = new int[before.size()][];
    for (int cell = 0; cell < held.length; cell++) {
      int[] own = onFree.channelsOf(cell);
      Arrays.setAll(own, place -> own[place] - 1);
      held[cell] = own;
    }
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
    int[][] holders = new int[channels][0];
    int[] numbers = plan.numbers();
    List<int[]> patterns = plan.patterns();
    for (int index = 0; index < numbers.length; index++) {
      if (numbers[index] >= 1 && numbers[index] <= channels) {
        holders[numbers[index] - 1] = patterns.get(index);
      }
    }
    return List.of(holders);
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
