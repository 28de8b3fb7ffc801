package dca.suite.backends.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.io.AtomicFile;
import dca.mip.Encoding;
import dca.network.Network;
import dca.network.Radio;
import dca.suite.common.inputs.ShuffledModel;
import dca.suite.common.statistics.Interval;
import dca.suite.common.text.DataTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankingTest {
  @Test
  void manyWrongAnswersAreCountedAndFalseClaimsNamedFirst() {
    Scoreboard right = Boards.of(Map.of("a", new double[] {1, 1, 1, 1, 1}));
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

  @Test
  void aLateAnswerIsNotSolvedAndTheVirtualBestTakesEachFastest() {
    Ranking ranking =
        new Ranking(Boards.of(Map.of("a", new double[] {1, 10.01}, "b", new double[] {7, 3})));
    // sqrt(1.1 x 10.1) - 0.1; sqrt(7.1 x 3.1) - 0.1; sqrt(1.1 x 3.1) - 0.1; sqrt(0.1 x 10.1) - 0.1
    assertThat(ranking.table().shown().stream().map(row -> String.join(" ", row.subList(0, 4))))
        .containsExactly(
            "a 1 2 3.23", "b 2 2 4.59", "virtual best 2 2 1.75", "our exact method 1 2 0.9");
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

  @Test
  void aWrongAnswerATimeOutAndAFailureLookDifferentAndKeepTheirNumberInTheCsv() {
    Scoreboard board = Boards.of(Map.of("a", new double[] {1, 1, 11, 1}));
    board =
        Boards.with(
            Boards.with(board, "a", "p0", Outcome.Status.INVALID_PLAN),
            "a",
            "p1",
            Outcome.Status.FAILED);
    Ranking ranking = new Ranking(board);
    DataTable table = ranking.byInstanceResultsFirst();
    assertThat(table.shown().stream().map(row -> row.get(2)))
        .containsExactly("wrong", "failed", "time-out", "1");
    assertThat(IntStream.range(0, 4).mapToObj(row -> table.flagAt(row, 2)))
        .containsExactly("wrong", "failed", "time-out", "");
    assertThat(ranking.byInstance().csv().lines()).element(1).asString().endsWith("printed,10");
    assertThat(board.orders().get(Formulation.PRINTED).ranks().shown().get(0))
        .endsWith("1/4", "1", "1", "1");
  }

  @Test
  void peopleSeeHeadingsWithUnitsAndScriptsKeepTheReleasedNames() {
    DataTable table = new Ranking(Boards.of(Map.of("a", new double[] {1}))).table();
    assertThat(table.header()).contains("attempts", "mean time (s)").doesNotContain("of");
    assertThat(table.csv()).startsWith("entrant,solved,of,mean time s,");
    assertThat(table.json().toString()).contains("\"of\": 1", "\"meanTimeS\"", "\"wrong\": 0");
  }

  @ParameterizedTest
  @CsvSource({"1,2.1,3,faster", "3.01,4.99,7,unchanged", "1,9,7,could not tell", "5,8,12,slower"})
  void twoCampaignsAreComparedInstanceByInstance(
      double first, double second, double third, String verdict) {
    CampaignComparison comparison =
        CampaignComparison.of(
            Boards.of(Map.of("old", new double[] {3, 5, 7})),
            Boards.of(Map.of("new", new double[] {first, second, third})));
    assertThat(comparison.table().shown().get(0)).startsWith("old to new").endsWith(verdict);
  }

  @Test
  void timesFromAnotherProcessorGetNoVerdict() {
    Scoreboard fast = Boards.of(Map.of("a", new double[] {1, 2.1, 3}));
    List<Solve> elsewhere =
        fast.solves().stream()
            .map(solve -> new Solve(solve.job(), "", "another", solve.best(), solve.outcome()))
            .toList();
    CampaignComparison comparison =
        CampaignComparison.of(
            Boards.of(Map.of("a", new double[] {3, 5, 7})),
            new Scoreboard(fast.settings(), elsewhere));
    assertThat(comparison.table().shown().get(0)).endsWith("could not tell");
  }

  @Test
  void timesThatIncludeAColdJvmGetNoVerdictAgainstWarmOnes(@TempDir Path folder) {
    Scoreboard warm = Boards.of(Map.of("a", new double[] {1, 2.1, 3}));
    Scoreboard slow = Boards.of(Map.of("a", new double[] {3, 5, 7}));
    String released = slow.settings().json().toString().replaceFirst("\"warmWorkers\": true,", "");
    AtomicFile.write(folder.resolve("settings.json"), released);
    CampaignSettings cold = CampaignSettings.read(folder.resolve("settings.json"));
    CampaignComparison comparison =
        CampaignComparison.of(new Scoreboard(cold, slow.solves()), warm);
    assertThat(comparison.table().shown().get(0)).endsWith("could not tell");
    assertThat(comparison.warnings().get(0)).contains("cold JVM");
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
