package dca.simulation;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.method.ChannelAssigner;
import dca.network.Network;
import dca.paper.Heuristic;
import dca.paper.Layout;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.simulation.internal.Assigners;
import dca.simulation.internal.BlockingFloor;
import dca.simulation.internal.CallSource;
import dca.simulation.internal.MarkovCalls;
import dca.simulation.internal.PoissonCalls;
import dca.simulation.internal.Runs;
import dca.simulation.internal.SimulationRun;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Offers random calls to a network, and measures how many a fixed number of channels blocks.
 *
 * <p>There are two engines. {@link #onePass} is for the paper's heuristic under the paper's
 * traffic, and gives the blocking at every number of channels at once. {@link #curve} and {@link
 * #compare} follow each call under any assigner. They also count moves and time, but need a
 * simulation for each number of channels.
 *
 * <p>Every assigner meets the same calls. The work is split into {@link #RUNS} independent runs on
 * the common fork-join pool, and all results but the times are the same on any number of threads.
 * Not thread-safe.
 */
public final class Simulation {
  /** The number of independent runs, and so the fewest steps or calls. */
  public static final int RUNS = Runs.COUNT;

  /** The search for one call's moves grows steeply with them, and more gain next to nothing. */
  public static final int MAX_MOVES = 10;

  /** Every decision sets up each channel, and no network is known to need more. */
  public static final int MAX_CHANNELS = 50_000;

  /** The most steps or calls. So many take the fastest assigner minutes, and the slowest days. */
  public static final int MAX_LENGTH = Runs.MAX_LENGTH;

  /** The checker takes longer than our own assigners, so it sees only their first run. */
  private static final int CHECKED_RUNS = 1;

  /**
   * The bursts of blocking that a simulation should meet at its target. With ten, the interval runs
   * from about half to twice the estimate. With under four, it never falls below the target.
   */
  private static final int BURSTS_AT_TARGET = 10;

  private final Network network;
  private final CallSource source;
  private final long seed;
  private Policy policy = Policy.MEDIAN;
  private int moves = 2;
  private double target = 0.01;
  private List<Integer> counts = List.of();

  private Simulation(Network network, CallSource source, long seed) {
    this.network = network;
    this.source = source;
    this.seed = seed;
  }

  /**
   * The paper's kind of traffic (Section 4.2.2), for {@code steps} steps in all. It drives the
   * {@linkplain Instance#variableCells variable cells}, and the others keep their demand of step 0.
   * A blocked call waits, and counts at each step at which it has no channel.
   */
  public static Simulation ofSteps(Instance instance, Traffic traffic, int steps, long seed) {
    Network network = instance.network();
    return new Simulation(
        network,
        new MarkovCalls(
            instance.steps().get(0), instance.variableCells(), traffic.markov(), steps, seed),
        seed);
  }

  /** {@link Traffic#PAPER} on a layout of the paper's kind. */
  public static Simulation ofLayout(Network network, Layout layout, int steps, long seed) {
    return new Simulation(network, MarkovCalls.of(layout, steps, seed), seed);
  }

  /**
   * Poisson arrivals with exponential holding times, about {@code calls} in all. A blocked call is
   * lost.
   *
   * @param loads each cell's load in Erlangs: its mean number of calls, if none were blocked
   */
  public static Simulation ofErlangs(Network network, double[] loads, int calls, long seed) {
    if (loads.length != network.size()) {
      throw new IllegalArgumentException(
          "there are " + loads.length + " loads for " + network.size() + " cells");
    }
    return new Simulation(network, new PoissonCalls(loads, calls, seed), seed);
  }

  /** Sets the heuristic's policy. The default is the median. */
  public Simulation policy(Policy value) {
    policy = value;
    return this;
  }

  /** Sets how many calls the online assigner may move for one arrival. The default is 2. */
  public Simulation moves(int value) {
    if (value < 0 || value > MAX_MOVES) {
      throw new IllegalArgumentException(
          "the moves must be from 0 to the limit of " + MAX_MOVES + ", not " + value);
    }
    moves = value;
    return this;
  }

  /** Sets the blocking to stay under, around which a curve is simulated. The default is 0.01. */
  public Simulation target(double value) {
    if (!(value > 0 && value <= 1)) {
      throw new IllegalArgumentException(
          "the target must be above 0 and at most 1, but is " + value);
    }
    target = value;
    return this;
  }

  /** Sets the numbers of channels in a curve. With none, it has those around the target. */
  public Simulation channels(List<Integer> values) {
    for (int count : values) {
      if (count < 1 || count > MAX_CHANNELS) {
        throw new IllegalArgumentException(
            "the channels must be from 1 to the limit of " + MAX_CHANNELS + ", not " + count);
      }
    }
    counts = List.copyOf(values);
    return this;
  }

  /** The mean number of calls in progress in the whole network, if none were blocked. */
  public double offeredLoad() {
    return IntStream.range(0, network.size()).mapToDouble(source::meanDemand).sum();
  }

  /**
   * The fewest steps or calls with which a simulation can judge its target, or 0 if there is no
   * traffic. A shorter one still gives true intervals, but wide ones.
   */
  public long lengthForTarget() {
    double counted = source.countedPerUnit();
    return counted == 0
        ? 0
        : (long) Math.ceil(BURSTS_AT_TARGET * source.burst() / target / counted);
  }

  /**
   * The fewest steps or calls at which an assigner's intervals can be trusted. Under one that lets
   * calls keep their channels, a shorter simulation shows mostly how its runs began.
   */
  public long lengthToSettle(SimulatedAssigner assigner) {
    return assigner == SimulatedAssigner.HEURISTIC || assigner == SimulatedAssigner.FIXED
        ? 0
        : source.lengthToSettle();
  }

  /**
   * C_avg: the heuristic's channels when every variable cell is at its mean demand. It is NaN for
   * loads in Erlangs.
   */
  public double averageChannels() {
    Heuristic heuristic = new TunedHeuristic(network, policy);
    return source instanceof MarkovCalls markov
        ? markov.averageChannels(
            demand -> PlanChecker.require(network, demand, heuristic.plan(demand)).channels())
        : Double.NaN;
  }

  /**
   * The heuristic's blocking, and no other figure, from one channel to all that the busiest step
   * needed.
   *
   * @param afterRun called from any thread, once for each of the {@link #RUNS}
   * @throws IllegalStateException for loads in Erlangs, where the demand depends on the channels
   */
  public Curve onePass(Runnable afterRun) {
    return onePass(() -> new TunedHeuristic(network, policy), afterRun);
  }

  /**
   * {@link #onePass(Runnable)} for any heuristic of the paper's kind.
   *
   * @param heuristics makes one for each run
   */
  public Curve onePass(Supplier<Heuristic> heuristics, Runnable afterRun) {
    return Curve.of(inSteps().onePass(run -> heuristics.get(), afterRun));
  }

  private MarkovCalls inSteps() {
    if (source instanceof MarkovCalls markov) {
      return markov;
    }
    throw new IllegalStateException("one pass needs traffic in steps; use curve or compare");
  }

  /** For each run, the demand at each of its steps. The traffic must be in steps. */
  public List<List<Demand>> demands() {
    return IntStream.range(0, RUNS)
        .mapToObj(run -> inSteps().demands(run).map(Demand::of).toList())
        .toList();
  }

  /**
   * The blocking of a method that has planned all the {@link #demands}, with no limit on channels.
   * At each step, C channels serve the calls of that plan's C fullest.
   */
  public Curve curveOfPlans(List<List<Plan>> plansByRun) {
    return Curve.of(inSteps().onePass(run -> replay(plansByRun.get(run).iterator()), () -> {}));
  }

  private Heuristic replay(Iterator<Plan> plans) {
    return (units, listener) -> {
      Demand demand = Demand.of(units);
      Plan plan = PlanChecker.require(network, demand, plans.next()).trimmedTo(demand);
      plan.patterns().stream()
          .sorted(Comparator.comparingInt(holders -> -holders.length))
          .forEach(holders -> listener.channel(holders, holders.length));
      return plan.channels();
    };
  }

  /** The curve of a named assigner. */
  public Curve curve(SimulatedAssigner assigner) {
    Assigners named = new Assigners(network, source, policy, moves, seed);
    IntFunction<Performance> simulation =
        channels -> named.measure(assigner, channels, CHECKED_RUNS);
    if (assigner == SimulatedAssigner.HEURISTIC
        && source instanceof MarkovCalls
        && counts.isEmpty()) {
      // One pass gives the blocking everywhere. Moves and time are measured at the answer alone.
      Curve whole = onePass(() -> {});
      return whole.remeasuredAt(whole.channelsFor(target).orElse(0), simulation);
    }
    return curveOf(simulation);
  }

  /**
   * The curve of your own assigner. Each of its requests has the calls in progress as the demand,
   * their channels as the previous plan, and a fixed spectrum.
   *
   * @param assigners makes an assigner for a run, given the run's number. Any thread may call it.
   * @throws IllegalStateException if it reaches an invalid state
   */
  public Curve curve(IntFunction<ChannelAssigner> assigners) {
    return curveOf(
        channels -> SimulationRun.measure(network, source, assigners, channels, RUNS, Double.NaN));
  }

  private Curve curveOf(IntFunction<Performance> simulation) {
    if (!counts.isEmpty()) {
      return Curve.over(counts, simulation);
    }
    int[] mean =
        IntStream.range(0, network.size())
            .map(cell -> (int) Math.ceil(source.meanDemand(cell)))
            .toArray();
    int first = new TunedHeuristic(network, Policy.MEDIAN).assign(mean, (holders, count) -> {});
    return Curve.around(Math.max(1, first), target, simulation);
  }

  /** The curves of some assigners, with the floor. It calls {@code afterCurve} after each. */
  public AssignerComparison compare(List<SimulatedAssigner> assigners, Runnable afterCurve) {
    Map<SimulatedAssigner, Curve> curves = new LinkedHashMap<>();
    Set<Integer> simulated = new TreeSet<>();
    for (SimulatedAssigner assigner : assigners) {
      simulated.addAll(curves.computeIfAbsent(assigner, this::curve).points().keySet());
      afterCurve.run();
    }
    return new AssignerComparison(target, curves, floor(simulated));
  }

  /**
   * For some numbers of channels, a blocking that no assigner can go under. See {@link
   * #whyNoFloor}.
   */
  public NavigableMap<Integer, Double> floor(Collection<Integer> channels) {
    return whyNoFloor().isEmpty() ? BlockingFloor.of(network, source, channels) : new TreeMap<>();
  }

  /** Why a comparison will have no floor, if so: the network is too large. */
  public Optional<String> whyNoFloor() {
    return BlockingFloor.whyNone(network);
  }
}
