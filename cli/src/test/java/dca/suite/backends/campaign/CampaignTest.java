package dca.suite.backends.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.network.Network;
import dca.network.Radio;
import dca.plan.Plan;
import dca.suite.backends.campaign.Outcome.Status;
import dca.suite.common.system.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class CampaignTest {
  private static final List<Problem> PROBLEMS =
      List.of(new Problem("row", Network.squareGrid(1, 3, Radio.PAPER), Demand.of(1, 1, 1)));
  private static final Job JOB = new Job("row", Formulation.PRINTED, "highs", 0);
  private static final Campaign.Solver REAL =
      (job, digest, log) ->
          Worker.attempt(
                  PROBLEMS.get(0),
                  job.formulation(),
                  job.seed(),
                  new Worker.Terms(
                      Entrant.BuiltIn.plain("highs"), Double.POSITIVE_INFINITY, 1, job.seed() == 1),
                  Path.of(""))
              .outcome();

  @TempDir Path root;

  private static CampaignSettings settings(double seconds) {
    return Campaigns.settings(
        CampaignSettings.digestsOf(PROBLEMS),
        List.of(Formulation.values()),
        Map.of("highs", "1"),
        2,
        seconds);
  }

  private CampaignFolder run(
      String name, CampaignSettings settings, int shard, int shards, Campaign.Solver solver) {
    CampaignFolder folder = new CampaignFolder(root.resolve(name));
    Campaign.run(settings, PROBLEMS, settings.shard(shard, shards), folder, solver, 1);
    return folder;
  }

  private static List<String> answers(CampaignFolder folder) {
    return folder.ownSolves().stream()
        .map(
            solve ->
                solve.job().id() + " " + solve.outcome().status() + " " + solve.outcome().plan())
        .toList();
  }

  @Test
  void twoMergedShardsHoldTheSameSolvesAsOneRun() {
    CampaignFolder merged = new CampaignFolder(root.resolve("merged"));
    assertThat(
            merged.merge(
                List.of(run("1", settings(10), 1, 2, REAL), run("2", settings(10), 2, 2, REAL))))
        .isEmpty();
    assertThat(answers(merged))
        .hasSize(6)
        .isEqualTo(answers(run("whole", settings(10), 1, 1, REAL)));
    assertThat(new Scoreboard(merged.settings(), merged.ownSolves()).conclusions())
        .contains("gurobi was not run: no licence.");
  }

  @Test
  void aMergeNamesMissingDoubledAndUnlikeSolves() {
    CampaignFolder first = run("1", settings(10), 1, 2, REAL);
    List<String> problems =
        new CampaignFolder(root.resolve("merged"))
            .merge(List.of(first, first, run("2", settings(20), 2, 2, REAL)));
    assertThat(
            problems.stream()
                .collect(
                    Collectors.groupingBy(line -> line.split(":", -1)[0], Collectors.counting())))
        .isEqualTo(Map.of("missing", 3L, "doubled", 3L, "unlike", 3L));
    assertThat(problems).anyMatch(line -> line.endsWith("(time limit)"));
  }

  @Test
  void aRerunRetriesFailuresAloneAndRefusesOtherSettings() {
    run(
        "c",
        settings(10),
        1,
        1,
        (job, digest, log) ->
            job.equals(JOB)
                ? Outcome.without(Status.FAILED, "crashed")
                : REAL.solve(job, digest, log));
    List<Job> again = new ArrayList<>();
    CampaignFolder folder =
        run(
            "c",
            settings(10),
            1,
            1,
            (job, digest, log) -> {
              again.add(job);
              return REAL.solve(job, digest, log);
            });
    assertThat(again).containsExactly(JOB);
    assertThat(folder.ownSolves())
        .hasSize(6)
        .allMatch(solve -> solve.solved(Double.POSITIVE_INFINITY));
    assertThatThrownBy(() -> run("c", settings(20), 1, 1, REAL))
        .hasMessageContaining("differs in: time limit");
  }

  private static Outcome claimed(Status status, double bound, int[]... assignment) {
    Plan plan = Plan.ofAssignment(assignment);
    return new Outcome(
        status, "", Optional.of(plan), plan.channels(), bound, 0.5, 0.5, 0, 1, List.of());
  }

  @Test
  void wrongAnswersAreFlaggedAndCountAtTheLimit() {
    int[][] three = {{1}, {2}, {3}};
    for (Outcome wrong :
        List.of(
            claimed(Status.OPTIMAL, 3, three),
            claimed(Status.FEASIBLE, 2.5, three),
            claimed(Status.OPTIMAL, 1, new int[][] {{1}, {1}, {1}}),
            Outcome.without(Status.INFEASIBLE, ""))) {
      Processes.delete(root.resolve("c"));
      CampaignFolder folder = run("c", settings(10), 1, 6, (job, digest, log) -> wrong);
      assertThat(new Scoreboard(folder.settings(), folder.ownSolves()).conclusions())
          .anyMatch(line -> line.startsWith("WRONG ANSWER from highs"));
      assertThat(folder.ownSolves().get(0).seconds(10)).isEqualTo(10);
      assertThat(folder.ownSolves().get(0).outcome().channels()).isNotEqualTo(1);
    }
  }

  @Test
  void aBoundIsJudgedAgainstTheBestCheckedPlanOfAnySolve() {
    BestKnown open = new BestKnown(3, 1, Double.NaN);
    Solve proud =
        new Solve(JOB, "", "", open, claimed(Status.OPTIMAL, 3, new int[][] {{1}, {2}, {3}}));
    Solve better =
        new Solve(
            new Job("row", Formulation.PRINTED, "highs", 1),
            "",
            "",
            open,
            claimed(Status.FEASIBLE, 1, new int[][] {{1}, {2}, {1}}));
    assertThat(new Scoreboard(settings(10), List.of(proud)).solves())
        .allMatch(solve -> solve.solved(Double.POSITIVE_INFINITY));
    assertThat(new Scoreboard(settings(10), List.of(proud, better)).solves().get(0).contradiction())
        .isPresent();
  }

  @Test
  @Timeout(value = 3, unit = TimeUnit.MINUTES)
  void aCampaignThatIsKilledMidwayResumesWithEverySolveExactlyOnce()
      throws IOException, InterruptedException {
    Files.writeString(root.resolve("grid.txt"), "1 2\n1 1\n");
    Path temporary = Files.createDirectory(root.resolve("tmp"));
    List<String> command =
        Processes.java(
            Processes.classPath(),
            List.of("-Djava.io.tmpdir=" + temporary),
            "dca.suite.cli.Dca",
            List.of(
                "backends",
                "grid.txt",
                "--backend",
                "none",
                "--solver",
                "slow=sh -c 'sleep 1; : >$0' {solution}",
                "--formulation",
                "printed",
                "--seeds",
                "4",
                "--out",
                "c"));
    Process campaign =
        new ProcessBuilder(command)
            .directory(root.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (campaign.isAlive()
        && Processes.filesEndingIn(".json", root.resolve("c/solves")).size() < 2) {
      Thread.sleep(10);
    }
    campaign.destroyForcibly().waitFor();
    // The orphan ends by itself, and takes its scratch folder with it.
    while (temporary.toFile().list().length > 0) {
      Thread.sleep(10);
    }
    Map<Path, String> before = new HashMap<>();
    for (Path file : Processes.filesEndingIn(".json", root.resolve("c/solves"))) {
      before.put(file, Files.readString(file));
    }
    assertThat(before).hasSizeBetween(2, 3);

    assertThat(Processes.run(root, command).exitCode()).isZero();
    CampaignFolder folder = new CampaignFolder(root.resolve("c"));
    assertThat(folder.solves(problem -> {}))
        .extracting(Solve::job)
        .containsExactlyInAnyOrderElementsOf(folder.settings().jobs());
    before.forEach((file, text) -> assertThat(file).hasContent(text));
    assertThat(temporary).isEmptyDirectory();
  }
}
