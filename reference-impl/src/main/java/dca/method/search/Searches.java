package dca.method.search;

import dca.demand.Demand;
import dca.network.Network;
import dca.paper.ClusterBound;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the first bound, the first plan and the search for few channels that suit a network. The
 * search method and the exact method both start here.
 */
public final class Searches {
  /** Above this many cells the near search makes more headway in a second than the plain one. */
  private static final int MAX_CELLS_FOR_PLAIN = 1000;

  /** The heuristic takes about a second on this many cells, whose gains are still in a table. */
  private static final int MAX_CELLS_FOR_HEURISTIC = 2500;

  /**
   * To place a call, the heuristic looks at every cell, and the near search at every call of about
   * this many cells. So the heuristic is quicker with fewer cells than this times the mean demand.
   */
  private static final double CELLS_PER_UNIT = 250;

  /**
   * The exact method settles fewer cells at once, and colouring would only delay it. A graph gets
   * DSATUR's plan at any size.
   */
  private static final int MIN_CELLS_FOR_COLOURING = 30;

  /** Colouring ignores sums, so this share of a set with no conflict must fit on one channel. */
  private static final double MIN_PAIRWISE_SHARE = 0.9;

  /** Up to this many cells the covering LP is quick, and stronger than the kernel bound. */
  private static final int MAX_CELLS_WITHOUT_KERNEL = 150;

  /**
   * The heuristic and the local search look at every cell where colouring looks at the edges. Under
   * this density, that costs them over fifty times as much.
   */
  private static final double SPARSE = 0.02;

  private Searches() {}

  /** The higher of L_r and, if mean demand is half the largest or more, the kernel bound. */
  public static Certificate firstBound(Network network, Demand demand) {
    Certificate cluster = ClusterBound.of(network, demand);
    if (network.size() <= MAX_CELLS_WITHOUT_KERNEL) {
      return cluster;
    }
    IntSummaryStatistics units = Arrays.stream(demand.toArray()).summaryStatistics();
    return 2 * units.getAverage() >= Math.max(1, units.getMax())
        ? KernelBound.of(network, demand)
            .filter(found -> found.bound() > cluster.bound())
            .orElse(cluster)
        : cluster;
  }

  /** Whether a network has positions, and too many cells for the plain search. */
  public static boolean isLarge(Network network) {
    return network.size() > MAX_CELLS_FOR_PLAIN && network.placement().isPresent();
  }

  /** Whether a network is large, and its demand not so high that the heuristic is quicker. */
  public static boolean suitsNearSearch(Network network, Demand demand) {
    return isLarge(network) && !heuristicIsQuicker(network, demand);
  }

  /**
   * A search with its first plan made. Where high demand would make that outlast the deadline, it
   * works on a {@link CoarseDemand}.
   *
   * @param leastChannels a lower bound
   */
  public static Search start(
      Network network,
      Demand demand,
      int leastChannels,
      long seed,
      int threads,
      Deadline deadline) {
    int block = FirstPlans.block(network, demand, deadline);
    if (block == 1) {
      return startAsItIs(network, demand, leastChannels, seed, threads, deadline);
    }
    CoarseDemand coarse = new CoarseDemand(demand, block);
    return coarse.through(
        startAsItIs(
            network, coarse.blocks(), Math.max(1, leastChannels / block), seed, threads, deadline));
  }

  private static Search startAsItIs(
      Network network,
      Demand demand,
      int leastChannels,
      long seed,
      int threads,
      Deadline deadline) {
    if (suitsNearSearch(network, demand)) {
      return large(network, demand, leastChannels, seed, threads, deadline);
    }
    Optional<Plan> first =
        network.size() <= MAX_CELLS_FOR_HEURISTIC && !isSparseGraph(network)
            ? Optional.of(firstPlan(network, demand, deadline))
            : Optional.empty();
    Optional<Search> colouring =
        (network.size() >= MIN_CELLS_FOR_COLOURING || network.graph().isPresent())
                && ColouringSearch.isPairwise(network, demand, MIN_PAIRWISE_SHARE)
            ? ColouringSearch.of(network, demand, first, seed, threads)
            : Optional.empty();
    if (colouring.isPresent()) {
      return colouring.get();
    }
    Plan start = first.orElseGet(() -> firstPlan(network, demand, deadline));
    if (deadline.expired()) {
      return (iterations, target, end) -> start;
    }
    return threads > 1
        ? new ParallelLocalSearch(network, start, seed, threads)
        : new LocalSearch(network, start, seed)::run;
  }

  private static boolean isSparseGraph(Network network) {
    return network.graph().filter(graph -> graph.density() < SPARSE).isPresent();
  }

  private static boolean heuristicIsQuicker(Network network, Demand demand) {
    return network.isTabulated()
        && network.size() < CELLS_PER_UNIT * demand.total() / network.size();
  }

  private static Plan firstPlan(Network network, Demand demand, Deadline deadline) {
    Plan plan = FirstPlans.of(network, demand, deadline);
    return LatticePlans.best(network, demand, plan.channels() - 1).orElse(plan);
  }

  private static Search large(
      Network network,
      Demand demand,
      int leastChannels,
      long seed,
      int threads,
      Deadline deadline) {
    Function<Plan, Search> from =
        plan -> whenNeeded(plan, () -> NearSearch.from(network, demand, plan, seed, threads));
    Optional<Plan> ready =
        (demand.equals(Demand.uniform(demand.size(), demand.at(0)))
                ? LatticePlans.best(network, demand, Integer.MAX_VALUE)
                : Optional.<Plan>empty())
            .or(() -> FirstPlans.ifCrowded(network, demand, deadline));
    if (ready.isPresent()) {
      return from.apply(ready.get());
    }
    Search search = NearSearch.fromNothing(network, demand, leastChannels, seed, threads);
    return LatticePlans.best(network, demand, search.best().channels() - 1)
        .map(from)
        .orElse(search);
  }

  /** A search that is set up only once it has work to do, since a lattice is often proven best. */
  private static Search whenNeeded(Plan start, Supplier<Search> maker) {
    return new Search() {
      private @Nullable Search search;

      @Override
      public Plan run(long iterations, int targetChannels, Deadline deadline) {
        if (search == null
            && iterations > 0
            && start.channels() > targetChannels
            && !deadline.expired()) {
          search = maker.get();
        }
        Plan found = search == null ? start : search.run(iterations, targetChannels, deadline);
        return found.channels() < start.channels() ? found : start;
      }
    };
  }
}
