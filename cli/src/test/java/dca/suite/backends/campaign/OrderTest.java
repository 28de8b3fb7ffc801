package dca.suite.backends.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dca.formulation.Formulation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderTest {
  private static double[] times(int instances, double seconds) {
    double[] times = new double[instances];
    Arrays.fill(times, seconds);
    return times;
  }

  private static Order order(Scoreboard board) {
    return board.orders().get(Formulation.PRINTED);
  }

  private static String sentence(Scoreboard board) {
    return new Headlines(board).orders().get(0);
  }

  @Test
  void theSentenceGivesThePairedRatioWithItsInterval() {
    // The shifted ratios are 2, 4 and 2, 4: e^(ln 2.83 +- 3.182 x 0.2) = 1.50 and 5.35.
    Scoreboard board =
        Boards.of(
            Map.of("a", new double[] {1.9, 3.9, 3.9, 7.9}, "b", new double[] {0.9, 0.9, 1.9, 1.9}));
    assertThat(sentence(board))
        .isEqualTo("On the printed model, b is 2.8 times as fast as a (1.5 to 5.3).");
    // The means are 3.9 and sqrt(2) - 0.1.
    assertThat(
            order(board).ranks().shown().stream().map(row -> String.join(" ", row.subList(0, 4))))
        .containsExactly("b 1 1 1.314", "a 2 2.97 3.9");
    assertThat(order(board).ratios().shown())
        .containsExactly(List.of("b", "a", "2.83", "1.5", "5.35", "yes"));
    assertThat(new Headlines(board).recommendation())
        .isEqualTo("On instances like these, choose b for printed.");
  }

  @Test
  void aSteadyLeadWithinTheNoiseIsATie() {
    Scoreboard board = Boards.of(Map.of("a", times(9, 1.05), "b", times(9, 1), "c", times(9, 2.1)));
    assertThat(order(board).ranks().shown().stream().map(row -> row.get(0) + row.get(1)))
        .containsExactly("b1", "a1", "c3");
    assertThat(sentence(board))
        .contains("9 instances cannot tell a and b apart; b is 2.0 times as fast as c");
    assertThat(new Headlines(board).recommendation()).contains("choose b or a for printed");
  }

  @Test
  void equalSolversAreOrderedInAtMostOneCampaignOfTwenty() {
    Random random = new Random(1);
    long ordered =
        IntStream.range(0, 400)
            .filter(
                campaign -> {
                  Map<String, double[]> times = new TreeMap<>();
                  for (String name : List.of("a", "b", "c", "d")) {
                    times.put(
                        name,
                        IntStream.range(0, 20)
                            .mapToDouble(k -> Math.exp(k % 4 - 2 + random.nextGaussian()))
                            .toArray());
                  }
                  return !order(Boards.of(times)).leaders().isEmpty();
                })
            .count();
    // Chance alone gives up to 20 on average, and 29 is two standard deviations more.
    assertThat(ordered).isBetween(1L, 29L);
  }

  @Test
  void theTableOfFamiliesCountsOnlyTheInstancesThatWereSolved() {
    Scoreboard whole = Boards.of(Map.of("a", times(3, 1)));
    assertThat(
            new Ranking(new Scoreboard(whole.settings(), whole.solves().subList(0, 2)))
                .byFamily()
                .shown()
                .get(0))
        .startsWith("own", "2");
  }

  @Test
  void oneInstanceNamesNoWinner() {
    Scoreboard board = Boards.of(Map.of("a", times(1, 1), "b", times(1, 9)));
    assertThat(sentence(board)).endsWith("1 instance cannot tell a and b apart.");
    assertThat(new Headlines(board).recommendation()).startsWith("No solver is recommended");
  }

  @Test
  void thereIsNoOrderWithNoProofWithASolveMissingOrAcrossProcessors() {
    assertThat(sentence(Boards.of(Map.of("a", times(2, 11), "b", times(2, 12)))))
        .contains("no solver proved an optimum");
    Scoreboard whole = Boards.of(Map.of("a", times(4, 1), "b", times(4, 9)));
    assertThat(sentence(new Scoreboard(whole.settings(), whole.solves().subList(1, 8))))
        .contains("solves are missing");
    List<Solve> apart =
        whole.solves().stream()
            .map(
                solve ->
                    new Solve(
                        solve.job(), "", solve.job().backend(), solve.best(), solve.outcome()))
            .toList();
    assertThat(sentence(new Scoreboard(whole.settings(), apart))).contains("different processors");
  }

  @Test
  void aSolverThatGaveAWrongAnswerIsNeverRankedOrRecommended() {
    Scoreboard right = Boards.of(Map.of("a", times(40, 0), "b", times(40, 3), "c", times(40, 9)));
    Scoreboard oneWrong = Boards.with(right, "a", "p3", Outcome.Status.INVALID_PLAN);
    assertThat(new Headlines(right).wrongAnswers()).isEmpty();
    assertThat(new Headlines(oneWrong).wrongAnswers())
        .hasValue("1 solver gave wrong answers: a in 1 of 40 attempts.");
    assertThat(sentence(oneWrong)).contains("b is 2.9 times as fast as c", "leave a unranked");
    assertThat(new Headlines(oneWrong).recommendation()).endsWith("choose b for printed.");
    Scoreboard allWrong =
        Boards.with(
            Boards.with(oneWrong, "b", "p3", Outcome.Status.INFEASIBLE),
            "c",
            "p0",
            Outcome.Status.INFEASIBLE);
    assertThat(new Headlines(allWrong).wrongAnswers().orElseThrow())
        .startsWith("Every solver gave wrong answers");
    assertThat(new Headlines(allWrong).recommendation()).startsWith("No solver is recommended");
  }

  @Test
  void aSolverThatOftenCrashesIsNotCalledSlow() {
    Scoreboard board =
        Boards.with(
            Boards.of(Map.of("a", times(5, 1), "b", times(5, 9))),
            "b",
            "p0",
            Outcome.Status.FAILED);
    assertThat(sentence(board)).contains("no order", "few failures");
    assertThat(board.unanswered()).isFalse();
  }

  @Test
  void aModelThatIsTooLargeForOneIsLeftOutForAll() {
    Scoreboard board =
        Boards.with(
            Boards.of(Map.of("a", new double[] {9, 1, 1}, "b", times(3, 2))),
            "b",
            "p0",
            Outcome.Status.TOO_LARGE);
    assertThat(order(board).ranks().shown().stream().map(row -> String.join(" ", row)))
        .containsExactly("a 1 1 1 2/2 0 0 0", "b 2 2 2 2/2 0 0 0");
    assertThat(board.conclusions())
        .contains("Too large for some solver, and so left out for all: 1 model.");
  }

  @ParameterizedTest
  @CsvSource({"0.5,true", "9,false"})
  void theFormulationIsSaidToMatterOnlyAsFarAsTheTimesShow(double second, boolean matters) {
    Scoreboard both =
        Boards.onTwoFormulations(
            Map.of("a", times(3, 3)), Map.of("a", new double[] {0.4, second, 0.6}));
    assertThat(
            new Headlines(both)
                .formulations()
                .orElse("")
                .contains("patterns is 5.2 times as fast as printed"))
        .isEqualTo(matters);
    assertThat(new Headlines(both).formulations().isPresent()).isEqualTo(matters);
  }
}
