package dca.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.mip.highs.HighsBackend;
import dca.paper.PlainHeuristic;
import dca.paper.Policy;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.plan.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExperimentTest {
  private static final Experiment NINE =
      new Experiment(Experiment.layouts(9), new HighsBackend(), 1);
  private static final Instance A = Experiment.layouts(1).get(0);

  private static Plan heuristic(ChannelAssigner.Request request) {
    return new PlainHeuristic(request.network(), Policy.MEDIAN).plan(request.demand());
  }

  private static Attempt attempt(ChannelAssigner assigner) {
    return Attempt.of(SeriesMethod.of(() -> assigner, 1), A);
  }

  /** The totals are those of the independent table that GoldenTest reads. */
  @Test
  void theHeuristicAndTheOptimumGetTheirKnownTotals() {
    Score heuristic = NINE.score(NINE.named(Method.HEURISTIC), () -> {});
    Score optimum = NINE.score(NINE.named(Method.EXACT), () -> {});

    assertThat(heuristic.channels()).isEqualTo(1866);
    assertThat(heuristic.gap()).isEqualTo(1866.0 / 1568 - 1);
    assertThat(heuristic.ties()).isEqualTo(9);
    assertThat(heuristic.reuse()).isCloseTo(4.39, within(0.005));
    assertThat(optimum.channels()).isEqualTo(1568);
    assertThat(optimum.gap()).isZero();
    assertThat(optimum.wins()).isEqualTo(9);
    assertThat(optimum.excess().share()).isEqualTo(1568.0 / 1866 - 1);
  }

  /** By hand: the ratio is 1.1, the residuals are 0, 1 and -1, and t is 4.303 at two degrees. */
  @Test
  void theIntervalIsStudentsOnThePairedResiduals() {
    List<Score.Row> rows = new ArrayList<>();
    for (int[] pair : new int[][] {{11, 10}, {23, 20}, {32, 30}}) {
      Plan plan = Plan.ofPatterns(1, Collections.nCopies(pair[0], new int[] {0}));
      rows.add(
          new Score.Row(
              new Attempt(A, List.of(plan), Optional.empty()),
              pair[1],
              List.of(OptionalInt.empty())));
    }
    Score score = new Score(rows);

    assertThat(score.excess().share()).isCloseTo(0.1, within(1e-12));
    assertThat(score.excess().high()).isCloseTo(0.1 + 4.303 * Math.sqrt(3) / 60, within(1e-4));
    assertThat(score.gap()).as("no optimum is proven").isNaN();
  }

  @Test
  void aCrashCostsOneLayoutAndCountsAsALoss() {
    Demand fatal = A.steps().get(3);
    Score score =
        NINE.score(
            SeriesMethod.of(
                () ->
                    request -> {
                      if (request.demand().equals(fatal)) {
                        throw new ArithmeticException("oops");
                      }
                      return request.answer(heuristic(request));
                    },
                1),
            () -> {});

    assertThat(List.of(score.finished(), score.ties(), score.losses())).containsExactly(8, 8, 1);
    assertThat(score.invalid()).isFalse();
    assertThat(score.excess().share()).isZero();
    assertThat(score.rows().get(0).attempt().failure().orElseThrow().cause())
        .startsWith("threw java.lang.ArithmeticException: oops at ExperimentTest.java:");
  }

  @Test
  void eachKindOfInvalidPlanIsNamed() {
    Map<String, ChannelAssigner> faults =
        Map.of(
            "at step 0, cell 0 is",
                request ->
                    ChannelAssigner.Answer.of(
                        Plan.ofPatterns(49, List.of(IntStream.range(0, 49).toArray()))),
            "at step 0, it has 3 cells",
                request -> ChannelAssigner.Answer.of(Plan.ofPatterns(3, List.of())),
            "holds 1 of the 2 channels",
                request ->
                    ChannelAssigner.Answer.of(heuristic(request).trimmedTo(A.steps().get(0))));

    faults.forEach(
        (cause, assigner) -> {
          Attempt.Failure failure = attempt(assigner).failure().orElseThrow();
          assertThat(failure.invalid()).isTrue();
          assertThat(failure.cause()).contains(cause);
        });
    assertThat(Attempt.of(instance -> List.of(), A).failure().orElseThrow().invalid()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, -1000, 2_000_000_000})
  void channelsMayHaveAnyNumbers(int shift) {
    Attempt plain = attempt(request -> request.answer(heuristic(request)));
    Attempt shifted =
        attempt(
            request -> {
              Plan plan = heuristic(request);
              return request.answer(
                  Plan.ofAssignment(
                      IntStream.range(0, 49)
                          .mapToObj(
                              cell ->
                                  Arrays.stream(plan.channelsOf(cell))
                                      .map(number -> number + shift)
                                      .toArray())
                          .toArray(int[][]::new)));
            });

    assertThat(shifted.plans()).isEqualTo(plain.plans());
  }

  @Test
  void aGuestsOwnBoundProvesNothing() {
    ChannelAssigner boastful =
        request -> {
          Plan plan = heuristic(request);
          return ChannelAssigner.Answer.of(
              Solution.of(plan, new Certificate(List.of(), 1, plan.channels())));
        };

    Solution solution = Planner.of(new GuestAssigner(() -> boastful)).solve(A).get(0).solution();

    assertThat(solution.lowerBound()).isEqualTo(4);
  }
}
