package dca.method.exact.covering;

import dca.demand.Demand;
import dca.formulation.pattern.Effort;
import dca.formulation.pattern.PatternSearch;
import dca.method.exact.covering.CoveringProgram.Optimum;
import dca.method.exact.covering.PricingRounds.Round;
import dca.network.Network;
import dca.plan.Certificate;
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
import org.jspecify.annotations.Nullable;

/**
 * Solves the covering LP: the fewest channels that meet the demand if a pattern may be used a
 * fractional number of times.
 *
 * <p>There are too many patterns to list, so the LP is solved over a pool. Its duals put a price on
 * each cell, and a pattern whose prices add up to more than 1 would improve it. Looking for one is
 * called pricing: first by {@link LocalPricing}, and then by an exact search, which proves that
 * none is missing.
 *
 * <p>A certificate from this class is sound whatever the LP solver's errors, since its weights are
 * whole numbers and its cap comes from our own exact search.
 *
 * <p>The method is Mehrotra and Trick's for graph colouring (INFORMS Journal on Computing 8, 1996),
 * with the whole-number duals of Held, Cook and Sewell (2012). A round costs one warm LP solve.
 * Exact pricing is exponential in the cells at worst, so it runs under an {@link Effort}.
 */
public final class ColumnGeneration {
  /** A pool larger than this is cut back to the patterns in use, to bound its memory. */
  private static final int POOL_PER_CELL = 60;

  /** An LP solver's values are good to about this. */
  private static final double EPSILON = 1e-6;

  /** The walks go on while they find patterns that gain this share of the LP's margin. */
  private static final double MARGIN_SHARE = 0.2;

  /** Mean duals are further than this from the best, so finer weights would be of no use. */
  private static final double ROUGH_MARGIN = 0.01;

  private final Network network;
  private final Demand demand;
  private final IntFunction<CoveringProgram> programs;
  private final LocalPricing pricing;
  private final List<ReusePattern> seeds;
  private final List<ReusePattern> pool = new ArrayList<>();
  private final Set<ReusePattern> pooled = new HashSet<>();
  private final PricingRounds walks;
  private CoveringProgram program;

  /** The demand last asked for, and the rounds spent on it. */
  private @Nullable Demand lastRequired;

  private int rounds;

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
   * @param value its value
   * @param uses the patterns in use
   * @param duals each cell's price; nobody may change them
   */
  public record Relaxation(double value, List<Use> uses, double[] duals) {
    /** The value rounded up. */
    public int channels() {
      return (int) Math.ceil(value - EPSILON);
    }

    /** The share of itself by which the value must fall to save a channel. */
    double margin() {
      return (value - (channels() - 1)) / Math.max(1, value);
    }

    /** The patterns in use. */
    public List<ReusePattern> patterns() {
      return uses.stream().map(Use::pattern).toList();
    }
  }

  /** An LP whose pool starts with patterns that can meet the demand. */
  public ColumnGeneration(
      Network network,
      Demand demand,
      List<ReusePattern> seeds,
      IntFunction<CoveringProgram> programs,
      SplittableRandom random) {
    this.network = network;
    this.demand = demand;
    this.programs = programs;
    pricing = new LocalPricing(network, random);
    int[] active = demand.activeCells();
    this.seeds = seeds.stream().map(seed -> pricing.completed(seed.cells(), active)).toList();
    double[] even = new double[network.size()];
    Arrays.fill(
        even, 1.0 / this.seeds.stream().mapToInt(seed -> seed.cells().length).max().orElse(1));
    walks = new PricingRounds(pricing, even, this::add, random);
    program = programs.apply(network.size());
    this.seeds.forEach(this::add);
  }

  private boolean add(ReusePattern pattern) {
    boolean fresh = pooled.add(pattern);
    if (fresh) {
      pool.add(pattern);
      program.addColumn(pattern.cells());
    }
    return fresh;
  }

  /**
   * The cells with demand by falling mean dual, which ranks them more steadily than the last duals.
   */
  int[] dearestFirst() {
    return Prices.heaviestFirst(demand.activeCells(), Prices.fine(walks.meanDuals()).weights());
  }

  /**
   * Adds patterns by local search, until the LP needs at most {@code enough} channels or seems
   * unlikely to save another. Empty at the deadline; a next call goes on from there.
   */
  public Optional<Relaxation> relax(Demand required, int enough, Deadline deadline) {
    return relax(required, enough, MARGIN_SHARE, Integer.MAX_VALUE, deadline);
  }

  /**
   * As {@link #relax} for the network's own demand, but in at most {@code maxRounds} rounds in all.
   */
  Optional<Relaxation> relaxRoughly(int enough, int maxRounds, Deadline deadline) {
    return relax(demand, enough, MARGIN_SHARE, maxRounds, deadline);
  }

  private Optional<Relaxation> relax(
      Demand required, int enough, double marginShare, int maxRounds, Deadline deadline) {
    if (!required.equals(lastRequired)) {
      lastRequired = required;
      walks.startOver();
      rounds = 0;
    }
    for (; !deadline.expired(); rounds++) {
      Relaxation relaxation = solve(required, deadline).orElse(null);
      if (relaxation == null || relaxation.channels() <= enough || rounds >= maxRounds) {
        return Optional.ofNullable(relaxation);
      }
      List<ReusePattern> starts = relaxation.uses().isEmpty() ? seeds : relaxation.patterns();
      Round round =
          new Round(required, relaxation.duals(), starts, marginShare * relaxation.margin());
      if (!walks.run(round, deadline) && !deadline.expired()) {
        return Optional.of(relaxation);
      }
    }
    return Optional.empty();
  }

  private Optional<Relaxation> solve(Demand required, Deadline deadline) {
    Optimum optimum = program.solve(required.toArray(), deadline).orElse(null);
    if (optimum == null) {
      return Optional.empty();
    }
    List<Use> uses =
        IntStream.range(0, optimum.values().length)
            .filter(k -> optimum.values()[k] > EPSILON)
            .mapToObj(k -> new Use(pool.get(k), optimum.values()[k]))
            .toList();
    // A cell with no demand has an empty row, to which a solver may give any price.
    double[] duals = new double[network.size()];
    Arrays.setAll(
        duals,
        cell ->
            required.at(cell) == 0 || optimum.duals()[cell] < Prices.NOISE
                ? 0
                : optimum.duals()[cell]);
    Relaxation relaxation = new Relaxation(optimum.objective(), uses, duals);
    if (pool.size() > POOL_PER_CELL * network.size() + seeds.size()) {
      keepOnly(relaxation.patterns());
    }
    return Optional.of(relaxation);
  }

  private void keepOnly(List<ReusePattern> used) {

    program = programs.apply(network.size());
    pool.clear();
    pooled.clear();
    used.forEach(this::add);
    seeds.forEach(this::add);
  }

  /**
   * Solves the LP for a demand over all patterns, and returns its duals as a certificate for the
   * network's own demand, with the weight of the heaviest pattern as its cap. Empty if the effort
   * runs out, or once it is clear that the LP proves no more than {@code known}.
   */
  public Optional<Certificate> prove(Demand required, int known, Effort effort, Deadline deadline) {
    while (true) {
      Relaxation relaxation = relax(required, known, 0, Integer.MAX_VALUE, deadline).orElse(null);
      if (relaxation == null || relaxation.channels() <= known) {
        return Optional.empty();
      }
      Prices prices = Prices.of(relaxation.duals());
      PatternSearch search = prices.search(network, effort);
      OptionalLong cap = search.heaviest(Long.MAX_VALUE);
      if (!addImproving(search, prices) || effort.exhausted()) {
        return prices.certificate(demand, cap);
      }
    }
  }

  /**
   * A certificate that proves more than {@code known}: if it can, as much as the LP. It is far
   * quicker than {@link #prove} on many cells, since it stops short of the LP's optimum. Any
   * weights prove a bound once their cap is known (Farley's bound), and it asks for the loosest cap
   * that still rounds up to the LP's channels.
   */
  public Optional<Certificate> raise(int known, Effort effort, Deadline deadline) {
    while (true) {
      Relaxation relaxation = relax(demand, known, deadline).orElse(null);
      if (relaxation == null || relaxation.channels() <= known) {
        return Optional.empty();
      }
      Prices prices = Prices.within(relaxation.margin(), relaxation.duals());
      long weighted = prices.weigh(demand);
      long loosest = (weighted - 1) / Math.max(1, relaxation.channels() - 1);
      PatternSearch search = prices.search(network, effort);
      OptionalLong cap =
          search.capFrom(
              prices.support().length <= Prices.CHEAP_CELLS ? 0 : loosest,
              (weighted - 1) / Math.max(1, known));
      Optional<Certificate> found =
          prices.certificate(demand, cap).filter(certificate -> certificate.bound() > known);
      if (!addImproving(search, prices) || found.isPresent() || effort.exhausted()) {
        return found;
      }
      walks.tryHarder();
    }
  }

  /** The mean duals as a certificate, unless the effort runs out. It may prove little. */
  Optional<Certificate> certifyMeanDuals(Effort effort) {
    Prices prices = Prices.within(ROUGH_MARGIN, walks.meanDuals());
    return prices.certificate(demand, prices.search(network, effort).heaviest(Long.MAX_VALUE));
  }

  /** Adds the patterns that an exact search met and the walks missed. Says whether there were. */
  private boolean addImproving(PatternSearch search, Prices prices) {
    boolean added = false;
    for (int[] cells : search.records()) {
      if (prices.weigh(new ReusePattern(cells)) > prices.breakEven()) {
        added |= add(pricing.completed(cells, demand.activeCells()));
      }
    }
    return added;
  }
}
