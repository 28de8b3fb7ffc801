package dca.method.exact;

import dca.demand.Demand;
import dca.formulation.pattern.Effort;
import dca.plan.Certificate;
import dca.plan.internal.ReusePattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Looks for a few patterns of a shortlist that cover a demand, exhaustively and in whole numbers.
 *
 * <p>Under each certificate, a plan may waste channels × cap less the weighted demand. A pattern
 * wastes what it falls short of the cap, counting only cells that still need a channel, so each
 * choice strikes most of the list out. The search branches on the cell with the fewest patterns
 * left. On the tight lists that the LP leaves, this is far quicker than a MIP.
 *
 * <p>If it ends with effort left and no cover, there is none. The branching is that of Knuth's
 * Algorithm X for exact cover. A node costs O(patterns × certificates × pattern size), and the
 * nodes are exponential in the channels at worst.
 */
final class CoverSearch {

  private final long[][] weights;
  private final long[] caps;
  private final int[] left;
  private final Effort effort;
  private final List<int[]> chosen = new ArrayList<>();

  private CoverSearch(Shortlist list, Demand demand, Effort effort) {
    weights = list.certificates().stream().map(Certificate::weightArray).toArray(long[][]::new);
    caps = list.certificates().stream().mapToLong(Certificate::cap).toArray();
    left = demand.toArray();
    this.effort = effort;
  }

  /** A cover by at most {@code channels} patterns. Empty with effort left proves there is none. */
  static Optional<List<ReusePattern>> find(
      Shortlist list, Demand demand, int channels, Effort effort) {
    CoverSearch search = new CoverSearch(list, demand, effort);
    return search.cover(ReusePattern.cellsOf(list.patterns()), channels)
        ? Optional.of(ReusePattern.allOf(search.chosen))
        : Optional.empty();
  }

  private record Option(int[] pattern, double waste) {}

  private boolean cover(List<int[]> offered, int channels) {
    int most = Arrays.stream(left).max().orElse(0);
    if (most == 0 || most > channels || !effort.spend(offered.size())) {
      return most == 0;
    }
    List<Option> options = affordable(offered, channels);
    int cell = scarcestCell(options);
    // The patterns that hold the cell go last, least wasteful at the very end, so that those
    // already tried drop off the list that the next branch sees.
    List<int[]> open = new ArrayList<>(options.size());
    List<Option> branches = new ArrayList<>();
    for (Option option : options) {
      if (Arrays.binarySearch(option.pattern(), cell) < 0) {
        open.add(option.pattern());
      } else {
        branches.add(option);
      }
    }
    branches.sort(Comparator.comparingDouble(option -> -option.waste()));
    int others = open.size();
    branches.forEach(option -> open.add(option.pattern()));
    for (; open.size() > others && !effort.exhausted(); open.remove(open.size() - 1)) {
      int[] pattern = open.get(open.size() - 1);
      chosen.add(pattern);
      for (int holder : pattern) {
        left[holder]--;
      }
      if (cover(open, channels - 1)) {
        return true;
      }
      for (int holder : pattern) {
        left[holder]++;
      }
      chosen.remove(chosen.size() - 1);
    }
    return false;
  }

  /** The patterns whose waste fits what is left under every certificate. */
  private List<Option> affordable(List<int[]> offered, int channels) {
    long[][] useful = new long[caps.length][left.length];
    long[] spare = new long[caps.length];
    for (int k = 0; k < caps.length; k++) {
      spare[k] = channels * caps[k];
      for (int cell = 0; cell < left.length; cell++) {
        useful[k][cell] = left[cell] > 0 ? weights[k][cell] : 0;
        spare[k] -= useful[k][cell] * left[cell];
      }
    }
    List<Option> options = new ArrayList<>();
    for (int[] pattern : offered) {
      double share = 0;
      int k = 0;
      for (; k < caps.length; k++) {
        long waste = caps[k];
        for (int cell : pattern) {
          waste -= useful[k][cell];
        }
        if (waste > spare[k]) {
          break;
        }
        share += (double) waste / (double) caps[k];
      }
      if (k == caps.length) {
        options.add(new Option(pattern, share));
      }
    }
    return options;
  }

  private int scarcestCell(List<Option> options) {
    int[] counts = new int[left.length];
    for (Option option : options) {
      for (int cell : option.pattern()) {
        counts[cell]++;
      }
    }
    int scarcest = -1;
    for (int cell = 0; cell < left.length; cell++) {
      if (left[cell] > 0
          && (scarcest < 0
              || (long) counts[cell] * left[scarcest] < (long) counts[scarcest] * left[cell])) {
        scarcest = cell;
      }
    }
    return scarcest;
  }
}
