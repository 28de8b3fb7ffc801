package dca.pattern;

import dca.network.Network;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Exact search among the patterns of some cells: for the heaviest, or for all that are heavy
 * enough.
 *
 * <p>It is a depth-first branch and bound in the order the cells are given. The heaviest pattern of
 * each suffix of that order is found first and bounds the longer suffixes (Östergård's Russian
 * dolls). The open cells are also split into cliques, of which a pattern holds one cell each.
 *
 * <p>An answer is exact; where the effort runs out there is none. Time is exponential in the cells
 * at worst, and memory is O(cells × pattern size).
 */
@API(status = API.Status.INTERNAL)
public final class PatternSearch {
  /** A listing that takes more nodes than this for each pattern allowed is lost in dead ends. */
  private static final long NODES_PER_PATTERN = 200;

  private final int[] cells;
  private final long[] weights;
  private final Effort effort;
  private final Channel channel;
  private final int baseSize;
  private final long[] heaviestFrom;
  private final List<int[]> openByDepth = new ArrayList<>();
  private final List<long[]> boundByDepth = new ArrayList<>();
  private final List<int[]> records = new ArrayList<>();
  private final CliqueBound cliques;
  private long needed;

  /**
   * Prepares a search.
   *
   * @param cells the cells that may join, those of weight 0 last
   * @param weights a weight for every cell of the network
   * @param base cells that are on the channel already; they count for nothing and are not reported
   */
  public PatternSearch(Network network, int[] cells, long[] weights, Effort effort, int... base) {
    this.channel = new Channel(network, base);
    this.baseSize = base.length;
    this.cells = Arrays.stream(cells).filter(channel::admits).toArray();
    this.weights = weights;
    this.effort = effort;
    this.heaviestFrom = new long[network.size()];
    this.cliques = new CliqueBound(network, weights);
  }

  /** Every maximal set of cells that can join {@code base}; empty if over {@code limit} sets. */
  public static Optional<List<int[]>> allMaximal(
      Network network, int[] cells, int limit, Deadline deadline, int... base) {
    return new PatternSearch(
            network,
            cells,
            new long[network.size()],
            new Effort(NODES_PER_PATTERN * limit, deadline),
            base)
        .maximal(0, limit);
  }

  /**
   * The greatest weight of any pattern. Empty if the effort ran out, or if the search stopped early
   * because it met a pattern heavier than {@code enough}.
   */
  public OptionalLong heaviest(long enough) {
    int[] weighted = Arrays.stream(cells).filter(cell -> weights[cell] > 0).toArray();
    needed = 1;
    for (int first = weighted.length - 1; first >= 0; first--) {
      branch(
          weighted,
          first,
          weighted.length,
          0,
          weight -> {
            if (weight >= needed) {
              needed = weight + 1;
              records.add(current());
            }
            return true;
          });
      if (effort.exhausted() || (needed - 1 > enough && first > 0)) {
        return OptionalLong.empty();
      }
      heaviestFrom[weighted[first]] = needed - 1;
    }
    return OptionalLong.of(needed - 1);
  }

  /** The patterns that {@link #heaviest} met, each heavier than the one before. */
  public List<int[]> records() {
    return records;
  }

  /** Every maximal pattern of at least a weight. Empty past the limit or the effort. */
  public Optional<List<int[]>> maximal(long least, int limit) {
    if (heaviest(Long.MAX_VALUE).isEmpty()) {
      return Optional.empty();
    }
    needed = least;
    List<int[]> found = new ArrayList<>();
    boolean finished =
        explore(
            cells,
            cells.length,
            0,
            weight -> {
              if (weight >= least && isMaximal()) {
                found.add(current());
              }
              return found.size() <= limit;
            });
    return finished ? Optional.of(found) : Optional.empty();
  }

  private boolean isMaximal() {
    for (int cell : cells) {
      if (channel.admits(cell)) {
        return false;
      }
    }
    return true;
  }

  private int[] current() {
    return IntStream.range(baseSize, channel.size()).map(channel::holder).sorted().toArray();
  }

  /** {@code leaf} hears of each pattern that no later cell can join, and says whether to go on. */
  private boolean explore(int[] open, int count, long weight, LongPredicate leaf) {
    if (!effort.spend(1)) {
      return false;
    }
    if (count == 0) {
      return leaf.test(weight);
    }
    if (weight + heaviestFrom[open[0]] < needed) {
      return true;
    }
    long[] bound = atDepth(boundByDepth, long[]::new);
    cliques.suffixBounds(open, count, needed - weight, bound);
    for (int k = 0;
        k < count && weight + Math.min(bound[k], heaviestFrom[open[k]]) >= needed;
        k++) {
      if (!branch(open, k, count, weight, leaf)) {
        return false;
      }
    }
    return true;
  }

  private boolean branch(int[] open, int place, int count, long weight, LongPredicate leaf) {
    long total = weight + weights[open[place]];
    int[] next = atDepth(openByDepth, int[]::new);
    channel.add(open[place]);
    int kept = 0;
    boolean promising = true;
    for (int k = place + 1; k < count && promising; k++) {
      if (channel.admits(open[k])) {
        promising = kept > 0 || total + heaviestFrom[open[k]] >= needed;
        next[kept++] = open[k];
      }
    }
    boolean goOn = explore(next, kept, total, leaf);
    channel.remove(channel.size() - 1);
    return goOn;
  }

  private <T> T atDepth(List<T> arrays, IntFunction<T> maker) {
    while (arrays.size() <= channel.size() - baseSize) {
      arrays.add(maker.apply(cells.length));
    }
    return arrays.get(channel.size() - baseSize);
  }
}
