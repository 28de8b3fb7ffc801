package dca.plan;

import dca.time.Deadline;
import java.util.Arrays;
import java.util.List;

/**
 * Gives each new pattern an old channel of its own, so that the most cells keep a channel. A
 * library's matching would store millions of edges for thousands of channels, and could not be
 * stopped.
 *
 * <p>This is the Hungarian method by shortest augmenting paths, one pattern at a time, with each
 * pattern's overlaps counted when they are needed. It takes O(channels³) at worst. The patterns
 * that are left at the deadline get channels greedily, in linear time.
 */
final class OverlapMatching {
  private static final int NONE = -1;

  /** The greedy choice looks at one channel from each of this many of a pattern's cells. */
  private static final int CANDIDATES = 16;

  private final int[][] oldChannels;
  private final List<int[]> patterns;
  private final int[] channelOf;
  private final int[] patternOn;
  private final long[] patternPotential;
  private final long[] channelPotential;

  private OverlapMatching(int[][] oldChannels, int channels, List<int[]> patterns) {
    this.oldChannels = oldChannels;
    this.patterns = patterns;
    channelOf = new int[patterns.size()];
    patternOn = new int[channels];
    Arrays.fill(channelOf, NONE);
    Arrays.fill(patternOn, NONE);
    patternPotential = new long[patterns.size()];
    channelPotential = new long[channels];
  }

  /**
   * The channel of each pattern, from 0.
   *
   * @param oldChannels for each cell, the channels that it held, in rising order
   * @param channels how many there are to choose from: at least one for each pattern
   */
  static int[] of(int[][] oldChannels, int channels, List<int[]> patterns, Deadline deadline) {
    OverlapMatching matching = new OverlapMatching(oldChannels, channels, patterns);
    int placed = 0;
    while (placed < patterns.size() && matching.augmentFrom(placed, deadline)) {
      placed++;
    }
    matching.placeGreedily(placed);
    return matching.channelOf;
  }

  /** Places one more pattern along a shortest path, unless the deadline comes first. */
  private boolean augmentFrom(int start, Deadline deadline) {
    int count = patternOn.length;
    long[] distance = new long[count];
    int[] reachedFrom = new int[count];
    boolean[] settled = new boolean[count];
    int[] overlap = new int[count];
    Arrays.fill(distance, Long.MAX_VALUE);
    long length = 0;
    int nearest = NONE;
    for (int pattern = start; pattern != NONE; pattern = patternOn[nearest]) {
      if (deadline.expired()) {
        return false;
      }
      countOverlaps(pattern, overlap);
      long base = length - patternPotential[pattern];
      length = Long.MAX_VALUE;
      for (int channel = 0; channel < count; channel++) {
        if (!settled[channel]) {
          long through = base - overlap[channel] - channelPotential[channel];
          if (through < distance[channel]) {
            distance[channel] = through;
            reachedFrom[channel] = pattern;
          }
          // Ties are the rule. The lowest free channel wins one, since it ends the search.
          if (distance[channel] < length
              || (distance[channel] == length
                  && patternOn[channel] == NONE
                  && patternOn[nearest] != NONE)) {
            length = distance[channel];
            nearest = channel;
          }
        }
      }
      settled[nearest] = true;
    }
    patternPotential[start] += length;
    for (int channel = 0; channel < count; channel++) {
      if (settled[channel] && channel != nearest) {
        patternPotential[patternOn[channel]] += length - distance[channel];
        channelPotential[channel] -= length - distance[channel];
      }
    }
    for (int channel = nearest; channel != NONE; ) {
      int pattern = reachedFrom[channel];
      int left = channelOf[pattern];
      place(pattern, channel);
      channel = left;
    }
    return true;
  }

  private void countOverlaps(int pattern, int[] overlap) {
    Arrays.fill(overlap, 0);
    for (int cell : patterns.get(pattern)) {
      for (int channel : oldChannels[cell]) {
        overlap[channel]++;
      }
    }
  }

  private void place(int pattern, int channel) {
    channelOf[pattern] = channel;
    patternOn[channel] = pattern;
  }

  /** Each pattern from {@code first} on takes the best of its cells' lowest free old channels. */
  private void placeGreedily(int first) {
    int[] taken = new int[oldChannels.length];
    int lowestFree = 0;
    for (int pattern = first; pattern < patterns.size(); pattern++) {
      while (patternOn[lowestFree] != NONE) {
        lowestFree++;
      }
      int[] cells = patterns.get(pattern);
      int best = lowestFree;
      long most = 0;
      for (int cell : Arrays.copyOf(cells, Math.min(CANDIDATES, cells.length))) {
        int[] own = oldChannels[cell];
        while (taken[cell] < own.length && patternOn[own[taken[cell]]] != NONE) {
          taken[cell]++;
        }
        long kept = taken[cell] < own.length ? holders(cells, own[taken[cell]]) : 0;
        if (kept > most) {
          most = kept;
          best = own[taken[cell]];
        }
      }
      place(pattern, best);
    }
  }

  private long holders(int[] cells, int channel) {
    return Arrays.stream(cells)
        .filter(cell -> Arrays.binarySearch(oldChannels[cell], channel) >= 0)
        .count();
  }
}
