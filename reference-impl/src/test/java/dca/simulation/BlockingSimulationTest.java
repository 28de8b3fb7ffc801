package dca.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.Fixtures;
import dca.demand.Demand;
import dca.demand.PaperLayouts;
import dca.heuristic.PlainHeuristic;
import dca.heuristic.Policy;
import dca.network.Network;
import dca.network.Radio;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BlockingSimulationTest {
  private static final BlockingSimulation SIMULATION =
      BlockingSimulation.of(Fixtures.GRID, PaperLayouts.first(2).get(1), Traffic.PAPER);

  @ParameterizedTest
  @EnumSource
  void oneUncappedPassEqualsCappedRunsOfThePlainHeuristic(Policy policy) {
    BlockingCurve curve = SIMULATION.run(policy, 3 * BlockingSimulation.RUNS, 5, () -> {});
    List<Demand> demands =
        IntStream.range(0, BlockingSimulation.RUNS)
            .mapToObj(run -> SIMULATION.demands(5, run))
            .flatMap(run -> Stream.generate(() -> Demand.of(run.get())).limit(3))
            .toList();
    int offered = demands.stream().mapToInt(Demand::total).sum();
    for (int channels : new int[] {0, 10, 20, 24, 60}) {
      int served =
          demands.stream()
              .flatMap(
                  demand ->
                      new PlainHeuristic(Fixtures.GRID, policy)
                          .plan(demand, channels).patterns().stream())
              .mapToInt(pattern -> pattern.length)
              .sum();
      assertThat(curve.at(channels).blocked()).isEqualTo(offered - served);
      assertThat(curve.at(channels).blocking()).isEqualTo((double) (offered - served) / offered);
    }
  }

  @Test
  void theThreadCountChangesNothing() {
    assertThat(
            Stream.of(1, 5)
                .map(
                    threads ->
                        new ForkJoinPool(threads)
                            .submit(() -> SIMULATION.run(Policy.MEDIAN, 1000, 1, () -> {}).at(22))
                            .join())
                .distinct())
        .hasSize(1);
  }

  @Test
  void theAreasUnderEq16GiveEq18AndThePapersMean() {
    Traffic traffic = Traffic.PAPER;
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
            IntStream.generate(() -> new CellTraffic(Traffic.PAPER, random).next())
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
    BlockingSimulation sticky =
        new BlockingSimulation(
            Network.squareGrid(1, 1, Radio.PAPER),
            Demand.of(1),
            new int[] {0},
            new Traffic(2, 1, 0.05, 0.05, 1, 1));
    long covered =
        IntStream.range(0, 200)
            .mapToObj(seed -> sticky.run(Policy.MEDIAN, 3000, seed, () -> {}).at(1))
            .filter(estimate -> estimate.low() <= 1 / 3.0 && 1 / 3.0 <= estimate.high())
            .count();
    assertThat(covered).isBetween(180L, 198L);
    assertThat(sticky.run(Policy.MEDIAN, 3000, 0, () -> {}).channelsFor(0.01)).isEqualTo(2);
    assertThat(sticky.channelsAtMeanDemand(Policy.MEDIAN)).isEqualTo(1.5);
  }
}
