package dca.method;

import static org.assertj.core.api.Assertions.assertThat;

import dca.AlteredBackend;
import dca.Fixtures;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.demand.PaperLayouts;
import dca.mip.Backend;
import dca.mip.ortools.OrToolsBackend;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Radio;
import dca.plan.BoundBasis;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The contract that every method keeps. */
class PlannerTest {
  private static Instance instance(Network network, Demand... steps) {
    return new Instance("test", network, List.of(steps), CellMap.numbered(network.size()));
  }

  private static Planner planner(Method method) {
    return new Planner(method).backend(Fixtures.HIGHS).iterations(3000);
  }

  @Property(tries = 90, seed = "11")
  void everyMethodBracketsTheOptimumWithACheckedPlanAndASoundCertificate(
      @ForAll long seed, @ForAll Method method) {
    Random random = new Random(seed);
    Network network = Fixtures.randomNetwork(random, 1 + random.nextInt(6));
    Instance instance =
        instance(
            network,
            Fixtures.randomDemand(random, network.size(), 2),
            Fixtures.randomDemand(random, network.size(), 2));
    for (StepResult result : planner(method).solve(instance)) {
      Demand demand = instance.steps().get(result.step());
      assertValid(network, demand, result.solution());
      assertThat(Fixtures.bruteForce(network, demand))
          .isBetween(result.solution().lowerBound(), result.solution().channels());
      assertThat(result.reassignments().isPresent()).isEqualTo(result.step() > 0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void noDemandNeedsNoChannelAndOneCellNeedsItsDemand(Method method) {
    List<StepResult> results =
        planner(method)
            .solve(
                instance(
                    Network.squareGrid(1, 1, Radio.PAPER),
                    Demand.of(0),
                    Demand.of(3),
                    Demand.of(0)));
    assertThat(results).extracting(result -> result.solution().channels()).containsExactly(0, 3, 0);
    assertThat(results).allMatch(result -> result.solution().optimal());
  }

  @ParameterizedTest
  @EnumSource
  void aStoppedSolveStillGivesAPlanAndAValidBound(Method method) {
    Demand demand = Fixtures.step('b', 5);
    for (double seconds : new double[] {0, 0.2}) {
      Solution solution =
          planner(method)
              .stopAt(Deadline.after(seconds))
              .solve(instance(Fixtures.GRID, Fixtures.ONES, demand), 1, 1, result -> {})
              .get(0)
              .solution();
      assertValid(Fixtures.GRID, demand, solution);
      assertThat(22).isBetween(solution.lowerBound(), solution.channels());
    }
  }

  @Test
  void localityZeroStartsFromTheTiling() {
    assertThat(
            planner(Method.LOCALITY)
                .maxLocality(0)
                .solve(Instance.of("a", PaperLayouts.first(1).get(0), 4, Radio.PAPER)))
        .extracting(result -> result.solution().channels())
        .containsExactly(9, 10, 11, 12);
  }

  @Test
  void aBackEndWithNoDualsStillServesTheExactMethod() {
    List<String> notices = new ArrayList<>();
    Planner planner =
        new Planner(Method.EXACT).backend(OrToolsBackend.scip()).notices(notices::add);
    assertThat(
            planner
                .solve(instance(Fixtures.GRID, Fixtures.ONES, Fixtures.ONES))
                .get(1)
                .reassignments())
        .hasValue(0);
    assertThat(notices).singleElement().asString().contains("scip gives no duals");
  }

  @Test
  void aBoundFromAMipIsMarkedAsTheSolversWord() {
    Network graph = Fixtures.mycielski(4);
    Solution solution =
        planner(Method.CIP)
            .timeLimit(Double.POSITIVE_INFINITY)
            .solve(instance(graph, Demand.uniform(graph.size(), 1)))
            .get(0)
            .solution();
    assertThat(solution.lowerBound()).isEqualTo(4);
    assertThat(solution.bound().basis()).isEqualTo(BoundBasis.SOLVER);
    assertThat(solution.bound().proven()).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource(names = {"CIP", "LOCALITY"})
  void aSolversBoundAboveACheckedPlanIsDroppedWithANotice(Method method) {
    Network graph = Fixtures.mycielski(3);
    for (Backend wrong : List.of(AlteredBackend.overstatingBy(1), AlteredBackend.denying())) {
      List<String> notices = new ArrayList<>();
      Solution solution =
          new Planner(method)
              .backend(wrong)
              .timeLimit(Double.POSITIVE_INFINITY)
              .notices(notices::add)
              .solve(instance(graph, Demand.uniform(graph.size(), 1)))
              .get(0)
              .solution();
      assertThat(solution.channels()).isEqualTo(3);
      assertThat(solution.lowerBound()).isEqualTo(2);
      assertThat(notices)
          .singleElement()
          .asString()
          .contains("altered stated a lower bound above a checked plan of 3 channels");
    }
  }

  private static void assertValid(Network network, Demand demand, Solution solution) {
    assertThat(PlanChecker.check(network, demand, solution.plan()).valid()).isTrue();
    assertThat(Fixtures.sound(network, demand, solution.bound())).isTrue();
    assertThat(solution.plan()).isEqualTo(solution.plan().trimmedTo(demand));
  }
}
