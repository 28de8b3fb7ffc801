package dca.suite.backends.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.demand.Demand;
import dca.formulation.Encoding;
import dca.formulation.Formulation;
import dca.network.Network;
import dca.network.Radio;
import dca.plan.Plan;
import dca.suite.common.inputs.ShuffledModel;
import dca.suite.common.statistics.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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

  @ParameterizedTest
  @CsvSource({"0.5,true", "3.1,false"})
  void aFormulationIsRecommendedOnlyIfItIsClearlyFaster(double second, boolean recommended) {
    Scoreboard printed = board(Map.of("a", new double[] {3, 3, 3}, "b", new double[] {9, 9, 9}));
    List<Solve> solves = new ArrayList<>(printed.solves());
    for (Solve solve :
        board(Map.of("a", new double[] {0.4, second, 0.6}, "b", new double[] {9, 9, 9})).solves()) {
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
    assertThat(
            new Ranking(new Scoreboard(settings, solves))
                .recommendation()
                .contains("fastest on the formulation 'patterns'"))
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
