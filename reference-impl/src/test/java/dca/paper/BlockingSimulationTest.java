package dca.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.Fixtures;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.network.Radio;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Shortfall;
import dca.simulation.Simulation;
import dca.simulation.Traffic;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BlockingSimulationTest {
  private static final Layout LAYOUT = PaperLayouts.first(2).get(1);

  @ParameterizedTest
  @EnumSource
  void oneUncappedPassEqualsCappedRunsOfThePlainHeuristic(Policy policy) {
    BlockingSimulation simulation = BlockingSimulation.of(LAYOUT);
    PlainHeuristic plain = new PlainHeuristic(Fixtures.GRID, policy);
    long[] unserved =
        simulation.unserved(new TunedHeuristic(Fixtures.GRID, policy), 90, new SplittableRandom(5));
    assertThat(simulation.unserved(plain, 90, new SplittableRandom(5)))
        .isEqualTo(unserved)
        .endsWith(0);
    List<Demand> demands =
        Stream.generate(simulation.demands(new SplittableRandom(5)))
            .limit(90)
            .map(Demand::of)
            .toList();
    for (int channels : new int[] {0, 10, 20, 24, unserved.length - 1}) {
      assertThat(unserved[channels])
          .isEqualTo(
              demands.stream()
                  .mapToLong(demand -> Shortfall.unserved(demand, plain.plan(demand, channels)))
                  .sum());
    }
  }

  @Test
  void theThreadCountChangesNothing() {
    Simulation simulation = Simulation.ofLayout(Fixtures.GRID, LAYOUT, 1000, 1);
    assertThat(
            Stream.of(1, 5)
                .map(
                    threads ->
                        new ForkJoinPool(threads)
                            .submit(() -> simulation.onePass(() -> {}).at(22).blocking())
                            .join())
                .distinct())
        .hasSize(1);
  }

  @Test
  void theAreasUnderEq16GiveEq18AndThePapersMean() {
    MarkovDemand traffic = MarkovDemand.PAPER;
    assertThat(
            IntStream.rangeClosed(1, 8)
                .mapToDouble(time -> traffic.demandOfPeriod(true, time))
                .toArray())
        .containsExactly(2, 4, 6, 6, 6, 4, 2, 0);
    double area =
        IntStream.range(0, 10_000)
                .mapToDouble(
                    tick ->
                        traffic.demandOfPeriod(true, tick / 1000.0)
                            + traffic.demandOfPeriod(false, tick / 1000.0))
                .sum()
            / 1000;
    assertThat(area / (traffic.meanPeriod(true) + traffic.meanPeriod(false)))
        .isCloseTo(traffic.meanDemand(), within(1e-4))
        .isCloseTo(5.077, within(1e-3));
  }

  @Test
  void demandIsStationaryFromTheFirstStep() {
    SplittableRandom random = new SplittableRandom(1);
    assertThat(
            IntStream.generate(() -> new MarkovCell(MarkovDemand.PAPER, random).next())
                .limit(50_000)
                .average()
                .orElseThrow())
        .isCloseTo(5.077, within(0.03));
  }

  /**
   * One cell that stays on or off for 20 steps at a time: with one channel, exactly a third of
   * calls block.
   */
  @Test
  void intervalsCoverTheTruthDespiteStrongCorrelation() {
    Instance cell = new Layout(1, 1, List.of(0)).instance("one", 1, Radio.PAPER);
    IntFunction<Simulation> sticky =
        seed -> Simulation.ofSteps(cell, new Traffic(2, 1, 0.05, 0.05, 1, 1), 3000, seed);
    long covered =
        IntStream.range(0, 200)
            .mapToObj(seed -> sticky.apply(seed).onePass(() -> {}).at(1).blocking())
            .filter(estimate -> estimate.low() <= 1 / 3.0 && 1 / 3.0 <= estimate.high())
            .count();
    assertThat(covered).isBetween(180L, 198L);
    assertThat(sticky.apply(0).onePass(() -> {}).channelsFor(0.01)).hasValue(2);
    assertThat(sticky.apply(0).averageChannels()).isEqualTo(1.5);
  }
}
