package dca.formulation.pattern;

import dca.network.Network;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Exact search among the patterns of some cells: for the heaviest, or for all that are heavy
 * enough.
 *
 * <p>It is a depth-first branch and bound on a {@link PatternStack}, in the order in which the
 * cells are given. The heaviest pattern of each suffix of that order is found first, and bounds the
 * longer suffixes (Östergård's Russian doll search). Where only conflicts matter, a {@link
 * CliqueBound} helps.
 *
 * <p>An answer is exact; where the effort runs out there is none. Time is exponential in the cells
 * at worst, and memory is quadratic.
 */
public final class PatternSearch {
  /** A listing that takes more nodes than this for each pattern allowed is lost in dead ends. */
  private static final long NODES_PER_PATTERN = 200;

  /**
   * The longest suffixes cost the most, and their own maxima prune the least. So {@link #capFrom}
   * asks of this share of the suffixes only whether they pass its cap, which saves about two thirds
   * of the time.
   */
  private static final double CAPPED_SHARE = 0.25;

  /**
   * A listing among at most this many cells ends before the {@link PatternStack}'s tables would
   * pay. Locality 0 makes one such listing for each channel.
   */
  private static final int FEW_CELLS = 20;

  private final Effort effort;

  /** The cells that may join, and then those that are on the channel already. */
  private final int[] cells;

  /** The number of cells that may join. */
  private final int joining;

  /** By place in {@link #cells}, as is {@link #heaviestFrom}. */
  private final long[] weights;

  private final long[] heaviestFrom;
  private final PatternStack stack;
  private final @Nullable CliqueBound cliques;
  private final List<int[]> records = new ArrayList<>();
  private long needed;

  /**
   * Prepares a search.
   *
   * @param cells the cells that may join, those of weight 0 last
   * @param weights a weight for every cell of the network
   * @param base cells that are on the channel already; they count for nothing and are not reported
   */
  public PatternSearch(Network network, int[] cells, long[] weights, Effort effort, int... base) {
    this(network, cells, weights, effort, base, true);
  }

  private PatternSearch(
      Network network, int[] cells, long[] weights, Effort effort, int[] base, boolean withTables) {
    this.effort = effort;
    int[] admitted = admitted(new Channel(network, base), cells);
    joining = admitted.length;
    this.cells = Arrays.copyOf(admitted, joining + base.length);
    System.arraycopy(base, 0, this.cells, joining, base.length);
    this.weights = new long[joining];
    Arrays.setAll(this.weights, place -> weights[admitted[place]]);
    heaviestFrom = new long[joining];
    stack = new PatternStack(network, this.cells, withTables);
    cliques = stack.isPairwise() ? new CliqueBound(stack, this.weights) : null;
  }

  private static int[] admitted(Channel channel, int[] cells) {
    int[] admitted = new int[cells.length];
    int count = 0;
    for (int cell : cells) {
      if (channel.admits(cell)) {
        admitted[count++] = cell;
      }
    }
    return Arrays.copyOf(admitted, count);
  }

  /** Every maximal set of cells that can join {@code base}; empty if over {@code limit} sets. */
  public static Optional<List<int[]>> allMaximal(
      Network network, int[] cells, int limit, Deadline deadline, int... base) {
    return new PatternSearch(
            network,
            cells,
            new long[network.size()],
            new Effort(NODES_PER_PATTERN * limit, deadline),
            base,
            cells.length > FEW_CELLS)
        .maximal(0, limit);
  }

  /**
   * The greatest weight of any pattern. Empty if the effort ran out, or if the search stopped early
   * because it met a pattern heavier than {@code enough}.
   */
  public OptionalLong heaviest(long enough) {
    return capFrom(0, enough);
  }

  /**
   * The greater of {@code cap} and the greatest weight of any pattern, or empty as for {@link
   * #heaviest}. The further the cap lies above every pattern, the quicker this is.
   */
  public OptionalLong capFrom(long cap, long enough) {
    int weighted = joining;
    while (weighted > 0 && weights[weighted - 1] <= 0) {
      weighted--;
    }
    needed = 1;
    LongPredicate leaf =
        weight -> {
          needed = weight + 1;
          records.add(current());
          return true;
        };
    for (int first = weighted - 1; first >= 0; first--) {
      if (first < CAPPED_SHARE * weighted) {
        needed = Math.max(needed, cap + 1);
      }
      restartFrom(first);
      if (stack.isOpen(first) && stack.push(first)) {
        explore(weights[first], weighted - 1, leaf);
      }
      if (effort.exhausted() || (needed - 1 > enough && first > 0)) {
        return OptionalLong.empty();
      }
      heaviestFrom[first] = needed - 1;
    }
    return OptionalLong.of(Math.max(cap, needed - 1));
  }

  /** Leaves the base alone on the channel, and the cells from a place on open. */
  private void restartFrom(int first) {
    stack.openFrom(first);
    for (int place = joining; place < cells.length; place++) {
      stack.push(place);
    }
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
    restartFrom(0);
    boolean finished =
        explore(
            0,
            joining - 1,
            weight -> {
              if (weight >= least && stack.isMaximal()) {
                found.add(current());
              }
              return found.size() <= limit;
            });
    return finished ? Optional.of(found) : Optional.empty();
  }

  /** The holders but for the base, which came first. A listing calls this for every pattern. */
  private int[] current() {
    int[] holders = stack.holders();
    int[] pattern = Arrays.copyOfRange(holders, cells.length - joining, holders.length);
    Arrays.setAll(pattern, k -> cells[pattern[k]]);
    Arrays.sort(pattern);
    return pattern;
  }

  /**
   * Tries the open cells up to the place {@code last}. {@code leaf} hears of each pattern that is
   * heavy enough and that no later cell can join, and says whether to go on.
   */
  private boolean explore(long weight, int last, LongPredicate leaf) {
    if (!effort.spend(1)) {
      return false;
    }
    int place = stack.firstOpen();
    if (place >= 0 && weight + heaviestFrom[place] < needed) {
      return true;
    }
    int end = cliques == null ? last : Math.min(last, cliques.lastPromising(needed - weight));
    boolean extended = false;
    while (place >= 0 && place <= end && weight + heaviestFrom[place] >= needed) {
      if (stack.push(place)) {
        extended = true;
        boolean goOn = explore(weight + weights[place], last, leaf);
        stack.pop();
        if (!goOn) {
          return false;
        }
      }
      place = stack.firstOpen();
    }
    return extended || weight < needed || leaf.test(weight);
  }
}
