package dca.exact;

import static dca.Fixtures.GRID;
import static dca.Fixtures.HIGHS;
import static org.assertj.core.api.Assertions.assertThat;

import dca.Fixtures;
import dca.bounds.ClusterBound;
import dca.demand.Demand;
import dca.demand.Layout;
import dca.demand.PaperLayouts;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.network.Radio;
import dca.pattern.Effort;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactSolverTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void mycielskiGraphsAreProvenAtTheirChromaticNumberAboveTheLp(int colours) {
    Network graph = Fixtures.mycielski(colours);
    assertThat(ExactSolver.optimum(graph, Demand.uniform(graph.size(), 1), HIGHS).lowerBound())
        .isEqualTo(colours);
  }

  /** Tiny networks rarely need the last steps of a proof, so those are tried here on their own. */
  @Property(tries = 150, seed = "9")
  void aShortlistIsCoverableExactlyWhenBruteForceSaysSo(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = Fixtures.randomNetwork(random, 8);
    Demand demand = Demand.of(random.ints(8, 1, 3).toArray());
    int optimum = Fixtures.bruteForce(network, demand);
    Solution start = HeuristicSolver.solve(network, demand, Policy.MAXIMUM);
    List<Certificate> duals = new ArrayList<>(List.of(start.certificate()));
    try (ColumnGeneration master =
        new ColumnGeneration(
            network, demand, start.plan(), HIGHS::coveringProgram, new SplittableRandom(seed))) {
      for (Demand required : List.of(demand, Demand.uniform(8, 1))) {
        duals.add(0, master.prove(required, 0, plenty(), Deadline.never()).orElseThrow());
      }
    }
    assertThat(duals).allMatch(certificate -> Fixtures.sound(network, demand, certificate));
    for (int channels = optimum - 1; channels <= optimum; channels++) {
      Shortlist list =
          Shortlist.of(network, demand, channels, duals, 1000, Deadline.never()).orElseThrow();
      assertThat(
              CoverSearch.find(list, demand, channels, plenty())
                  .map(
                      patterns ->
                          PlanChecker.require(network, demand, Plan.ofPatterns(8, patterns)))
                  .isPresent())
          .isEqualTo(channels == optimum);
      Solution decided =
          list.decideByMip(network, demand, start, HIGHS, SolveOptions.until(Deadline.never()));
      assertThat(channels == optimum ? decided.channels() : decided.lowerBound())
          .isEqualTo(optimum);
    }
  }

  private static Effort plenty() {
    return new Effort(Long.MAX_VALUE, Deadline.never());
  }

  @Test
  void aLayoutWhoseHotSpotHidesTheHardPartIsProvenAtAPinnedEleven() {
    Solution solution = ExactSolver.optimum(GRID, PaperLayouts.first(23).get(22).demand(3), HIGHS);
    assertThat(solution.lowerBound()).isEqualTo(11);
    assertThat(solution.certificate().bound()).isEqualTo(10);
  }

  @Test
  void basisRoundingMeetsABoundThatLeavesNoWeightToWaste() {
    Demand demand = Demand.uniform(49, 16);
    SplittableRandom random = new SplittableRandom(0);
    try (ColumnGeneration master =
        new ColumnGeneration(
            GRID,
            demand,
            new Heuristic(GRID, Policy.MEDIAN).plan(demand),
            HIGHS::coveringProgram,
            random)) {
      Certificate duals = master.prove(demand, 0, plenty(), Deadline.never()).orElseThrow();
      assertThat(duals.weightedDemand()).isEqualTo(124 * duals.cap());
      Shortlist list =
          Shortlist.of(GRID, demand, 124, List.of(duals), 100_000, Deadline.never()).orElseThrow();
      List<ColumnGeneration.Use> uses =
          master.relax(demand, 124, Deadline.never()).orElseThrow().uses();
      Plan plan =
          Stream.generate(() -> BasisRounding.round(demand, uses, list, random))
              .limit(20)
              .flatMap(Optional::stream)
              .findFirst()
              .orElseThrow();
      assertThat(PlanChecker.require(GRID, demand, plan).channels()).isEqualTo(124);
    }
  }

  @Test
  void aWindowThatRunsOutOfTimeGivesItsBoundAndNeverItsPlan() {
    assertThat(WindowBound.of(GRID, Fixtures.step('f', 9), HIGHS, Deadline.after(0)))
        .isEqualTo(new WindowBound.Result(22, false));
  }

  @Test
  void theSearchRepeatsUnderAnIterationLimitAndCertifiesAWindowBound() {
    Network network = Network.squareGrid(20, 20, Radio.PAPER);
    Demand demand = Layout.bernoulli(20, 20, 0.2, new Random(1)).demand(6);
    Solution solution = SearchSolver.solve(network, demand, 20_000, 7, Deadline.never());
    assertThat(SearchSolver.solve(network, demand, 20_000, 7, Deadline.never()))
        .isEqualTo(solution);
    assertThat(PlanChecker.require(network, demand, solution.plan()).channels())
        .isLessThan(new Heuristic(network, Policy.MEDIAN).plan(demand).channels());
    assertThat(solution.lowerBound()).isGreaterThan(ClusterBound.of(network, demand).bound());
    assertThat(Fixtures.sound(network, demand, solution.certificate())).isTrue();
  }
}
