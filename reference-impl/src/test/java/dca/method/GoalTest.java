package dca.method;

import static dca.method.ChannelAssignerContractTest.instance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import dca.Fixtures;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.method.ChannelAssigner.Request;
import dca.network.Network;
import dca.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GoalTest {
  private static final List<Goal> GOALS =
      List.of(
          Goal.fewestChannels(), Goal.spareChannels(1), Goal.noReassignments(), Goal.mostServed(2));

  private static final Instance PAIR =
      instance(Network.ofGraph(2, (a, b) -> true), Demand.of(1, 1), Demand.of(2, 1));

  @Test
  void theseTestsCoverEveryKindOfGoal() {
    assertThat(GOALS.stream().map(Goal::getClass).toArray())
        .containsExactlyInAnyOrder((Object[]) Goal.class.getPermittedSubclasses());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aMethodSolvesTheGoalsThatItDeclaresAndRefusesTheOthers(Method method) {
    for (Goal goal : GOALS) {
      Planner planner = new Planner(method).backend(Fixtures.HIGHS).goal(goal);
      if (method.serves(goal)) {
        assertThat(planner.solve(PAIR))
            .extracting(result -> result.solution().channels())
            .containsExactly(2, goal.spectrum().orElse(3));
      } else {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> planner.solve(PAIR))
            .withMessageStartingWith("the method " + method + " cannot");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void theRefusalOfAFixedSpectrumNamesExactlyTheMethodsThatServeIt(Method method) {
    Goal goal = Goal.mostServed(2);
    String advice =
        catchThrowable(() -> Method.CIP.requireServes(goal)).getMessage().split(";", 2)[1];
    assertThat(advice.contains(method.toString())).isEqualTo(method.serves(goal));
  }

  @Test
  void autoAloneSearchesForFewMovesUnlessItIsGivenAnotherGoal() {
    assertThat(searchesForFewMoves(new Planner(Method.AUTO))).isTrue();
    assertThat(searchesForFewMoves(new Planner(Method.AUTO).goal(Goal.fewestChannels()))).isFalse();
    assertThat(searchesForFewMoves(new Planner(Method.EXACT))).isFalse();
  }

  private static boolean searchesForFewMoves(Planner planner) {
    return planner
        .backend(Fixtures.HIGHS)
        .solve(PAIR)
        .get(1)
        .details()
        .reassignmentBound()
        .isPresent();
  }

  @Test
  void aGoalReplacesOneOfItsKindAndConflictsWithAnyOtherOnlyWhenItIsUsed() {
    Planner planner = new Planner(Method.HEURISTIC).channels(1).goal(Goal.mostServed(2));
    assertThat(planner.goal().spectrum()).hasValue(2);
    planner.noReassignments();
    assertThatIllegalArgumentException()
        .isThrownBy(planner::ignoredOptions)
        .withMessageContaining("exclude each other");
  }

  @Test
  void theGoalsForASeriesTakeTheSeedThatTheHeuristicIgnores() {
    assertThat(GOALS)
        .map(
            goal ->
                new Planner(Method.HEURISTIC)
                    .seed(1)
                    .timeLimit(9)
                    .goal(goal)
                    .ignoredOptions()
                    .size())
        .containsExactly(1, 0, 0, 1);
  }

  @Test
  void anAssignerOfOnesOwnHearsOfTheSpectrumAndOfTheStepsTimeLimit() {
    List<Request> heard = new ArrayList<>();
    ChannelAssigner own =
        request -> {
          heard.add(request);
          return request.answer(Plan.ofAssignment(new int[][] {{1}, {2}}));
        };
    Instance steady = instance(PAIR.network(), Demand.of(1, 1), Demand.of(1, 1));
    Planner.of(own).timeLimit(1000).goal(Goal.spareChannels(1)).solve(steady);
    Planner.of(own).timeLimit(1000).goal(Goal.mostServed(2)).solve(steady);
    assertThat(heard)
        .map(Request::spectrum)
        .containsExactly(
            OptionalInt.empty(), OptionalInt.empty(), OptionalInt.of(2), OptionalInt.of(2));
    assertThat(heard).allMatch(request -> request.deadline().remainingSeconds() <= 1000);
    assertThat(heard.get(1).deadline().remainingSeconds()).isLessThanOrEqualTo(800);
  }

  @Test
  void aNumberOutOfRangeIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Goal.spareChannels(-1))
        .withMessage("the spare channels must be 0 or more, not -1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Goal.mostServed(0))
        .withMessage("the channels must be 1 or more, not 0");
  }
}
