package dca.method;

import static dca.method.ChannelAssignerContractTest.instance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dca.AlteredBackend;
import dca.Fixtures;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.mip.Backend;
import dca.mip.ortools.OrToolsBackend;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.PaperLayouts;
import dca.plan.BoundBasis;
import dca.plan.Plan;
import dca.plan.Shortfall;
import dca.plan.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlannerTest {
  private static Planner planner(Method method) {
    return new Planner(method).backend(Fixtures.HIGHS).iterations(3000);
  }

  @Test
  void localityZeroStartsFromTheTiling() {
    assertThat(
            planner(Method.LOCALITY)
                .maxLocality(0)
                .solve(PaperLayouts.first(1).get(0).instance("a", 4, Radio.PAPER)))
        .extracting(result -> result.solution().channels())
        .containsExactly(9, 10, 11, 12);
  }

  @Test
  void anyBackEndServesTheExactMethodAlsoOnAFixedSpectrum() {
    List<String> notices = new ArrayList<>();
    Planner planner =
        new Planner(Method.EXACT).backend(OrToolsBackend.scip()).notices(notices::add);
    assertThat(
            planner
                .solve(instance(Fixtures.GRID, Fixtures.ONES, Fixtures.ONES))
                .get(1)
                .reassignments())
        .hasValue(0);
    StepResult onSeven =
        planner.goal(Goal.mostServed(7)).solve(instance(Fixtures.GRID, Fixtures.ONES)).get(0);
    assertThat(onSeven.details().shortfall().orElseThrow())
        .matches(Shortfall::optimal)
        .matches(left -> left.unserved() > 0);
    assertThat(notices).isEmpty();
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

  @Test
  void anAssignerOfOnesOwnHearsOfTheStepBeforeAndIsRelabelledToKeepIt() {
    Network pair = Network.ofGraph(2, (a, b) -> true);
    List<Optional<Plan>> heard = new ArrayList<>();
    Plan first = Plan.ofAssignment(new int[][] {{1}, {2}});
    Plan swapped = Plan.ofAssignment(new int[][] {{2}, {1}});
    ChannelAssigner swapping =
        request -> {
          heard.add(request.previous());
          return request.answer(request.previous().isEmpty() ? first : swapped);
        };
    List<StepResult> results =
        Planner.of(swapping).solve(instance(pair, Demand.of(1, 1), Demand.of(1, 1)));
    assertThat(heard).containsExactly(Optional.empty(), Optional.of(first));
    assertThat(results.get(1).solution().plan()).isEqualTo(first);
    assertThat(results.get(1).reassignments()).hasValue(0);
  }

  @Test
  void anInvalidPlanNeverLeavesThePlanner() {
    Plan clashing = Plan.ofAssignment(new int[][] {{1}, {1}, {2}});
    Instance instance = instance(Network.ofGraph(3, (a, b) -> a + b == 1), Demand.of(1, 1, 1));
    assertThatThrownBy(() -> Planner.of(request -> request.answer(clashing)).solve(instance))
        .hasMessageContaining("Eq. 3");
  }
}
