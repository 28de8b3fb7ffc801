package dca.simulation;

import static dca.simulation.SimulatedAssigner.FIXED;
import static dca.simulation.SimulatedAssigner.HEURISTIC;
import static dca.simulation.SimulatedAssigner.ONLINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dca.Fixtures;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.method.ChannelAssigner;
import dca.method.DistributedAssigner;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.BlockingSimulation;
import dca.paper.Heuristic;
import dca.paper.Layout;
import dca.paper.MarkovDemand;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.simulation.internal.Runs;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final Layout LAYOUT = PaperLayouts.first(2).get(1);

  /** Every two of its cells conflict. */
  private static final Network SQUARE = Network.squareGrid(2, 2, Radio.PAPER);

  private static Instance square(Demand... steps) {
    return new Instance("square", SQUARE, List.of(steps), CellMap.numbered(4));
  }

  private static Simulation inSteps() {
    return Simulation.ofSteps(square(Demand.of(2, 2, 1, 1)), Traffic.PAPER, 90, 1);
  }

  private static Simulation inErlangs(double... loads) {
    return Simulation.ofErlangs(SQUARE, loads, 300, 1);
  }

  @Test
  void onePassAddsUpThePapersRunsForAnInstanceAndForItsLayout() {
    Heuristic heuristic = new TunedHeuristic(Fixtures.GRID, Policy.MAXIMUM);
    List<long[]> each =
        IntStream.range(0, Simulation.RUNS)
            .mapToObj(
                run -> BlockingSimulation.of(LAYOUT).unserved(heuristic, 2, Runs.random(7, run)))
            .toList();
    IntToLongFunction unserved =
        channels -> each.stream().mapToLong(run -> run[Math.min(channels, run.length - 1)]).sum();
    for (Simulation simulation :
        List.of(
            Simulation.ofSteps(LAYOUT.instance("b", 2, Radio.PAPER), Traffic.PAPER, 60, 7),
            Simulation.ofLayout(Fixtures.GRID, LAYOUT, 60, 7))) {
      AtomicInteger runs = new AtomicInteger();
      Curve curve = simulation.policy(Policy.MAXIMUM).onePass(runs::incrementAndGet);
      assertThat(runs).hasValue(Simulation.RUNS);
      assertThat(curve.points())
          .allSatisfy(
              (channels, point) ->
                  assertThat(point.blocking())
                      .returns(unserved.applyAsLong(channels), Estimate::blocked)
                      .returns(
                          (double) unserved.applyAsLong(channels) / unserved.applyAsLong(0),
                          Estimate::blocking));
      assertThat(curve.points().lastEntry().getValue().blocking().blocked()).isZero();
      assertThat(simulation.averageChannels())
          .isEqualTo(
              MarkovDemand.PAPER.atMeanDemand(
                  units -> heuristic.plan(LAYOUT.demand(units)).channels()));
    }
  }

  @Test
  void theHeuristicsCurveHasEveryNumberOfChannelsAndMovesAtTheAnswerAlone() {
    Curve curve = inSteps().target(0.05).curve(HEURISTIC);
    assertThat(curve.points().keySet()).isEqualTo(inSteps().onePass(() -> {}).points().keySet());
    assertThat(curve.points().keySet())
        .filteredOn(channels -> !Double.isNaN(curve.at(channels).movesPerCall()))
        .containsExactly(curve.channelsFor(0.05).orElseThrow());
  }

  @Test
  void aComparisonKeepsItsOrderAndHasAFloorAtEachChosenNumberOfChannels() {
    AssignerComparison comparison =
        inErlangs(2.5, 2.5, 2.5, 2.5)
            .channels(List.of(8, 4))
            .compare(List.of(FIXED, ONLINE), () -> {});
    assertThat(comparison.curves().keySet()).containsExactly(FIXED, ONLINE);
    assertThat(comparison.floor().keySet()).containsExactly(4, 8);
    assertThat(comparison.floorChannels()).hasValue(9);
    // One channel a cell blocks a / (1 + a) of a load a.
    assertThat(comparison.curve(FIXED).at(4).erlangB()).isCloseTo(2.5 / 3.5, within(1e-12));
    assertThat(comparison.curve(ONLINE).at(4).erlangB()).isNaN();
    assertThatIllegalArgumentException().isThrownBy(() -> comparison.curve(ONLINE).at(5));
  }

  @Test
  void aUsersOwnAssignerMeetsTheSameCalls() {
    Simulation simulation = inSteps().channels(List.of(11));
    assertThat(simulation.curve(DistributedAssigner::new).at(11).blocking())
        .isEqualTo(simulation.onePass(() -> {}).at(11).blocking());
  }

  @Test
  void aStateThatBreaksTheThresholdStopsTheSimulation() {
    ChannelAssigner careless =
        request ->
            ChannelAssigner.Answer.of(Plan.ofPatterns(49, List.of(request.demand().activeCells())));
    Simulation simulation = Simulation.ofLayout(Fixtures.GRID, LAYOUT, 300, 7).channels(List.of(5));
    assertThatIllegalStateException()
        .isThrownBy(() -> simulation.curve(run -> careless))
        .withMessageContaining("invalid plan");
  }

  @Test
  void aCurveFindsTheExactCountAlthoughItStrides() {
    Curve curve =
        Curve.around(
            200,
            0.01,
            channels -> {
              double blocking = Math.pow(0.01, channels / 213.5);
              return Performance.of(new Estimate(blocking, 0.9 * blocking, 1.1 * blocking, 1000));
            });
    assertThat(curve.channelsFor(0.01)).hasValue(214);
    assertThat(curve.channelsSurelyFor(0.01)).hasValue(218);
    assertThat(curve.points()).hasSizeLessThan(40);
  }

  @Test
  void theVariableCellsAreThoseThatChangeOrElseTheBusierOrElseAllWithDemand() {
    assertThat(square(Demand.of(0, 1, 1, 5), Demand.of(0, 2, 1, 5)).variableCells())
        .containsExactly(1);
    assertThat(square(Demand.of(0, 1, 1, 5)).variableCells()).containsExactly(3);
    assertThat(square(Demand.of(0, 1, 1, 1)).variableCells()).containsExactly(1, 2, 3);
    assertThat(inSteps().offeredLoad()).isCloseTo(2 + 2 * 5.077, within(0.001));
  }

  @Test
  void badArgumentsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> inErlangs(1, 1))
        .withMessage("there are 2 loads for 4 cells");
    assertThatIllegalArgumentException().isThrownBy(() -> inErlangs(1, 1, 1, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> inErlangs(1, 1, 1, Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Simulation.ofLayout(Fixtures.GRID, LAYOUT, 29, 1))
        .withMessage("a simulation needs 30 steps or more, not 29");
    assertThatIllegalArgumentException().isThrownBy(() -> inSteps().moves(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> inSteps().target(0));
    assertThatIllegalArgumentException().isThrownBy(() -> inSteps().channels(List.of(3, 0)));
    assertThatIllegalStateException().isThrownBy(() -> inErlangs(1, 1, 1, 1).onePass(() -> {}));
  }
}
