package dca.suite.cli;

import static dca.suite.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import dca.suite.backends.campaign.CampaignFolder;
import dca.suite.common.system.Processes;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Campaigns that meet other campaigns, a user's files, and licences. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class CampaignFaultsTest {
  private static final String CELLS = "backends ../instances/three-cells.txt --formulation printed";

  @TempDir Path folder;

  private Processes.Exit inFolder(String classPath, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "env",
                "LICENCE=" + folder.resolve("licence"),
                "_JAVA_OPTIONS=-Djava.io.tmpdir=" + folder));
    command.addAll(Processes.java(classPath, List.of(), Dca.class.getName(), List.of(arguments)));
    return Processes.run(folder, command);
  }

  private Processes.Exit withScript(String script) throws IOException {
    Files.writeString(folder.resolve("grid.txt"), "1 1 1\n");
    Files.writeString(folder.resolve("my.sh"), script);
    Files.writeString(folder.resolve("my.set"), "=version= 7.1 beta\n");
    return inFolder(
        Processes.classPath(),
        "backends",
        "grid.txt",
        "--backend=none",
        "--formulation=printed",
        "--solver=x=sh my.sh --settings=my.set {solution} {threads}",
        "--out=c");
  }

  @Test
  void aSolverRunsInItsOwnFolderFindsTheUsersFilesAndStatesItsVersion() throws IOException {
    Files.writeString(folder.resolve("1"), "");
    Processes.Exit exit = withScript("echo noise >solver.log; [ $3 = 1 ] && cp \"${1#*=}\" \"$2\"");
    assertThat(exit.exitCode()).as(exit.output()).isZero();
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("grid.txt", "my.sh", "my.set", "1", "c");
    assertThat(folder.resolve("c/report.html")).content().contains("7.1 beta (program ");
  }

  /** The launcher gives a command copies of the jars, as {@link LauncherTest} shows. */
  @Test
  void aWorkerRunsOnTheJarsOfItsCommand() throws IOException {
    withScript("tr '\\0' '\\n' </proc/$PPID/cmdline >" + folder.resolve("words"));
    assertThat(Files.readAllLines(folder.resolve("words")))
        .containsSequence("-cp", Processes.classPath(), WorkerMain.class.getName());
  }

  @Test
  void anEntrantThatOnlyCrashesIsAFault() {
    Run crashed = run(CELLS + " --backend highs --solver x=false --out " + folder);
    assertThat(crashed.code()).isEqualTo(4);
    assertThat(crashed.out()).contains("no order", "crashed with exit code 1");
  }

  @Test
  void aSecondCampaignInTheFolderIsRefusedWhileTheFirstRuns() throws IOException {
    Files.writeString(folder.resolve("grid.txt"), "1 1 1\n");
    Processes.Exit second =
        new CampaignFolder(folder.resolve("c"))
            .exclusively(
                () ->
                    inFolder(
                        Processes.classPath(),
                        "backends",
                        "grid.txt",
                        "--backend=highs",
                        "--out=c"));
    assertThat(second.exitCode()).isEqualTo(2);
    assertThat(second.output()).contains("another campaign is running in it");
    assertThat(folder.resolve("c/settings.json")).doesNotExist();
  }

  @Test
  void aFileOfTheLibraryKeepsItsFamilyUnlessItIsChanged() throws IOException {
    String command =
        "backends ../instances/library/b2-3x4.json ../instances/library/towns-12.csv --backend"
            + " highs --formulation patterns --out ";
    run(command + folder.resolve("a")).text();
    assertThat(folder.resolve("a/families.csv")).content().contains("\nb2,1,", "\ntowns,1,");
    run(command + folder.resolve("b") + " --threshold 99").text();
    assertThat(folder.resolve("b/families.csv")).content().contains("\nown,2,");
  }

  @Test
  void anEntrantJoinsAFinishedCampaignAndOnlyItIsRun() throws IOException {
    Path out = folder.resolve("c");
    run(CELLS + " --backend highs,scip --out " + out).text();
    Path old = out.resolve("solves/three-cells_printed_highs_0.json");
    String stored = Files.readString(old);
    assertThat(run(CELLS + " --backend highs,scip --threads 1,2 --out " + out).text())
        .contains("highs-2threads was added later")
        .doesNotContain("scip-2threads");
    assertThat(out.resolve("logs/three-cells_printed_highs-2threads_0.txt")).exists();
    assertThat(run(CELLS + " --backend none --entrant twin=highs --out " + out).text())
        .contains("cannot tell highs, highs-2threads, scip and twin apart");
    assertThat(run(CELLS + " --backend none --solver broken=false --out " + out).err())
        .contains("--solver broken: crashed");
    assertThat(old).hasContent(stored);
    assertThat(run("backends --merge " + out + " --out " + folder.resolve("merged")).text())
        .contains("scip and twin apart");
    assertThat(run(CELLS + " --backend none --entrant twin=highs:presolve=off --out " + out).err())
        .contains("differs in: entrants");
  }

  @ParameterizedTest
  @CsvSource({
    "new=highs@missing.so, it is no file",
    "new=highs@pom.xml, no HiGHS library",
    "new=scip@pom.xml, only highs takes a library"
  })
  void aFileThatIsNoHighsLibraryIsRefused(String entrant, String cause) {
    Run refused = run(CELLS + " --backend none --entrant " + entrant + " --out " + folder);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
  }

  @Test
  void aLibraryOfTheUsersIsLoadedAndNamed() throws IOException {
    Path library = folder.resolve("libhighs.so");
    try (InputStream ours =
        getClass()
            .getResourceAsStream(
                "/ortools-" + com.sun.jna.Platform.RESOURCE_PREFIX + "/libhighs.so.1")) {
      Files.copy(ours, library);
    }
    run(CELLS
            + " --backend none --entrant new=highs@"
            + library
            + ":presolve=off --out "
            + folder.resolve("c"))
        .text();
    assertThat(folder.resolve("c/report.html"))
        .content()
        .contains("1.12.0 (library ", "libhighs.so")
        .doesNotContain(folder.toString());
  }

  @Test
  void aSingleUseSizeLimitedLicenceAnswersEachModelThatItCovers() throws IOException {
    Path classes = folder.resolve("classes");
    Stream<String> sources =
        Processes.filesEndingIn(".java", Path.of("src/test/resources/faults/campaigns/gurobi"))
            .stream()
            .map(Path::toString);
    String[] compile =
        Stream.concat(
                Stream.of("-proc:none", "-cp", Processes.classPath(), "-d", classes.toString()),
                sources)
            .toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, compile)).isZero();
    Files.writeString(folder.resolve("small.txt"), "1 1 1\n");
    Files.writeString(folder.resolve("large.txt"), "1 1 1\n1 2 1\n1 1 1\n");
    Processes.Exit exit =
        inFolder(
            classes + File.pathSeparator + Processes.classPath(),
            "backends",
            "small.txt",
            "large.txt",
            "--backend=gurobi,highs",
            "--entrant=tuned=gurobi:Cuts=0",
            "--formulation=printed",
            "--seeds=6",
            "--time-limit=0.5",
            "--jobs=" + Math.min(2, Runtime.getRuntime().availableProcessors()),
            "--out=c");
    assertThat(exit.exitCode()).as(exit.output()).isZero();
    assertThat(exit.output())
        .contains("left out for all: 1 model", "error 10010")
        .doesNotContain("Single-use");
    assertThat(Files.readAllLines(folder.resolve("c/ranking.csv")))
        .anyMatch(line -> line.startsWith("highs,6,6,"))
        .anyMatch(line -> line.matches("gurobi,0,6,.*,0,0"));
  }

  @Test
  void aWorkerThatIsStartedByHandDeletesNothing() throws IOException {
    Path mine = Files.writeString(folder.resolve("mine.txt"), "mine");
    Processes.Exit exit =
        Processes.run(
            folder,
            Processes.java(
                Processes.classPath(),
                List.of("-Ddca.scratch=" + folder),
                WorkerMain.class.getName(),
                List.of("highs", "backends")));
    assertThat(exit.exitCode()).isEqualTo(2);
    assertThat(run("backends --worker 0 PRINTED highs 0 " + folder).err())
        .contains("Unknown option");
    assertThat(run("methods --worker Greedy " + folder).err()).contains("Unknown option");
    assertThat(mine).hasContent("mine");
  }
}
