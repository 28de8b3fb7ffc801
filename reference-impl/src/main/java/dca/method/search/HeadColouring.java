package dca.method.search;

import dca.method.search.TabuColouring.Colouring;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for a colouring with {@code count} colours by HEAD, the Hybrid Evolutionary Algorithm in
 * Duet, whose population is two colourings.
 *
 * <p>A child takes the largest colour class left from each parent in turn, and is then improved by
 * {@link TabuColouring}. The two children replace their parents. After every cycle one gives way to
 * the best colouring of the cycle before, which keeps them apart. The algorithm is Moalic and
 * Gondran's (Journal of Heuristics 24, 2018), with the crossover of Galinier and Hao (1999).
 */
final class HeadColouring {
  /** The tabu moves for each child: what HEAD's authors give graphs of some hundred vertices. */
  static final int MOVES = 8000;

  /** The generations of a cycle, as in HEAD. */
  private static final int CYCLE = 10;

  /** Every fourth turn goes to one long tabu search, which is better where cliques are large. */
  private static final int LONG_SEARCH_PERIOD = 4;

  private final CallGraph graph;
  private final int count;
  private final SplittableRandom random;
  private final boolean parallel;
  private final List<TabuColouring> searches;
  private final int[][] parents = new int[2][];
  private int[] olderElite;
  private Colouring elite;
  private int[] longSearchState;
  private int turns;
  private int generations;

  /**
   * The long search starts from a known colouring with more colours. The children are improved at
   * once if {@code parallel}.
   */
  HeadColouring(
      CallGraph graph, int count, int[] known, SplittableRandom random, boolean parallel) {
    this.graph = graph;
    this.count = count;
    this.random = random;
    this.parallel = parallel;
    searches =
        Stream.generate(() -> new TabuColouring(graph, count, random.split())).limit(2).toList();
    Arrays.setAll(parents, unused -> fresh());
    olderElite = fresh();
    elite = new Colouring(olderElite, Integer.MAX_VALUE);
    longSearchState = known;
  }

  int colours() {
    return count;
  }

  private int[] fresh() {
    return graph.greedy(
        Shuffle.of(IntStream.range(0, graph.size()).toArray(), random), count, random);
  }

  /** Breeds a generation, or continues the long search. Gives any colouring with no clash. */
  Optional<int[]> advance(Deadline deadline) {
    if (++turns % LONG_SEARCH_PERIOD > 0 && graph.size() <= TabuColouring.LARGE) {
      return breed(deadline);
    }
    Colouring found =
        searches.get(0).improve(longSearchState, (parallel ? 1 : 2) * MOVES, deadline);
    longSearchState = searches.get(0).last();
    return found.clashes() == 0 ? Optional.of(found.colours()) : Optional.empty();
  }

  private Optional<int[]> breed(Deadline deadline) {
    List<int[]> crossed =
        generations == 0 ? List.of(parents[0], parents[1]) : List.of(child(0), child(1));
    IntStream both = IntStream.range(0, 2);
    List<Colouring> children =
        (parallel ? both.parallel() : both)
            .mapToObj(k -> searches.get(k).improve(crossed.get(k), MOVES, deadline))
            .toList();
    Arrays.setAll(parents, k -> children.get(k).colours());
    Colouring better = Collections.min(children, Comparator.comparingInt(Colouring::clashes));
    elite = better.clashes() <= elite.clashes() ? better : elite;
    if (++generations % CYCLE == 0) {
      parents[random.nextInt(2)] = olderElite;
      olderElite = elite.colours();
      elite = new Colouring(olderElite, Integer.MAX_VALUE);
    }
    if (parentsAreAlike()) {
      Arrays.setAll(parents, unused -> fresh());
      olderElite = fresh();
      elite = new Colouring(olderElite, Integer.MAX_VALUE);
    }
    return better.clashes() == 0 ? Optional.of(better.colours()) : Optional.empty();
  }

  private int[] child(int firstParent) {
    int[] child = new int[graph.size()];
    Arrays.fill(child, -1);
    int[][] left = new int[2][count];
    for (int call = 0; call < child.length; call++) {
      left[0][parents[0][call]]++;
      left[1][parents[1][call]]++;
    }
    for (int colour = 0; colour < count; colour++) {
      int giver = (firstParent + colour) % 2;
      int largest = largest(left[giver]);
      for (int call = 0; call < child.length; call++) {
        if (child[call] < 0 && parents[giver][call] == largest) {
          child[call] = colour;
          left[0][parents[0][call]]--;
          left[1][parents[1][call]]--;
        }
      }
    }
    Arrays.setAll(child, call -> child[call] < 0 ? random.nextInt(count) : child[call]);
    return child;
  }

  private int largest(int[] sizes) {
    int offset = random.nextInt(count);
    int largest = offset;
    for (int k = 1; k < count; k++) {
      int colour = (offset + k) % count;
      largest = sizes[colour] > sizes[largest] ? colour : largest;
    }
    return largest;
  }

  /** Parents that group 99% of the calls alike breed nothing new. */
  private boolean parentsAreAlike() {
    int[][] shared = new int[count][count];
    IntStream.range(0, graph.size()).forEach(call -> shared[parents[0][call]][parents[1][call]]++);
    int alike = Arrays.stream(shared).mapToInt(row -> Arrays.stream(row).max().orElseThrow()).sum();
    return 100L * alike >= 99L * graph.size();
  }
}
