package dca.formulation;

import static dca.Fixtures.HIGHS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dca.Fixtures;
import dca.demand.Demand;
import dca.method.exact.ExactSolver;
import dca.mip.Encoding;
import dca.mip.MipResult;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FormulationTest {
  @Property(tries = 60, seed = "6")
  void eq9AcceptsTheSameAssignmentsAsEq10(@ForAll long seed) {
    Network network = Fixtures.randomNetwork(new Random(seed), 7);
    Encoding cip = Formulation.PRINTED.build(network, Demand.uniform(7, 0), 1);
    for (int set = 1; set < 1 << 7; set++) {
      assertThat(
              cip.model().accepts(cip.encode(Plan.ofPatterns(7, List.of(Fixtures.cellsOf(set))))))
          .isEqualTo(Fixtures.satisfiesEq10(network, set));
    }
  }

  @Property(tries = 60, seed = "7")
  void everyFormulationAndTheExactMethodEqualBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    Network network =
        random.nextInt(4) == 0
            ? Network.squareGrid(2, 4, Radio.PAPER)
            : Fixtures.randomNetwork(random, 3 + random.nextInt(5));
    Demand demand = Fixtures.randomDemand(random, network.size(), 2);
    int optimum = Fixtures.bruteForce(network, demand);
    assertThat(ExactSolver.optimum(network, demand, HIGHS).channels()).isEqualTo(optimum);
    for (Formulation formulation : Formulation.values()) {
      assertThat(coldOptimum(formulation, network, demand))
          .as("%s", formulation)
          .isEqualTo(optimum);
    }
  }

  @Property(tries = 25, seed = "8")
  void theReductionOfEq11GivesTheReuseDistanceOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    List<Point> places =
        Stream.generate(() -> new Point(4 * random.nextDouble(), 4 * random.nextDouble(), 0))
            .limit(7)
            .toList();
    Demand demand = Demand.uniform(7, 1);
    Network reduced =
        Network.ofSites(places.stream().map(place -> new Site(place, 1, 3.5)).toList(), Radio.PAPER)
            .reuseDistanceOnly();
    assertThat(coldOptimum(Formulation.PRINTED, reduced, demand))
        .isEqualTo(
            Fixtures.bruteForce(
                demand,
                set ->
                    Arrays.stream(Fixtures.cellsOf(set))
                        .allMatch(
                            a ->
                                Arrays.stream(Fixtures.cellsOf(set))
                                    .allMatch(
                                        b ->
                                            a == b
                                                || places.get(a).distanceTo(places.get(b))
                                                    > Radio.PAPER.reuseDistance()))));
  }

  @ParameterizedTest
  @EnumSource
  void theHeuristicsPlanIsAFeasibleStart(Formulation formulation) {
    Demand demand = Fixtures.step('b', 3);
    Plan plan = new TunedHeuristic(Fixtures.STRICT_GRID, Policy.MEDIAN).plan(demand);
    Encoding encoding = formulation.build(Fixtures.STRICT_GRID, demand, plan.channels());
    assertThat(encoding.model().accepts(encoding.encode(plan))).isTrue();
    assertThat(
            PlanChecker.check(Fixtures.STRICT_GRID, demand, encoding.decode(encoding.encode(plan)))
                .valid())
        .isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void tenThousandCellsAreRefusedWithTheLimitAndAWayOut(Formulation formulation) {
    assertThatThrownBy(
            () ->
                formulation.requireFits(
                    Network.squareGrid(100, 100, Radio.PAPER), Demand.uniform(10_000, 1)))
        .hasMessageContainingAll("6,000,000", "--method search");
  }

  private static int coldOptimum(Formulation formulation, Network network, Demand demand) {
    Encoding encoding =
        formulation.build(
            network, demand, new TunedHeuristic(network, Policy.MEDIAN).plan(demand).channels());
    MipResult result = HIGHS.solve(encoding.model(), SolveOptions.until(Deadline.never()));
    assertThat(MipSolve.checkedPlan(network, demand, encoding, result).orElseThrow().channels())
        .isEqualTo(result.countBound());
    return result.countBound();
  }
}
