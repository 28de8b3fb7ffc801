package dca.method.search;

import dca.time.Deadline;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Lowers the number of <i>clashes</i>, joined calls of one colour, with a fixed number of colours.
 *
 * <p>Each move recolours the clashing call that gains most, with ties drawn at random. The call may
 * not take its old colour again for a while, unless that gives a new best. This is Hertz and de
 * Werra's Tabucol (Computing 39, 1987), with the tenure of Galinier and Hao (1999). A move costs
 * its candidates × the colours, and one call's degree.
 */
final class TabuColouring {
  /** A tabu lasts a random number of moves under this, plus a part for each clashing call. */
  private static final int RANDOM_TENURE = 10;

  private static final double TENURE_PER_CALL = 0.6;

  /**
   * A <i>large</i> graph has more calls than this. HEAD's crossover breaks more there than a
   * child's moves can mend.
   */
  static final int LARGE = 8000;

  /**
   * On a large graph, a move is chosen among this many clashing calls. On a random one of 20,000
   * that was five times as quick as 32, and 128 did not finish.
   */
  private static final int FEW_CANDIDATES = 8;

  private final int[][] adjacent;
  private final int count;
  private final SplittableRandom random;

  /** By call and colour: the joined calls that have the colour. */
  private final int[] joined;

  private final int[] tabuUntil;
  private final int[] colours;
  private final int[] clashing;

  /** Each call's place among the clashing ones, or -1. */
  private final int[] places;

  private int clashingCount;
  private int clashes;

  /**
   * A colour for each call.
   *
   * @param colours from 0; nobody may change them
   * @param clashes the pairs of joined calls with one colour
   */
  record Colouring(int[] colours, int clashes) {}

  TabuColouring(CallGraph graph, int count, SplittableRandom random) {
    adjacent = graph.adjacent();
    this.count = count;
    this.random = random;
    joined = new int[graph.size() * count];
    tabuUntil = new int[joined.length];
    colours = new int[graph.size()];
    clashing = new int[graph.size()];
    places = new int[graph.size()];
  }

  /**
   * The last of the best colourings met in {@code moves} moves. A call whose colour is too high
   * starts with a random one.
   */
  Colouring improve(int[] start, int moves, Deadline deadline) {
    load(start);
    int[] best = last();
    int fewest = clashes;
    for (int move = 1;
        move <= moves && fewest > 0 && (move % 256 != 0 || !deadline.expired());
        move++) {
      int choice = bestMove(move, fewest - clashes);
      if (choice < 0) {
        continue;
      }
      // A best colouring is copied only when the search is about to leave it for a worse one.
      if (clashes == fewest
          && joined[choice] > joined[choice / count * count + colours[choice / count]]) {
        System.arraycopy(colours, 0, best, 0, best.length);
      }
      recolour(choice / count, choice % count, move);
      fewest = Math.min(fewest, clashes);
    }
    return new Colouring(clashes == fewest ? last() : best, fewest);
  }

  /** Where the last search ended, which is seldom its best. */
  int[] last() {
    return colours.clone();
  }

  private void load(int[] start) {
    Arrays.setAll(colours, call -> start[call] < count ? start[call] : random.nextInt(count));
    Arrays.fill(joined, 0);
    Arrays.fill(tabuUntil, 0);
    Arrays.fill(places, -1);
    clashingCount = 0;
    int ends = 0;
    for (int call = 0; call < colours.length; call++) {
      for (int other : adjacent[call]) {
        joined[call * count + colours[other]]++;
      }
      ends += joined[call * count + colours[call]];
      update(call);
    }
    clashes = ends / 2;
  }

  /** The best move's index in {@link #joined}, or -1. A change under the record lifts a tabu. */
  private int bestMove(int move, int record) {
    int best = -1;
    int least = colours.length;
    int ties = 0;
    int candidates =
        colours.length > LARGE ? Math.min(clashingCount, FEW_CANDIDATES) : clashingCount;
    int first = candidates < clashingCount ? random.nextInt(clashingCount - candidates + 1) : 0;
    for (int place = first; place < first + candidates; place++) {
      int row = clashing[place] * count;
      int own = row + colours[clashing[place]];
      int now = joined[own];
      for (int entry = row; entry < row + count; entry++) {
        int change = joined[entry] - now;
        if (change <= least && entry != own && (tabuUntil[entry] < move || change < record)) {
          ties = change < least ? 1 : ties + 1;
          least = change;
          best = ties == 1 || random.nextInt(ties) == 0 ? entry : best;
        }
      }
    }
    return best;
  }

  private void recolour(int call, int colour, int move) {
    int old = colours[call];
    clashes += joined[call * count + colour] - joined[call * count + old];
    colours[call] = colour;
    for (int other : adjacent[call]) {
      joined[other * count + old]--;
      joined[other * count + colour]++;
      if (colours[other] == old || colours[other] == colour) {
        update(other);
      }
    }
    update(call);
    tabuUntil[call * count + old] =
        move + random.nextInt(RANDOM_TENURE) + (int) (TENURE_PER_CALL * clashingCount);
  }

  /** Puts a call on the list of clashing ones, or takes it off. */
  private void update(int call) {
    boolean clashesNow = joined[call * count + colours[call]] > 0;
    if (clashesNow && places[call] < 0) {
      places[call] = clashingCount;
      clashing[clashingCount++] = call;
    } else if (!clashesNow && places[call] >= 0) {
      int last = clashing[--clashingCount];
      clashing[places[call]] = last;
      places[last] = places[call];
      places[call] = -1;
    }
  }
}
