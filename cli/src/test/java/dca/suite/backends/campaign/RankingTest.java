package dca.suite.backends.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.mip.Encoding;
import dca.network.Network;
import dca.network.Radio;
import dca.plan.Plan;
import dca.suite.common.inputs.ShuffledModel;
import dca.suite.common.statistics.Interval;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankingTest {
  private static final Plan PLAN = Plan.ofAssignment(new int[][] {{1}});

  /** Each entrant's time on each instance, under a limit of 10 s. */
  private static Scoreboard board(Map<String, double[]> seconds) {
    Map<String, String> problems = new TreeMap<>();
    Map<String, String> versions = new TreeMap<>();
    List<Solve> solves = new ArrayList<>();
    seconds.forEach(
        (entrant, times) -> {
          versions.put(entrant, "1");
          for (int k = 0; k < times.length; k++) {
            problems.put("p" + k, "digest" + k);
            Outcome outcome =
                new Outcome(
                    Outcome.Status.OPTIMAL,
                    "",
                    Optional.of(PLAN),
                    1,
                    1,
                    0,
                    times[k],
                    0,
                    1,
                    List.of());
            solves.add(
                new Solve(
                    new Job("p" + k, Formulation.PRINTED, entrant, 0),
                    "",
                    "",
                    new BestKnown(1, 1, k == 0 ? 0 : Double.POSITIVE_INFINITY),
                    outcome));
          }
        });
    return new Scoreboard(
        Campaigns.settings(problems, List.of(Formulation.PRINTED), versions, 1, 10), solves);
  }

  @Test
  void manyWrongAnswersAreCountedAndFalseClaimsNamedFirst() {
    Scoreboard right = board(Map.of("a", new double[] {1, 1, 1, 1, 1}));
    List<Solve> wrong =
        right.solves().stream()
            .map(
                solve ->
                    new Solve(
                        solve.job(),
                        "",
                        "",
                        solve.best(),
                        Outcome.without(
                            solve.job().problem().equals("p4")
                                ? Outcome.Status.INFEASIBLE
                                : Outcome.Status.INVALID_PLAN,
                            "invalid")))
            .toList();
    assertThat(new Scoreboard(right.settings(), wrong).conclusions())
        .filteredOn(line -> line.toLowerCase(Locale.ROOT).contains("wrong"))
        .containsExactly(
            "WRONG ANSWER from a on printed for p4, seed 0: it reports infeasible, but a plan"
                + " exists.",
            "WRONG ANSWER from a on printed for p0, seed 0: invalid.",
            "WRONG ANSWER from a on printed for p1, seed 0: invalid.",
            "a gave 5 wrong answers in all. The table of solves has each.");
  }

  private static Scoreboard onTwoFormulations(
      Map<String, double[]> onPrinted, Map<String, double[]> onPatterns) {
    Scoreboard printed = board(onPrinted);
    List<Solve> solves = new ArrayList<>(printed.solves());
    for (Solve solve : board(onPatterns).solves()) {
      Job job = new Job(solve.job().problem(), Formulation.PATTERNS, solve.job().backend(), 0);
      solves.add(new Solve(job, "", "", solve.best(), solve.outcome()));
    }
    CampaignSettings settings =
        Campaigns.settings(
            printed.settings().problems(),
            List.of(Formulation.PRINTED, Formulation.PATTERNS),
            printed.settings().backends(),
            1,
            10);
    return new Scoreboard(settings, solves);
  }

  @ParameterizedTest
  @CsvSource({"0.5,true", "3.1,false"})
  void aFormulationIsRecommendedOnlyIfItIsClearlyFaster(double second, boolean recommended) {
    Scoreboard both =
        onTwoFormulations(
            Map.of("a", thrice(3), "b", thrice(9)),
            Map.of("a", new double[] {0.4, second, 0.6}, "b", thrice(9)));
    assertThat(new Ranking(both).recommendation().contains("fastest on the formulation 'patterns'"))
        .isEqualTo(recommended);
  }

  @Test
  void aLateAnswerIsNotSolvedAndTheVirtualBestTakesEachFastest() {
    Ranking ranking =
        new Ranking(board(Map.of("a", new double[] {1, 10.01}, "b", new double[] {7, 3})));
    // sqrt(2 x 11) - 1; sqrt(8 x 4) - 1; sqrt(2 x 4) - 1; sqrt(1 x 11) - 1
    assertThat(ranking.table().shown().stream().map(row -> String.join(" ", row.subList(0, 4))))
        .containsExactly(
            "a 1 2 3.69", "b 2 2 4.66", "virtual best 2 2 1.83", "our exact method 1 2 2.32");
    assertThat(ranking.headToHead().shown())
        .containsExactly(List.of("a", "", "1"), List.of("b", "1", ""));
    assertThat(ranking.recommendation())
        .startsWith(
            "No solver is shown to be the fastest: 2 instances cannot tell which of a and b is"
                + " best.");
  }

  @Test
  void theIntervalIsStudentsOverInstances() {
    // The logarithms are 1, 2 and 3: their mean is 2, and t(0.975, 2) / sqrt(3) = 2.4841.
    Interval ratio =
        new InstanceScores(Map.of("a", 1.0, "b", 2.0, "c", 3.0))
            .minus(new InstanceScores(Map.of("a", 0.0, "b", 0.0, "c", 0.0)), 1);
    assertThat(new double[] {ratio.low(), ratio.estimate(), ratio.high()})
        .containsExactly(new double[] {-0.4841, 2, 4.4841}, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "4.2,'b on printed, by more than chance explains on 4 instances',true",
    "9.9,'no winner, since 4 instances cannot tell which of a on printed and b on printed is"
        + " best',false"
  })
  void theFastestPairAndTheRecommendationAgree(double last, String pair, boolean chosen) {
    Scoreboard board =
        board(Map.of("a", new double[] {3, 5, 7, 9}, "b", new double[] {1, 2.1, 3, last}));
    assertThat(board.conclusions())
        .contains("Fastest pair: " + pair + ".")
        .anyMatch(line -> line.startsWith("Smallest final gap by formulation: nothing to compare"));
    assertThat(new Ranking(board).recommendation().contains("choose b")).isEqualTo(chosen);
  }

  /** The board with the outcome of one entrant on one instance replaced. */
  private static Scoreboard with(
      Scoreboard board, String entrant, String problem, Outcome.Status status) {
    Job job = new Job(problem, Formulation.PRINTED, entrant, 0);
    return new Scoreboard(
        board.settings(),
        board.solves().stream()
            .map(
                solve ->
                    solve.job().equals(job)
                        ? new Solve(job, "", "", solve.best(), Outcome.without(status, "a note"))
                        : solve)
            .toList());
  }

  @Test
  void aWrongAnswerATimeOutAndAFailureLookDifferentAndKeepTheirNumberInTheCsv() {
    Scoreboard board = board(Map.of("a", new double[] {1, 1, 11, 1}));
    board =
        with(with(board, "a", "p0", Outcome.Status.INVALID_PLAN), "a", "p1", Outcome.Status.FAILED);
    Ranking ranking = new Ranking(board);
    DataTable table = ranking.byInstanceResultsFirst();
    assertThat(table.shown().stream().map(row -> row.get(2)))
        .containsExactly("wrong", "failed", "time-out", "1");
    assertThat(IntStream.range(0, 4).mapToObj(row -> table.flagAt(row, 2)))
        .containsExactly("wrong", "failed", "time-out", "");
    assertThat(ranking.byInstance().csv().lines()).element(1).asString().endsWith("printed,10");
    assertThat(ranking.results().shown().get(0)).startsWith("a", "1/4").endsWith("1", "1", "1");
  }

  @Test
  void peopleSeeHeadingsWithUnitsAndScriptsKeepTheReleasedNames() {
    DataTable table = new Ranking(board(Map.of("a", new double[] {1}))).table();
    assertThat(table.header()).contains("attempts", "mean time (s)").doesNotContain("of");
    assertThat(table.csv()).startsWith("entrant,solved,of,mean time s,");
    assertThat(table.json().toString()).contains("\"of\": 1", "\"meanTimeS\"", "\"wrong\": 0");
  }

  @Test
  void aSolverThatGaveAWrongAnswerIsNeverRecommended() {
    double[] slow = new double[40];
    Arrays.fill(slow, 9);
    Scoreboard right = board(Map.of("a", new double[40], "b", slow));
    Scoreboard oneWrong = with(right, "a", "p3", Outcome.Status.INVALID_PLAN);
    Scoreboard bothWrong = with(oneWrong, "b", "p3", Outcome.Status.INFEASIBLE);
    assertThat(new Headlines(right).wrongAnswers()).isEmpty();
    assertThat(new Headlines(oneWrong).wrongAnswers())
        .hasValue("1 solver gave wrong answers: a in 1 of 40 attempts.");
    assertThat(new Ranking(oneWrong).recommendation())
        .isEqualTo("No solver is recommended, since the fastest solver, a, gave 1 wrong answer.");
    assertThat(new Headlines(bothWrong).wrongAnswers().orElseThrow())
        .startsWith("Every solver gave wrong answers");
    assertThat(new Ranking(bothWrong).recommendation())
        .endsWith("every solver gave wrong answers.");
  }

  /** Each pair of times is that of the solvers a and b, on all three instances. */
  @ParameterizedTest
  @CsvSource({
    "8, 9, 1, 2, The formulation matters more than the solver.",
    "2, 9, 1, 8, The formulation matters. On",
    "2, 9, 2, 9, These instances cannot tell whether the formulation matters."
  })
  void theFormulationIsSaidToMatterOnlyAsFarAsTheTimesShow(
      double printedA, double printedB, double patternsA, double patternsB, String opening) {
    Scoreboard both =
        onTwoFormulations(
            Map.of("a", thrice(printedA), "b", thrice(printedB)),
            Map.of("a", thrice(patternsA), "b", thrice(patternsB)));
    assertThat(new Headlines(both).formulations().orElseThrow()).startsWith(opening);
    assertThat(new Ranking(both).on(Formulation.PATTERNS).results().shown().get(0))
        .startsWith("a", "3/3", Text.format("%.2f", patternsA));
  }

  private static double[] thrice(double seconds) {
    return new double[] {seconds, seconds, seconds};
  }

  @Test
  void oneInstanceNamesNoWinner() {
    assertThat(board(Map.of("a", new double[] {1}, "b", new double[] {9})).conclusions())
        .contains(
            "Fastest pair: no winner, since 1 instance cannot tell which of a on printed and b on"
                + " printed is best.");
  }

  @Test
  void anEntrantThatIsSteadilyFasterIsRecommended() {
    assertThat(
            new Ranking(
                    board(
                        Map.of("a", new double[] {3, 5, 7, 9}, "b", new double[] {1, 2.1, 3, 4.2})))
                .recommendation())
        .startsWith("On instances like these, choose b:");
    assertThat(
            new Ranking(board(Map.of("a", new double[] {11, 12}, "b", new double[] {13, 14})))
                .recommendation())
        .contains("no solver proved an optimum");
  }

  @ParameterizedTest
  @CsvSource({"1,2.1,3,faster", "3.01,4.99,7,unchanged", "1,9,7,could not tell", "5,8,12,slower"})
  void twoCampaignsAreComparedInstanceByInstance(
      double first, double second, double third, String verdict) {
    CampaignComparison comparison =
        CampaignComparison.of(
            board(Map.of("old", new double[] {3, 5, 7})),
            board(Map.of("new", new double[] {first, second, third})));
    assertThat(comparison.table().shown().get(0)).startsWith("old to new").endsWith(verdict);
  }

  @Test
  void timesFromAnotherProcessorGetNoVerdict() {
    Scoreboard fast = board(Map.of("a", new double[] {1, 2.1, 3}));
    List<Solve> elsewhere =
        fast.solves().stream()
            .map(solve -> new Solve(solve.job(), "", "another", solve.best(), solve.outcome()))
            .toList();
    CampaignComparison comparison =
        CampaignComparison.of(
            board(Map.of("a", new double[] {3, 5, 7})), new Scoreboard(fast.settings(), elsewhere));
    assertThat(comparison.table().shown().get(0)).endsWith("could not tell");
  }

  @Test
  void aShuffledModelIsTheSameModelInAnotherOrder() {
    Problem problem =
        new Problem("grid", Network.squareGrid(3, 3, Radio.PAPER), Demand.uniform(9, 1));
    Encoding encoding = problem.encode(Formulation.STRENGTHENED, problem.start());
    ShuffledModel shuffled = new ShuffledModel(encoding.model(), 1);
    assertThat(shuffled.model().variables())
        .containsExactlyInAnyOrderElementsOf(encoding.model().variables())
        .isNotEqualTo(new ShuffledModel(encoding.model(), 2).model().variables());
    double[] values = encoding.encode(problem.start());
    assertThat(shuffled.model().accepts(shuffled.shuffled(values))).isTrue();
    assertThat(shuffled.model().accepts(values)).isFalse();
    assertThat(shuffled.restored(shuffled.shuffled(values))).isEqualTo(values);
  }
}
