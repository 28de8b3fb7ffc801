package dca.paper;

import static dca.Fixtures.GRID;
import static dca.Fixtures.HIGHS;
import static dca.Fixtures.ONES;
import static dca.Fixtures.STRICT_GRID;
import static org.assertj.core.api.Assertions.assertThat;

import dca.Fixtures;
import dca.demand.Demand;
import dca.formulation.LocalityZero;
import dca.formulation.MipSolve;
import dca.formulation.pattern.PatternSearch;
import dca.method.WindowSolver;
import dca.method.exact.ExactSolver;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.plan.Solution;
import dca.time.Deadline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Known values. Each test names its source: the paper, the independent expected.csv, or a pinned
 * run.
 */
class GoldenTest {
  @Test
  void theThresholdsGiveThePapersClusterSides() {
    assertThat(Radio.PAPER.clusterSide()).isEqualTo(2);
    assertThat(Radio.PAPER.withThreshold(Radio.B3).clusterSide()).isEqualTo(3);
    assertThat(ClusterBound.of(GRID, ONES).bound()).isEqualTo(4);
  }

  @Test
  void maximumReuseIsThePapersNine() {
    assertThat(MipSolve.maxReuse(GRID, HIGHS)).hasSize(9);
  }

  @Test
  void theTilingHasThePapersNineChannelsAndItsPrintedPattern() {
    Plan tiling = Tiling.of(GRID).orElseThrow();
    assertThat(tiling.channels()).isEqualTo(9);
    assertThat(tiling.patterns().get(0)).containsExactly(0, 3, 6, 21, 24, 27, 42, 45, 48);
  }

  @Test
  void theTilingIsRefusedWhereInterferenceAddsUpTooFar() {
    assertThat(Tiling.of(Network.squareGrid(13, 13, Radio.PAPER))).isEmpty();
  }

  @Test
  void theHeuristicNeedsThePapersTenChannelsAndAPinned91WhereThePaperHas92() {
    assertThat(new TunedHeuristic(GRID, Policy.MEDIAN).plan(ONES).channels()).isEqualTo(10);
    assertThat(new TunedHeuristic(GRID, Policy.MEDIAN).plan(Demand.uniform(49, 10)).channels())
        .isEqualTo(91);
  }

  @Test
  void maximalPatternsAreAsManyAsAnIndependentCountFound() {
    assertThat(
            PatternSearch.allMaximal(GRID, ONES.activeCells(), 100_000, Deadline.never())
                .orElseThrow())
        .hasSize(93_973);
    assertThat(
            PatternSearch.allMaximal(STRICT_GRID, ONES.activeCells(), 100_000, Deadline.never())
                .orElseThrow())
        .hasSize(3787);
    assertThat(PatternSearch.allMaximal(STRICT_GRID, ONES.activeCells(), 3786, Deadline.never()))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/expected.csv", numLinesToSkip = 1)
  void boundsAndOptimaEqualTheIndependentTable(
      char layout,
      int step,
      int total,
      int cluster,
      int pairwise,
      int window,
      int optimum,
      int localityZero,
      int strictOptimum) {
    Demand demand = Fixtures.step(layout, step);
    assertThat(demand.total()).isEqualTo(total);
    assertThat(ClusterBound.of(GRID, demand).bound()).isEqualTo(cluster);
    assertThat(WindowSolver.bound(GRID, demand, HIGHS, Deadline.never()))
        .returns(window, WindowBound::channels)
        .returns(true, WindowBound::complete);
    assertThat(LocalityZero.optimum(GRID, Tiling.of(GRID).orElseThrow(), demand, HIGHS).channels())
        .isEqualTo(localityZero);
    assertProven(GRID.reuseDistanceOnly(), demand, pairwise);
    assertProven(GRID, demand, optimum);
    assertProven(STRICT_GRID, demand, strictOptimum);
    assertThat(Fixtures.search(GRID, demand, 8000, 0).lowerBound()).isBetween(cluster, optimum);
  }

  @ParameterizedTest
  @CsvSource({"27234,1,8", "27234,10,78", "125000,1,14", "125000,10,136"})
  void uniformOptimaEqualTheIndependentOnesAndAreCertified(
      double threshold, int units, int optimum) {
    assertThat(
            assertProven(
                    Network.squareGrid(7, 7, Radio.PAPER.withThreshold(threshold)),
                    Demand.uniform(49, units),
                    optimum)
                .certificate()
                .bound())
        .isEqualTo(optimum);
  }

  @ParameterizedTest
  @CsvSource({"a,12,11", "g,18,17"})
  void roundingUpTheLpFallsShortAtStepFive(char layout, int optimum, int certified) {
    assertThat(assertProven(GRID, Fixtures.step(layout, 5), optimum).certificate().bound())
        .isEqualTo(certified);
  }

  private static Solution assertProven(Network network, Demand demand, int optimum) {
    Solution solution = ExactSolver.optimum(network, demand, HIGHS);
    assertThat(solution.channels()).isEqualTo(optimum).isEqualTo(solution.bound().proven());
    assertThat(Fixtures.sound(network, demand, solution.bound())).isTrue();
    return solution;
  }
}
