package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dca.io.AtomicFile;
import dca.method.Backends;
import dca.mip.gurobi.GurobiBackend;
import dca.suite.common.system.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DcaTest {
  private static final String UNIFORM = "../instances/uniform.txt";

  @TempDir Path folder;

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private String file(String name, String text) {
    AtomicFile.write(folder.resolve(name), text);
    return path(name);
  }

  static Stream<String> commands() {
    return Dca.commandLine("").getSubcommands().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithAnExample(String command) {
    Run run = dca(command, "--help");
    assertThat(run.code()).isZero();
    assertThat(run.out()).containsPattern("Example:\\s+.*dca " + command);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void groupingListsEveryOptionOnce(String command) {
    String help = dca(command, "--help").out();
    for (var option :
        Dca.commandLine(command).getSubcommands().get(command).getCommandSpec().options()) {
      String line = " {2,6}(\\S+, )?" + option.longestName() + "([=, ].*)?";
      assertThat(help.lines().filter(each -> each.matches(line)))
          .as(option.longestName())
          .hasSize(option.hidden() ? 0 : 1);
    }
  }

  @Test
  void helpGroupsTheCommandsByJobAndTheOptionsByTopic() {
    assertThat(dca("--help").out())
        .containsSubsequence(
            "Verify the paper's claims:", "reproduce", "Compare MIP solvers:", "backends");
    assertThat(dca("solve", "--help").out())
        .containsSubsequence(
            "How to solve:",
            "--backend",
            "--threads",
            "Output:",
            "--json",
            "Reading the file:",
            "--where");
  }

  @Test
  void solveShowsChannelsBoundReuseAndTheGridInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(dca("solve", file("g.txt", "3 0 1\n"), "--method", "heuristic").out())
          .contains("3 channels, lower bound 3 (optimal)", "reuse 1.33", "margin 1.18 dB")
          .contains(
              "; the bound is proven by a certificate\n", "Each cell's channels, in its place")
          .endsWith("  1-3  .  1\n");
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "heuristic", "cip", "locality", "exact", "search"})
  void everyMethodWritesAPlanThatCheckAcceptsForEveryKindOfFile(String method) throws IOException {
    for (String sample : List.of("sites.csv", "graph.col", "gains.json", "hexagons.json")) {
      JsonNode plan =
          dca(
                  "solve",
                  "../instances/" + sample,
                  "--method",
                  method,
                  "--time-limit",
                  "0.2",
                  "--json",
                  "--out",
                  path("plan.json"),
                  "--out",
                  path("map.svg"))
              .json();
      assertThat(plan.get("formatVersion").asInt()).isEqualTo(1);
      assertThat(plan.at("/steps/0").fieldNames())
          .toIterable()
          .contains("step", "channels", "lowerBound", "status", "assignment");
      assertThat(dca("check", "../instances/" + sample, path("plan.json")).code()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sites.csv", "graph.col", "gains.json", "hexagons.json"})
  void theOtherCommandsTakeEveryKindOfFile(String sample) throws IOException {
    JsonNode bounds = dca("bounds", "../instances/" + sample, "--json").json().at("/steps/0");
    int optimum =
        dca("solve", "../instances/" + sample, "--method", "exact", "--step", "0", "--json")
            .json()
            .at("/steps/0/channels")
            .asInt();
    assertThat(bounds.get("windowBound").asInt())
        .isBetween(bounds.get("clusterBound").asInt(), optimum);
    assertThat(
            dca("simulate", "../instances/" + sample, "--steps", "300", "--json")
                .json()
                .get("channels")
                .asInt())
        .isPositive();
    assertThat(dca("export", "../instances/" + sample, "--format", "lp").out())
        .startsWith("Minimize")
        .endsWith("End\n");
  }

  @Test
  void boundsFollowTheThresholdInAnyUnit() throws IOException {
    assertThat(dca("bounds", UNIFORM, "--json").json().at("/steps/0/windowBound").asInt())
        .isEqualTo(5);
    for (String threshold : List.of("125000", "B3", "50.97dB")) {
      assertThat(
              dca("bounds", UNIFORM, "--json", "--threshold", threshold)
                  .json()
                  .at("/steps/0/clusterBound")
                  .asInt())
          .isEqualTo(9);
    }
  }

  @Test
  void theReferencePlanIsCertifiedAndFailsAtAStricterThreshold() {
    assertThat(dca("check", UNIFORM, "../results/reference/uniform-optimum.json").out())
        .contains("8 channels", "optimality certified");
    assertThat(
            dca("check", UNIFORM, "../results/reference/uniform-optimum.json", "--threshold", "B3")
                .code())
        .isEqualTo(1);
  }

  @Test
  void generateWritesTheCommittedLayoutsAndFilesThatSolveReads() throws IOException {
    assertThat(dca("generate", "--paper", "f").out())
        .isEqualTo(Files.readString(Path.of("../instances/layout-f.json")));
    dca(
        "generate",
        "--rows",
        "2",
        "--columns",
        "1",
        "--probability",
        "1",
        "--steps",
        "3",
        "--out",
        path("g.json"));
    assertThat(dca("solve", path("g.json"), "--json").json().at("/steps/2/channels").asInt())
        .isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve @ragged|ragged, line 2: the grid is ragged
          solve @negative|line 1, column 2: demand '-1' is negative
          solve @absent|absent: cannot read it: no such file
          solve @|cannot read it
          solve @good --step 1|there is no step 1
          solve @good --time-limit NaN|not a positive number
          solve @good --threshold -3|not a positive ratio
          solve @good --backend cplex|there is no back end 'cplex'
          solve @good --out @good|is the input file
          solve @good --out @good/plan|cannot write it
          check @good @good|not valid JSON
          simulate @good --on-to-off 0|transition probabilities
          generate --rows 1001|limit of 1,000,000 cells
          reproduce --only nonsense|there is no claim 'nonsense'
          backends --shard 3/2 --backend highs|--shard takes I/N
          compare @good @good|not valid JSON
          bench (|not a regular expression
          bench Heuristic --param polcy=median|they have policy, version
          bench --param policy=,|--param takes NAME=VALUE
          bench --jvm-args Xmx2g|takes options such as -Xmx2g
          slove|Did you mean: dca solve
          """)
  void badInputExitsTwoWithItsCauseAndNoStackTrace(String command, String cause) {
    file("good", "1 1\n");
    file("ragged", "1 1\n1\n");
    file("negative", "1 -1\n");
    Run run =
        dca(
            Arrays.stream(command.split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray(String[]::new));
    assertThat(run.err()).contains(cause).doesNotContain("\tat ", "Exception");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void withoutGurobiAutoFallsBackInOneLineAndNamingItExitsThree() throws IOException {
    assumeTrue(Backends.whyUnavailable(new GurobiBackend()).isPresent(), "Gurobi is licensed here");
    Run auto = dca("solve", UNIFORM, "--json");
    assertThat(auto.json().get("backend").asText()).isEqualTo("highs");
    assertThat(auto.err().lines().filter(line -> line.contains("gurobi"))).hasSize(1);
    Run named = dca("solve", UNIFORM, "--backend", "gurobi");
    assertThat(named.code()).isEqualTo(3);
    assertThat(named.err()).contains("licence", "GUROBI_HOME");
  }

  @Test
  void namesStayTextInCsvAndSvg() throws Exception {
    dca(
        "solve",
        file("<b>.csv", "id,x,y\n<script>&\u0001,0,0\n=1+1,1,0\n"),
        "--method",
        "heuristic",
        "--out",
        path("plan.csv"),
        "--out",
        path("map.svg"));
    assertThat(folder.resolve("plan.csv")).content().contains("'=1+1");
    var map =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("map.svg").toFile());
    assertThat(map.getElementsByTagName("script").getLength()).isZero();
    assertThat(map.getDocumentElement().getTextContent()).contains("<script>&", "<b>: 2 channels");
  }

  @Test
  void reproduceWritesItsFilesAndExitsOneOnAChangedVerdict() throws IOException {
    assertThat(
            dca("reproduce", "--only", "tiling-upper-bound,heuristic-reuse", "--out", path("out"))
                .code())
        .isZero();
    JsonNode claims =
        new ObjectMapper().readTree(folder.resolve("out/claims.json").toFile()).get("claims");
    assertThat(claims.findValues("measured")).hasSize(2).allMatch(JsonNode::isNumber);
    assertThat(folder.resolve("out").toFile().list())
        .contains("report.html", "summary.md", "growth.csv", "figures");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .containsSubsequence(
            "class=\"counts\"", "1 in 20", "<nav", "class=\"golden\"", "4.32 to 4.72");
    String other =
        file(
            "other.json",
            Files.readString(folder.resolve("out/claims.json"))
                .replace("\"reproduced\"", "\"consistent\""));
    Run changed =
        dca(
            "reproduce",
            "--only",
            "tiling-upper-bound",
            "--out",
            path("out"),
            "--reference",
            other);
    assertThat(changed.code()).isEqualTo(1);
    assertThat(changed.out())
        .contains("tiling-upper-bound is now 'reproduced'; the reference has 'consistent'");
  }

  @Test
  void ctrlCReturnsTheBestPlanSoFar() throws IOException, InterruptedException {
    assumeTrue(Files.exists(Path.of("/proc/self/status")), "this test needs Linux");
    assumeTrue(
        Files.readAllLines(Path.of("/proc/self/status")).stream()
            .noneMatch(line -> line.matches("SigIgn:.*[2367abef]")),
        "a background job ignores Ctrl-C");
    dca("generate", "--rows", "30", "--steps", "1", "--out", path("large.json"));
    Process solve =
        new ProcessBuilder(
                Processes.java(
                    Processes.classPath(),
                    List.of(),
                    Dca.class.getName(),
                    List.of(
                        "solve",
                        path("large.json"),
                        "--method",
                        "exact",
                        "--backend",
                        "highs",
                        "--time-limit",
                        "20",
                        "--out",
                        path("plan.json"))))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    // The first line of progress shows that the solve is under way.
    assertThat(solve.errorReader().readLine()).startsWith("Steps");
    Processes.run(folder, List.of("/bin/sh", "-c", "kill -INT " + solve.pid()));
    assertThat(solve.errorReader().readLine()).startsWith("Stopping");
    assertThat(solve.waitFor()).isZero();
    assertThat(dca("check", path("large.json"), path("plan.json")).code()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "heuristic --policy minimum --seed 3 --time-limit 5 --backend highs, --seed --backend",
    "search --iterations 10 --seed 3 --threads 2 --formulation patterns, --formulation",
    "auto --policy minimum --iterations 10 --threads 1 --max-locality 0, --policy --iterations"
        + " --max-locality",
    "exact --seed 3 --time-limit 5 --backend highs, ''"
  })
  void anOptionThatTheMethodIgnoresGetsANotice(String options, String ignored) {
    Run run = Run.dca(("solve ../instances/gains.json --method " + options).split(" "));
    assertThat(run.code()).isZero();
    assertThat(
            run.err()
                .lines()
                .filter(line -> line.contains(" is ignored"))
                .map(line -> line.split(" ")[0])
                .collect(Collectors.joining(" ")))
        .isEqualTo(ignored);
  }
}
