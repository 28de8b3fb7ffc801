package dca.method.search;

import dca.demand.Demand;
import dca.formulation.pattern.Channel;
import dca.network.Network;
import dca.plan.Plan;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds few channels by colouring the {@link CallGraph} with one colour less each time.
 *
 * <p>Where sums of gains matter too, a colouring may break Eq. 3. The calls that do not fit then
 * get other channels, and {@link LocalSearch} goes on from that plan, with as many iterations as
 * the colouring has.
 */
final class ColouringSearch implements Search {

  /** The sets that {@link #isPairwise} draws. The share that fits varies little between them. */
  private static final int SAMPLES = 4;

  /** This many cells give the share to about 0.01, and a set costs the square of its size. */
  private static final int ENOUGH_CELLS = 1000;

  /**
   * The local search goes first, until this many iterations save no channel: about a tenth of a
   * second. Where cliques are large, as in a geometric graph, it is far better than the colouring.
   */
  private static final long LEAD_ITERATIONS = 50_000;

  /**
   * By the luck of its ties, DSATUR often gives its last colour to very few calls. This many moves,
   * some milliseconds' worth, mend that.
   */
  private static final int FIRST_MOVES = 4000;

  /** On a dense graph, other ties can give two colours fewer. */
  private static final int FIRST_TRIES = 2;

  private final Network network;
  private final CallGraph graph;
  private final SplittableRandom random;
  private final boolean parallel;
  private LocalSearch mending;
  private @Nullable HeadColouring head;
  private Plan best;

  /** The latest colouring with no clash. */
  private int[] colouring;

  /** The iterations granted and not yet spent, since a generation cannot be split. */
  private long credit;

  /** The iterations that the local search may still take before the colouring starts. */
  private long lead;

  private ColouringSearch(
      Network network, CallGraph graph, Optional<Plan> start, long seed, int threads) {
    this.network = network;
    this.graph = graph;
    random = new SplittableRandom(seed);
    parallel = threads > 1;
    boolean competes = graph.exact() || start.isEmpty();
    colouring = competes ? first(graph, random) : Dsatur.colours(graph);
    Plan coloured = competes ? planOf(colouring) : start.get();
    best = start.filter(plan -> plan.channels() <= coloured.channels()).orElse(coloured);
    lead = graph.exact() && start.isPresent() ? LEAD_ITERATIONS : 0;
    mending =
        new LocalSearch(
            network, graph.exact() && lead == 0 ? Plan.ofPatterns(0, List.of()) : best, seed);
  }

  /** DSATUR's colouring, less the last colours that a few moves can do without. */
  private static int[] first(CallGraph graph, SplittableRandom random) {
    int[] colours = Dsatur.colours(graph);
    int count = Arrays.stream(colours).max().orElse(0) + 1;
    for (int fewer = count - 1; fewer >= Math.max(2, count - FIRST_TRIES); fewer--) {
      TabuColouring.Colouring mended =
          new TabuColouring(graph, fewer, random).improve(colours, FIRST_MOVES, Deadline.never());
      if (mended.clashes() > 0) {
        break;
      }
      colours = mended.colours();
    }
    return colours;
  }

  /** The search from the better of a plan and DSATUR's colouring, unless the graph is too large. */
  static Optional<Search> of(
      Network network, Demand demand, Optional<Plan> start, long seed, int threads) {
    return CallGraph.of(network, demand)
        .map(graph -> new ColouringSearch(network, graph, start, seed, threads));
  }

  /** Whether {@code share} of a random set of cells with no conflict fit on one channel. */
  static boolean isPairwise(Network network, Demand demand, double share) {
    if (network.graph().isPresent()) {
      return true;
    }
    SplittableRandom random = new SplittableRandom(0);
    long offered = 0;
    long fitting = 0;
    for (int sample = 0; sample < SAMPLES && offered < ENOUGH_CELLS; sample++) {
      int[] cells = Shuffle.of(demand.activeCells(), random);
      int size = 0;
      for (int cell : cells) {
        int place = 0;
        while (place < size && !network.conflict(cell, cells[place])) {
          place++;
        }
        if (place == size) {
          cells[size++] = cell;
        }
      }
      offered += size;
      fitting += new Channel(network).fillFrom(Arrays.copyOf(cells, size)).size();
    }
    return (double) fitting >= share * (double) offered;
  }

  @Override
  public Plan run(long iterations, int targetChannels, Deadline deadline) {
    long left = iterations;
    while (lead > 0 && left > 0 && best.channels() > targetChannels && !deadline.expired()) {
      long slice = Math.min(left, Math.min(lead, LEAD_ITERATIONS / 10));
      int before = best.channels();
      offer(mending.run(slice, targetChannels, deadline));
      lead = best.channels() < before ? LEAD_ITERATIONS : lead - slice;
      left -= slice;
    }
    credit += Math.min(left, Long.MAX_VALUE - credit);
    long generation = (parallel ? 1L : 2L) * HeadColouring.MOVES;
    while (credit >= generation
        && best.channels() > Math.max(1, targetChannels)
        && !deadline.expired()) {
      credit -= generation;
      if (head == null || head.colours() >= best.channels()) {
        head = new HeadColouring(graph, best.channels() - 1, colouring, random, parallel);
      }
      head.advance(deadline).ifPresent(this::takeUp);
    }
    if (!graph.exact()) {
      offer(mending.run(iterations, targetChannels, deadline));
    }
    return best;
  }

  private void takeUp(int[] colours) {
    colouring = colours;
    Plan plan = planOf(colours);
    // A plan that is far behind would only make the local search lose its progress.
    if (!graph.exact() && plan.channels() < best.channels()) {
      mending = new LocalSearch(network, plan, random.nextLong());
    }
    offer(plan);
    head = null;
  }

  private void offer(Plan plan) {
    best = plan.channels() < best.channels() ? plan : best;
  }

  /** A channel for each colour, mended where a sum of gains passes a budget. */
  private Plan planOf(int[] colours) {
    return graph.exact()
        ? Plan.ofPatterns(network.size(), graph.classes(colours))
        : Channel.mended(network, graph.cells(), colours);
  }
}
