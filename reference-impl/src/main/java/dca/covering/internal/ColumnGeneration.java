package dca.covering.internal;

import dca.demand.Demand;
import dca.mip.CoveringProgram;
import dca.mip.CoveringProgram.Optimum;
import dca.network.Network;
import dca.pattern.Effort;
import dca.pattern.PatternSearch;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.plan.internal.ReusePattern;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Solves the covering LP: the fewest channels that meet the demand if a pattern may be used a
 * fractional number of times.
 *
 * <p>There are too many patterns to list, so the LP is solved over a pool. Its duals put a price on
 * each cell, and a pattern whose prices add up to more than 1 would improve it. Looking for one is
 * called pricing: first greedily, on many cells by annealing too, and then exactly, which proves
 * that none is missing.
 *
 * <p>A certificate from {@link #prove} is sound whatever the LP solver's errors, since its weights
 * are whole numbers and its cap comes from our own exact search.
 *
 * <p>The method is Mehrotra and Trick's for graph colouring (INFORMS Journal on Computing 8, 1996),
 * with the whole-number duals of Held, Cook and Sewell (2012). A round costs one warm LP solve.
 * Exact pricing is exponential in the cells at worst, so it runs under an {@link Effort}.
 */
public final class ColumnGeneration implements AutoCloseable {
  /** A pool larger than this is cut back to the patterns in use, to keep each LP small. */
  private static final int POOL_PER_CELL = 60;

  /** An LP solver's values are good to about this. */
  private static final double EPSILON = 1e-6;

  /** Up to this many priced cells, exact pricing is quicker than annealing. */
  private static final int CHEAP_TO_PRICE = 64;

  private final Network network;
  private final Demand demand;
  private final IntFunction<CoveringProgram> programs;
  private final GreedyPricing pricing;
  private final AnnealedPricing annealing;
  private final List<ReusePattern> seeds;
  private final List<ReusePattern> pool = new ArrayList<>();
  private final Set<ReusePattern> pooled = new HashSet<>();
  private CoveringProgram program;

  /**
   * A pattern's share of an LP solution.
   *
   * @param pattern the cells
   * @param channels how many channels, possibly fractional, follow it
   */
  public record Use(ReusePattern pattern, double channels) {
    /** The channels rounded down. */
    public int wholeChannels() {
      return (int) (channels + EPSILON);
    }
  }

  /**
   * The LP's optimum over the pool.
   *
   * @param channels its value, rounded up
   * @param uses the patterns in use
   * @param prices the duals
   */
  public record Relaxation(int channels, List<Use> uses, Prices prices) {}

  /** An LP whose pool starts with the patterns of a plan. */
  public ColumnGeneration(
      Network network,
      Demand demand,
      Plan start,
      IntFunction<CoveringProgram> programs,
      SplittableRandom random) {
    this.network = network;
    this.demand = demand;
    this.programs = programs;
    pricing = new GreedyPricing(network, random);
    annealing = new AnnealedPricing(network, random);
    seeds = ReusePattern.allOf(start.patterns());
    program = programs.apply(network.size());
    addAll(seeds, demand);
  }

  private boolean addAll(List<ReusePattern> patterns, Demand required) {
    int before = pool.size();
    int[] cells = required.activeCells();
    for (ReusePattern pattern : patterns) {
      add(pricing.completed(pattern, cells));
    }
    return pool.size() > before;
  }

  private void add(ReusePattern pattern) {
    if (pooled.add(pattern)) {
      pool.add(pattern);
      program.addColumn(pattern.cells());
    }
  }

  /** Adds greedy patterns until none helps, or the LP needs at most {@code enough} channels. */
  public Optional<Relaxation> relax(Demand required, int enough, Deadline deadline) {
    while (!deadline.expired()) {
      Optimum optimum = program.solve(required.toArray(), deadline).orElse(null);
      if (optimum == null) {
        break;
      }
      List<Use> uses =
          IntStream.range(0, optimum.values().length)
              .filter(k -> optimum.values()[k] > EPSILON)
              .mapToObj(k -> new Use(pool.get(k), optimum.values()[k]))
              .toList();
      List<ReusePattern> used = uses.stream().map(Use::pattern).toList();
      if (!used.isEmpty() && pool.size() > POOL_PER_CELL * network.size() + seeds.size()) {
        keepOnly(used);
      }
      // A cell with no demand has an empty row, to which a solver may give any price.
      double[] duals = new double[network.size()];
      Arrays.setAll(duals, cell -> demand.at(cell) == 0 ? 0 : optimum.duals()[cell]);
      Relaxation relaxation =
          new Relaxation((int) Math.ceil(optimum.objective() - EPSILON), uses, Prices.of(duals));
      if (relaxation.channels() <= enough
          || !addAll(pricing.find(relaxation.prices(), used, deadline), required)) {
        return Optional.of(relaxation);
      }
    }
    return Optional.empty();
  }

  private void keepOnly(List<ReusePattern> used) {
    program.close();
    program = programs.apply(network.size());
    pool.clear();
    pooled.clear();
    used.forEach(this::add);
    seeds.forEach(this::add);
  }

  /**
   * Solves the LP for a demand over all patterns, and returns its duals as a certificate for the
   * network's own demand. Empty if the effort runs out, or once it is clear that the LP proves no
   * more than {@code known}.
   */
  public Optional<Certificate> prove(Demand required, int known, Effort effort, Deadline deadline) {
    return certify(required, known, false, effort, deadline);
  }

  /**
   * A certificate that proves more than {@code known}, as {@link #prove} does. Where exact pricing
   * is slow, it takes the first duals that prove more, although some patterns are then heavier than
   * their price (Farley's bound).
   */
  public Optional<Certificate> raise(int known, Effort effort, Deadline deadline) {
    return certify(demand, known, true, effort, deadline);
  }

  private Optional<Certificate> certify(
      Demand required, int known, boolean early, Effort effort, Deadline deadline) {
    int[] cells = IntStream.range(0, network.size()).toArray();
    while (true) {
      Relaxation relaxation = relax(required, known, deadline).orElse(null);
      if (relaxation == null || relaxation.channels() <= known) {
        return Optional.empty();
      }
      Prices prices = relaxation.prices();
      int[] support = prices.support();
      boolean dear = support.length > CHEAP_TO_PRICE;
      if (dear && addAll(annealing.find(prices, relaxation.uses(), deadline), required)) {
        continue;
      }
      long enough = prices.breakEven();
      if (dear && early) {
        long weighted = Certificate.on(demand, cells, prices.weights(), 1).weightedDemand();
        enough = Math.max(enough, (weighted - 1) / Math.max(1, known));
      }
      PatternSearch search =
          new PatternSearch(
              network,
              dear ? Prices.heaviestFirst(support, prices.weights()) : support,
              prices.weights(),
              effort);
      OptionalLong cap = search.heaviest(enough);
      boolean improved =
          addAll(
              search.records().stream()
                  .map(ReusePattern::new)
                  .filter(pattern -> prices.weigh(pattern) > prices.breakEven())
                  .toList(),
              demand);
      if (!improved
          || (dear && effort.exhausted())
          || (cap.isPresent() && cap.getAsLong() <= enough)) {
        return cap.stream()
            .mapToObj(heaviest -> Certificate.on(demand, cells, prices.weights(), heaviest))
            .findFirst();
      }
    }
  }

  @Override
  public void close() {
    program.close();
  }
}
