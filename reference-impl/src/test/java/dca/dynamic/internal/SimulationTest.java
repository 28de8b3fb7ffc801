package dca.dynamic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dca.DynamicOracles;
import dca.Fixtures;
import dca.demand.Demand;
import dca.demand.Layout;
import dca.demand.PaperLayouts;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.method.ChannelAssigner;
import dca.network.Network;
import dca.network.Radio;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Relabelling;
import dca.simulation.BlockingCurve;
import dca.simulation.Traffic;
import dca.simulation.internal.Runs;
import dca.time.Deadline;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationTest {
  private static final Strategy.Options OPTIONS = new Strategy.Options(Policy.MEDIAN, 2, 1);
  private static final StepOffer STEPS =
      StepOffer.of(Fixtures.GRID, PaperLayouts.first(2).get(1), 300, 7);
  private static final Network SQUARE = Network.squareGrid(2, 2, Radio.PAPER);

  /** Every state of every run passes the checker, or this throws. */
  private static Outcome run(
      Strategy strategy, Network network, Offer offer, int channels, Strategy.Options options) {
    return Outcome.simulate(
        network,
        offer,
        strategy.assigners(network, offer, channels, options),
        channels,
        Runs.COUNT);
  }

  private static Outcome run(Strategy strategy, int channels) {
    return run(strategy, Fixtures.GRID, STEPS, channels, OPTIONS);
  }

  private static ErlangOffer uniform(int cells, double load, int calls) {
    return new ErlangOffer(DoubleStream.generate(() -> load).limit(cells).toArray(), calls, 3);
  }

  @Test
  void onALargeGridTheSearchBlocksNoMoreThanTheHeuristic() {
    Network grid = Network.squareGrid(24, 24, Radio.PAPER);
    Offer offer = StepOffer.of(grid, Layout.bernoulli(24, 24, 0.2, new Random(1)), Runs.COUNT, 7);
    assertThat(run(Strategy.SEARCH, grid, offer, 26, OPTIONS).blocking().blocking())
        .isLessThan(run(Strategy.HEURISTIC, grid, offer, 26, OPTIONS).blocking().blocking());
  }

  @Test
  void theCallsAddUpToThePapersDemand() {
    CallBook book = new CallBook(49);
    Iterator<int[]> demands = STEPS.demands(4).iterator();
    STEPS
        .run(4)
        .forEachRemaining(
            arrivals -> {
              book.advance(arrivals);
              assertThat(book.demand().toArray()).isEqualTo(demands.next());
            });
    assertThat(demands).isExhausted();
  }

  @Test
  void theHeuristicThroughTheInterfaceBlocksExactlyAsInOnePass() {
    BlockingCurve whole = STEPS.underHeuristic(Policy.MEDIAN);
    for (int channels : new int[] {1, 18, 24, 60}) {
      assertThat(run(Strategy.HEURISTIC, channels).blocking()).isEqualTo(whole.at(channels));
    }
  }

  @ParameterizedTest
  @EnumSource(Strategy.class)
  void everyStateIsValidNoAssignerGoesUnderTheFloorAndARunRepeats(Strategy strategy) {
    Outcome outcome = run(strategy, 18);
    double floor = Floor.of(Fixtures.GRID, STEPS, List.of(18)).get(18);
    assertThat(floor).isPositive().isLessThanOrEqualTo(outcome.blocking().blocking());
    assertThat(run(strategy, 18).blocking()).isEqualTo(outcome.blocking());
    assertThat(outcome.movesPerCall() == 0)
        .isEqualTo(strategy == Strategy.FIXED || strategy == Strategy.DISTRIBUTED);
    assertThat(outcome.cutOffsPerCall() > 0)
        .isEqualTo(strategy == Strategy.HEURISTIC || strategy == Strategy.SEARCH);
  }

  @Test
  void amongConflictingCellsTheFloorIsWhatEveryPoolingAssignerBlocks() {
    StepOffer offer =
        new StepOffer(SQUARE, Demand.uniform(4, 1), new int[] {0, 1, 3}, Traffic.PAPER, 600, 1);
    double floor = Floor.of(SQUARE, offer, List.of(14)).get(14);
    for (Strategy strategy : EnumSet.complementOf(EnumSet.of(Strategy.FIXED))) {
      assertThat(run(strategy, SQUARE, offer, 14, OPTIONS).blocking().blocking()).isEqualTo(floor);
    }
  }

  @Property(tries = 200, seed = "20")
  void anArrivalIsAdmittedExactlyIfSoFewMovesCanMakeRoom(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = DynamicOracles.network(random, 5);
    Demand held = Fixtures.randomDemand(random, 5, 2);
    Plan before = new Heuristic(network, Policy.MAXIMUM).plan(held);
    int channels = Math.max(1, before.channels());
    int[] more = held.toArray();
    more[random.nextInt(5)]++;
    Demand demand = Demand.of(more);
    int allowed = random.nextInt(3);
    Plan after =
        new OnlineAssigner(allowed, new SplittableRandom(seed))
            .assign(
                new ChannelAssigner.Request(
                    network,
                    demand,
                    Optional.of(before),
                    Deadline.never(),
                    notice -> {},
                    OptionalInt.of(channels),
                    (reached, bound) -> {}))
            .solution()
            .plan();
    int needed =
        DynamicOracles.unserved(network, demand, channels) > 0
            ? Integer.MAX_VALUE
            : DynamicOracles.moves(network, before, demand, channels);
    if (needed <= allowed) {
      assertThat(PlanChecker.check(network, demand, after).valid()).isTrue();
      assertThat(Relabelling.reassignments(before, after)).isEqualTo(needed);
    } else {
      assertThat(after).isEqualTo(before);
    }
  }

  /** The figures are those of any Erlang B table. */
  @ParameterizedTest
  @CsvSource({"7.5, 0.0995", "10, 0.2146"})
  void aStaticPlanOfTenChannelsACellBlocksAsErlangBSays(double load, double table) {
    ErlangOffer offer = uniform(4, load, 150_000);
    assertThat(offer.erlangB(StaticPlan.of(SQUARE, offer, 40, 1))).isCloseTo(table, within(5e-5));
    BlockingCurve.Estimate estimate = run(Strategy.FIXED, SQUARE, offer, 40, OPTIONS).blocking();
    assertThat(estimate.high() - estimate.low()).isLessThan(0.012);
    assertThat(estimate.blocking()).isCloseTo(table, within(estimate.high() - estimate.low()));
  }

  @ParameterizedTest
  @EnumSource(value = Strategy.class, names = "FIXED", mode = EnumSource.Mode.EXCLUDE)
  void conflictingCellsThatPoolTenChannelsBlockAsOneCellOfTheirWholeLoad(Strategy strategy) {
    ErlangOffer offer = uniform(4, 2.5, 45_000);
    Outcome outcome = run(strategy, SQUARE, offer, 10, OPTIONS);
    BlockingCurve.Estimate estimate = outcome.blocking();
    assertThat(estimate.high() - estimate.low()).isLessThan(0.03);
    assertThat(estimate.blocking()).isCloseTo(0.2146, within(estimate.high() - estimate.low()));
    assertThat(outcome.cutOffsPerCall()).isZero();
    assertThat(Floor.of(SQUARE, offer, List.of(8, 10)))
        .containsExactly(entry(8, 0.2), entry(10, 0.0));
  }

  @Test
  void aStateThatBreaksTheThresholdStopsTheSimulation() {
    ChannelAssigner careless =
        request ->
            ChannelAssigner.Answer.of(Plan.ofPatterns(49, List.of(request.demand().activeCells())));
    assertThatThrownBy(() -> Outcome.simulate(Fixtures.GRID, STEPS, run -> careless, 5, 1))
        .hasMessageContaining("invalid plan");
  }

  @Test
  void aCurveFindsTheExactCountAlthoughItStrides() {
    Curve curve =
        Curve.around(
            200,
            0.01,
            channels -> {
              double blocking = Math.pow(0.01, channels / 213.5);
              return Outcome.of(
                  new BlockingCurve.Estimate(blocking, 0.9 * blocking, 1.1 * blocking, 1000));
            });
    assertThat(curve.channelsFor(0.01)).hasValue(214);
    assertThat(curve.channelsSurelyFor(0.01)).hasValue(218);
    assertThat(curve.outcomes()).hasSizeLessThan(40);
  }
}
