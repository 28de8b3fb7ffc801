package dca.simulation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dca.DynamicOracles;
import dca.Fixtures;
import dca.demand.Demand;
import dca.method.ChannelAssigner;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.Layout;
import dca.paper.MarkovDemand;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Relabelling;
import dca.simulation.Estimate;
import dca.simulation.Performance;
import dca.simulation.SimulatedAssigner;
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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationRunTest {

  private static final MarkovCalls STEPS = MarkovCalls.of(PaperLayouts.first(2).get(1), 300, 7);
  private static final Network SQUARE = Network.squareGrid(2, 2, Radio.PAPER);

  /** Every state of every run passes the checker, or this throws. */
  private static Performance run(
      SimulatedAssigner assigner, Network network, CallSource source, int channels) {
    return new Assigners(network, source, Policy.MEDIAN, 2, 1)
        .measure(assigner, channels, Runs.COUNT);
  }

  private static Performance run(SimulatedAssigner assigner, int channels) {
    return run(assigner, Fixtures.GRID, STEPS, channels);
  }

  private static PoissonCalls uniform(int cells, double load, int calls) {
    return new PoissonCalls(DoubleStream.generate(() -> load).limit(cells).toArray(), calls, 3);
  }

  @Test
  void onALargeGridTheSearchBlocksNoMoreThanTheHeuristic() {
    Network grid = Network.squareGrid(24, 24, Radio.PAPER);
    CallSource source = MarkovCalls.of(Layout.bernoulli(24, 24, 0.2, new Random(1)), Runs.COUNT, 7);
    assertThat(run(SimulatedAssigner.SEARCH, grid, source, 26).blocking().blocking())
        .isLessThan(run(SimulatedAssigner.HEURISTIC, grid, source, 26).blocking().blocking());
  }

  @Test
  void theCallsAddUpToThePapersDemand() {
    ActiveCalls active = new ActiveCalls(49);
    Iterator<int[]> demands = STEPS.demands(4).iterator();
    STEPS
        .run(4)
        .forEachRemaining(
            arrivals -> {
              active.advance(arrivals);
              assertThat(active.demand().toArray()).isEqualTo(demands.next());
            });
    assertThat(demands).isExhausted();
  }

  @Test
  void theHeuristicThroughTheInterfaceBlocksExactlyAsInOnePass() {
    List<Estimate> whole =
        STEPS.onePass(run -> new TunedHeuristic(Fixtures.GRID, Policy.MEDIAN), () -> {});
    for (int channels : new int[] {1, 18, 24, whole.size()}) {
      assertThat(run(SimulatedAssigner.HEURISTIC, channels).blocking())
          .isEqualTo(whole.get(channels - 1));
    }
  }

  @ParameterizedTest
  @EnumSource(SimulatedAssigner.class)
  void everyStateIsValidNoAssignerGoesUnderTheFloorAndARunRepeats(SimulatedAssigner assigner) {
    Performance performance = run(assigner, 18);
    double floor = BlockingFloor.of(Fixtures.GRID, STEPS, List.of(18)).get(18);
    assertThat(floor).isPositive().isLessThanOrEqualTo(performance.blocking().blocking());
    assertThat(run(assigner, 18).blocking()).isEqualTo(performance.blocking());
    assertThat(performance.movesPerCall() == 0)
        .isEqualTo(
            assigner == SimulatedAssigner.FIXED || assigner == SimulatedAssigner.DISTRIBUTED);
    assertThat(performance.cutOffsPerCall() > 0)
        .isEqualTo(assigner == SimulatedAssigner.HEURISTIC || assigner == SimulatedAssigner.SEARCH);
  }

  @Test
  void amongConflictingCellsTheFloorIsWhatEveryPoolingAssignerBlocks() {
    MarkovCalls source =
        new MarkovCalls(Demand.uniform(4, 1), new int[] {0, 1, 3}, MarkovDemand.PAPER, 600, 1);
    double floor = BlockingFloor.of(SQUARE, source, List.of(14)).get(14);
    for (SimulatedAssigner assigner : EnumSet.complementOf(EnumSet.of(SimulatedAssigner.FIXED))) {
      assertThat(run(assigner, SQUARE, source, 14).blocking().blocking()).isEqualTo(floor);
    }
  }

  @Property(tries = 200, seed = "20")
  void anArrivalIsAdmittedExactlyIfSoFewMovesCanMakeRoom(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = DynamicOracles.network(random, 5);
    Demand held = Fixtures.randomDemand(random, 5, 2);
    Plan before = new TunedHeuristic(network, Policy.MAXIMUM).plan(held);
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
  @Tag("slow")
  void aStaticPlanOfTenChannelsACellBlocksAsErlangBSays(double load, double table) {
    PoissonCalls source = uniform(4, load, 150_000);
    Performance performance = run(SimulatedAssigner.FIXED, SQUARE, source, 40);
    assertThat(performance.erlangB()).isCloseTo(table, within(5e-5));
    Estimate estimate = performance.blocking();
    assertThat(estimate.high() - estimate.low()).isLessThan(0.012);
    assertThat(estimate.blocking()).isCloseTo(table, within(estimate.high() - estimate.low()));
  }

  @ParameterizedTest
  @EnumSource(value = SimulatedAssigner.class, names = "FIXED", mode = EnumSource.Mode.EXCLUDE)
  @Tag("slow")
  void conflictingCellsThatPoolTenChannelsBlockAsOneCellOfTheirWholeLoad(
      SimulatedAssigner assigner) {
    PoissonCalls source = uniform(4, 2.5, 45_000);
    Performance performance = run(assigner, SQUARE, source, 10);
    Estimate estimate = performance.blocking();
    assertThat(estimate.high() - estimate.low()).isLessThan(0.03);
    assertThat(estimate.blocking()).isCloseTo(0.2146, within(estimate.high() - estimate.low()));
    assertThat(performance.cutOffsPerCall()).isZero();
    assertThat(BlockingFloor.of(SQUARE, source, List.of(8, 10)))
        .containsExactly(entry(8, 0.2), entry(10, 0.0));
  }
}
