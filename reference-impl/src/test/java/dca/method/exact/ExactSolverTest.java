package dca.method.exact;

import static dca.Fixtures.GRID;
import static dca.Fixtures.HIGHS;
import static org.assertj.core.api.Assertions.assertThat;

import dca.AwkwardCase;
import dca.Fixtures;
import dca.demand.Demand;
import dca.formulation.pattern.Effort;
import dca.method.WindowSolver;
import dca.method.exact.covering.ColumnGeneration;
import dca.method.exact.covering.CoveringSimplex;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.ClusterBound;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.paper.WindowBound;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.BoundBasis;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.plan.internal.ReusePattern;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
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
  void aShortlistIsCoverableAndItsProofUnsoundExactlyWhenBruteForceSaysSo(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = Fixtures.randomNetwork(random, 8);
    Demand demand = Demand.of(random.ints(8, 1, 3).toArray());
    int optimum = Fixtures.bruteForce(network, demand);
    Solution start =
        Solution.of(
            new TunedHeuristic(network, Policy.MAXIMUM).plan(demand),
            ClusterBound.of(network, demand));
    List<Certificate> duals = new ArrayList<>(List.of(start.certificate()));
    ColumnGeneration master =
        new ColumnGeneration(
            network,
            demand,
            ReusePattern.allOf(start.plan().patterns()),
            CoveringSimplex::new,
            new SplittableRandom(seed));
    for (Demand required : List.of(demand, Demand.uniform(8, 1))) {
      duals.add(0, master.prove(required, 0, plenty(), Deadline.never()).orElseThrow());
    }
    assertThat(duals).allMatch(certificate -> Fixtures.sound(network, demand, certificate));
    for (int channels = optimum - 1; channels <= optimum; channels++) {
      Shortlist list =
          Shortlist.of(network, demand, channels, duals, 1000, Deadline.never()).orElseThrow();
      assertThat(
              CoverSearch.find(list, demand, channels, plenty())
                  .map(
                      patterns ->
                          PlanChecker.require(
                              network, demand, Plan.ofPatterns(8, ReusePattern.cellsOf(patterns))))
                  .isPresent())
          .isEqualTo(channels == optimum);
      assertThat(Fixtures.sound(network, demand, list.proof())).isEqualTo(channels < optimum);
      Solution decided =
          list.decideByMip(network, demand, start, HIGHS, SolveOptions.until(Deadline.never()));
      assertThat(channels == optimum ? decided.channels() : decided.lowerBound())
          .isEqualTo(optimum);
    }
  }

  /** With no room for a shortlist, only the compact model can close a gap above the LP. */
  private static Solution byTheLastResort(Network network, Demand demand) {
    return ExactSolver.solve(
        network, demand, HIGHS, SolveOptions.until(Deadline.never()), new Schedule.Fallback(0, 0));
  }

  /**
   * Mycielski's graph of four colours, in which the pairs that do not conflict interfere by 1e-12
   * to 1e-4 of the budget. Its LP bound is 3. Three further cells can share a channel in pairs
   * only, which rules out the proofs for graphs.
   */
  @Property(tries = 15, seed = "13")
  void theLastResortClosesTheGapOnASolversWordDespiteVeryWeakInterferers(@ForAll long seed) {
    Random random = new Random(seed);
    Network graph = Fixtures.mycielski(4);
    int size = graph.size();
    double[][] gains = new double[size + 3][size + 3];
    for (int at = size; at < gains.length; at++) {
      Arrays.fill(gains[at], size, gains.length, 0.6);
      gains[at][at] = 1;
    }
    for (int at = 0; at < size; at++) {
      for (int from = 0; from < size; from++) {
        boolean strong = at != from && graph.gain(at, from) > graph.budget(at);
        gains[at][from] = at == from ? 1 : strong ? 1e3 : Math.pow(10, random.nextDouble(-12, -4));
      }
    }
    Network network = Network.ofGains(gains, 1);
    Demand demand = Demand.uniform(gains.length, 1);
    Solution solution = byTheLastResort(network, demand);
    assertThat(PlanChecker.require(network, demand, solution.plan()).channels()).isEqualTo(4);
    assertThat(solution.lowerBound()).isEqualTo(4);
    assertThat(solution.bound().basis()).isEqualTo(BoundBasis.SOLVER);
    assertThat(solution.bound().proven()).isEqualTo(3);
  }

  @Property(tries = 60, seed = "14")
  void withTheLastResortFromTheFirstRoundAwkwardNetworksGetTheirOptimum(
      @ForAll @IntRange(max = 1_000_000) int seed) {
    AwkwardCase problem = AwkwardCase.of(seed);
    Solution solution = byTheLastResort(problem.network(), problem.demand());
    assertThat(solution.channels()).isEqualTo(problem.optimum()).isEqualTo(solution.lowerBound());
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

  /** The windows around hot spots stop a channel short here, so the bound needs the heavy cells. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aTenByTenGridIsCertifiedAtAPinnedSeventeenOnOneThreadAndOnTwo(int threads) {
    Network network = Network.squareGrid(10, 10, Radio.PAPER);
    Demand demand = Layout.bernoulli(10, 10, 0.2, new Random(7)).demand(6);
    List<Solution> heard = new ArrayList<>();
    Solution solution =
        ExactSolver.solve(
            network,
            demand,
            HIGHS,
            new SolveOptions(Deadline.never(), threads, 0, null),
            heard::add);
    assertThat(PlanChecker.require(network, demand, solution.plan()).channels()).isEqualTo(17);
    assertThat(solution.certificate().bound()).isEqualTo(17);
    assertThat(Fixtures.sound(network, demand, solution.bound())).isTrue();
    assertThat(heard.stream().map(each -> each.lowerBound() - each.channels())).isSorted();
    assertThat(heard).last().isEqualTo(solution);
  }

  /**
   * Its cliques have 6 cells, and its chromatic number is 7, as published for the DIMACS graph
   * queen6_6.
   */
  @Test
  void theSixBySixQueenGraphNeedsSevenChannelsByAProofThatTheCheckerRepeats() {
    Network queens =
        Network.ofGraph(
            36,
            (a, b) ->
                a / 6 == b / 6
                    || a % 6 == b % 6
                    || Math.abs(a / 6 - b / 6) == Math.abs(a % 6 - b % 6));
    Demand demand = Demand.uniform(36, 1);
    Solution solution = ExactSolver.optimum(queens, demand, HIGHS);
    assertThat(solution.bound().proven()).isEqualTo(7).isEqualTo(solution.channels());
    assertThat(Fixtures.sound(queens, demand, solution.bound())).isTrue();
  }

  /** The LP has many optimal bases, and not every one lies near a plan. */
  @Test
  void basisRoundingMeetsABoundThatLeavesNoWeightToWaste() {
    Demand demand = Demand.uniform(49, 16);
    Plan plan =
        IntStream.range(0, 10)
            .mapToObj(seed -> roundedTo124(demand, new SplittableRandom(seed)))
            .flatMap(Optional::stream)
            .findFirst()
            .orElseThrow();
    assertThat(PlanChecker.require(GRID, demand, plan).channels()).isEqualTo(124);
  }

  private static Optional<Plan> roundedTo124(Demand demand, SplittableRandom random) {
    List<ReusePattern> seeds =
        ReusePattern.allOf(new TunedHeuristic(GRID, Policy.MEDIAN).plan(demand).patterns());
    ColumnGeneration master =
        new ColumnGeneration(GRID, demand, seeds, CoveringSimplex::new, random);
    Certificate duals = master.prove(demand, 0, plenty(), Deadline.never()).orElseThrow();
    assertThat(duals.weightedDemand()).isEqualTo(124 * duals.cap());
    Shortlist list =
        Shortlist.of(GRID, demand, 124, List.of(duals), 100_000, Deadline.never()).orElseThrow();
    List<ColumnGeneration.Use> uses =
        master.relax(demand, 124, Deadline.never()).orElseThrow().uses();
    return Stream.generate(() -> BasisRounding.round(demand, uses, list, random, Deadline.never()))
        .limit(3)
        .flatMap(Optional::stream)
        .findFirst();
  }

  @Test
  void aWindowThatRunsOutOfTimeGivesItsBoundAndNeverItsPlan() {
    assertThat(WindowSolver.bound(GRID, Fixtures.step('f', 9), HIGHS, Deadline.after(0)))
        .isEqualTo(new WindowBound(22, false, BoundBasis.CERTIFICATE));
  }

  @Test
  void theSearchRepeatsUnderAnIterationLimitAndCertifiesAWindowBound() {
    Network network = Network.squareGrid(20, 20, Radio.PAPER);
    Demand demand = Layout.bernoulli(20, 20, 0.2, new Random(1)).demand(6);
    Solution solution = Fixtures.search(network, demand, 20_000, 7);
    assertThat(Fixtures.search(network, demand, 20_000, 7)).isEqualTo(solution);
    assertThat(PlanChecker.require(network, demand, solution.plan()).channels())
        .isLessThan(new TunedHeuristic(network, Policy.MEDIAN).plan(demand).channels());
    assertThat(solution.lowerBound()).isGreaterThan(ClusterBound.of(network, demand).bound());
    assertThat(Fixtures.sound(network, demand, solution.certificate())).isTrue();
  }
}
