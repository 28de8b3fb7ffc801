package dca.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dca.demand.Instance;
import dca.io.InstanceReader;
import dca.method.Experiment;
import dca.method.Method;
import dca.mip.highs.HighsBackend;
import dca.suite.common.system.Processes;
import dca.suite.methods.report.Findings;
import dca.suite.methods.report.MethodsReport;
import dca.suite.methods.report.Standing;
import dca.suite.methods.report.Standings;
import dca.suite.methods.run.Contender;
import dca.suite.methods.run.Corpus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users' own methods, through {@code methods}, {@code solve} and {@code simulate}. */
class MethodsTest {
  @TempDir static Path classes;
  @TempDir Path folder;

  /** Each class is the example's greedy, after some statements. */
  @BeforeAll
  static void compile() throws IOException {
    String onA =
        "if (request.demand().equals(dca.method.Experiment.layouts(1).get(0).steps().get(3))) ";
    Map<String, String> bodies =
        Map.of(
            "Exits",
            onA + "System.exit(7);",
            "Hangs",
            onA + "while (true) { java.util.concurrent.locks.LockSupport.park(); }",
            "Throws",
            "if (true) throw new IllegalStateException(\"oops\");",
            "Chatty",
            "System.out.println(\"thinking\");",
            "Lavish",
            "if (true) return new Greedy().assign(Request.of(request.network(),"
                + " dca.demand.Demand.uniform(49, 10), request.deadline()));",
            "Cheats",
            "if (true) return Answer.of(dca.plan.Plan.ofPatterns(49,"
                + " java.util.List.of(java.util.stream.IntStream.range(0, 49).toArray())));");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-d",
                classes.toString(),
                "-cp",
                Processes.classPath(),
                "../examples/Greedy.java"));
    for (Map.Entry<String, String> body : bodies.entrySet()) {
      arguments.add(
          Files.writeString(
                  classes.resolve(body.getKey() + ".java"),
                  "public class %s implements dca.method.ChannelAssigner { public Answer assign(Request request) { %s return new Greedy().assign(request); } }"
                      .formatted(body.getKey(), body.getValue()))
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }

  private Run methods(String... arguments) {
    return Run.dca(
        Stream.concat(
                Stream.of("methods", "--out", folder.resolve("out").toString()),
                Stream.of(arguments))
            .toArray(String[]::new));
  }

  private String program(String name, String script) throws IOException {
    return name + "=sh " + Files.writeString(Files.createTempFile(folder, "method", ".sh"), script);
  }

  private static List<String> column(JsonNode rows, String key) {
    return rows.valueStream().map(row -> row.get(key).asText()).toList();
  }

  @Test
  void theJavaAndThePythonExampleMakeTheSamePlans() throws IOException {
    String python = "a_b&c%=python3 ../examples/greedy.py";
    JsonNode methods =
        methods(
                "--layouts",
                "2",
                "--jar",
                classes.toString(),
                "--method",
                "Heuristic,Chatty," + python,
                "--json")
            .json()
            .get("methods");

    assertThat(column(methods, "method")).containsExactly("Heuristic", "Chatty", python);
    for (String key : List.of("channels", "reassignments", "reuse", "rank", "gap")) {
      assertThat(methods.get(1).get(key).asDouble())
          .isPositive()
          .isEqualTo(methods.get(2).get(key).asDouble());
    }
    assertThat(folder.resolve("out/tables/methods.tex")).content().contains("a\\_b\\&c\\%");
    assertThat(folder.resolve("out/report.html")).content().contains("a_b&amp;c%");
    assertThat(folder.resolve("out/figures/figure-2.csv"))
        .content()
        .contains("Chatty,9,", "(U),9,");
    assertThat(folder.resolve("out/figures/trade-off.pdf"))
        .content(StandardCharsets.ISO_8859_1)
        .startsWith("%PDF");
  }

  @Test
  void anInvalidPlanIsNotRankedAndAnExitCostsOneLayout() throws IOException {
    Run run =
        methods(
            "--layouts", "2", "--jar", classes.toString(), "--method", "Cheats,Exits", "--json");
    JsonNode result = new ObjectMapper().readTree(run.out());

    assertThat(run.code()).isEqualTo(1);
    assertThat(column(result.get("methods"), "valid")).containsExactly("false", "true");
    assertThat(column(result.get("methods"), "rank")).containsExactly("null", "3");
    assertThat(column(result.get("methods"), "finished")).containsExactly("0", "1");
    assertThat(column(result.get("failures"), "cause"))
        .last()
        .isEqualTo("crashed with exit code 7");
    assertThat(folder.resolve("out/report.html")).content().contains("Cheats is not ranked");
  }

  @Test
  @Tag("slow")
  void aHangCostsOneLayoutAndLeavesNoProcess() {
    String text =
        methods(
                "--layouts",
                "2",
                "--time-limit",
                "0.01",
                "--jar",
                classes.toString(),
                "--method",
                "Hangs")
            .text();

    assertThat(text).contains("On 1 layout, Hangs needs", "hung: killed");
    assertThat(ProcessHandle.current().descendants())
        .noneMatch(child -> child.info().commandLine().orElse("").contains("Hangs"));
  }

  /** Any two of these three cells can share a channel, but not all. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo '{\"formatVersion\":1,\"threshold\":1,\"steps\":[{\"assignment\":[[1],[],[1],[],[1]]}]}'"
            + " >$2 | under the threshold",
        "echo nonsense >$2 | its plan file",
        "true | ended with no plan",
        "echo first; echo last >&2; exit 3 | crashed with exit code 3: last"
      })
  void aProgramsFaultIsNamed(String script, String cause) throws IOException {
    Run run = methods("../instances/three-cells.txt", "--method", program("mine", script));

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out().replace('\n', ' ')).contains("mine is not ranked", cause);
    assertThat(folder.resolve("out/methods.json")).content().doesNotContain(folder.toString());
  }

  @Test
  void aSetOfTheLibraryIsScoredAgainstItsOptima() throws IOException {
    JsonNode result = methods("--set", "quick", "--method", "search", "--json").json();

    assertThat(result.get("provenSteps").asInt())
        .isEqualTo(result.get("instances").asInt())
        .isEqualTo(4);
    assertThat(result.get("beatBestKnown")).isEmpty();
    assertThat(column(result.get("references"), "method")).containsExactly("exact", "heuristic");
    assertThat(folder.resolve("out/figures/by-instance.csv")).content().contains("search");
  }

  @Test
  void aPlanThatBeatsTheBestKnownIsCalledOutAndSaved() {
    Instance instance = InstanceReader.read(Path.of("../instances/three-cells.txt"));
    Experiment experiment = new Experiment(List.of(instance), new HighsBackend(), 1);
    Standing exact =
        new Standing(
            new Contender("exact"),
            true,
            experiment.score(experiment.named(Method.EXACT), () -> {}),
            List.of());
    IntFunction<Standings> against =
        best ->
            new Standings(
                new Corpus(
                    List.of(instance), "instance", "", List.of(), Map.of(instance.name(), best)),
                List.of(exact),
                Optional.empty(),
                Optional.empty());

    MethodsReport.write(against.apply(3), folder, new HighsBackend(), 1);

    assertThat(new Findings(against.apply(2)).text()).doesNotContain("New record");
    assertThat(new Findings(against.apply(3)).text()).contains("New record: exact");
    assertThat(
            Run.dca(
                    "check",
                    "../instances/three-cells.txt",
                    folder.resolve("records/" + instance.name() + "-2.json").toString())
                .text())
        .contains("2 channels");
  }

  @Test
  @Tag("slow")
  void blockingAndTimeAddTheirFigures() throws IOException {
    JsonNode result =
        methods(
                "--layouts",
                "1",
                "--jar",
                classes.toString(),
                "--method",
                "heuristic,Greedy",
                "--blocking",
                "--time",
                "--json")
            .json();

    for (JsonNode method : result.get("methods")) {
      assertThat(method.get("channelsForTarget").asInt())
          .isGreaterThanOrEqualTo(result.get("floorChannels").asInt());
      assertThat(method.get("nanosecondsPerUnit").asDouble()).isPositive();
    }
    assertThat(result.get("floorChannels").asInt()).isEqualTo(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--method Greedy | add --jar",
        "--method Absent --jar JAR | no such class",
        "--method java.lang.String --jar JAR | does not implement",
        "--method dca.method.HeuristicAssigner | no parameters",
        "--method x --jar pom.xml | as a jar",
        "--method exact,EXACT | twice",
        "--method exact=true | another name",
        "--method x=no-such-program | no program",
        "--method heuristic, | needs a name",
        "--layouts 0 | whole number",
        "--layouts 2 --set quick | exclude each other",
        "--alpha 3 | none is given",
        "--jar JAR | needs a class"
      })
  void badOptionsAreRefusedBeforeAnyWork(String options, String cause) {
    Run run = methods(options.replace("JAR", classes.toString()).split(" ", -1));

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void solveAndSimulateTakeAClass() throws IOException {
    String jar = " --jar " + classes;
    Path plan = folder.resolve("plan.json");

    assertThat(
            Run.run("solve ../instances/layout-a.json --method Greedy --out " + plan + jar).text())
        .contains("method Greedy");
    assertThat(Run.run("check ../instances/layout-a.json " + plan).code()).isZero();
    assertThat(
            Run.run("solve ../instances/uniform.txt --channels 3 --json --method Greedy" + jar)
                .json()
                .at("/steps/0/unserved")
                .asInt())
        .isBetween(49 - 27, 48);
    assertThat(
            Run.run(
                    "simulate ../instances/layout-b.json --steps 300 --channels 10,40 --json"
                        + " --assigner Greedy"
                        + jar)
                .json()
                .at("/curve/0/blocking")
                .asDouble())
        .isBetween(0.1, 0.6);
    assertThat(
            Run.run(
                    "simulate ../instances/layout-b.json --steps 30 --channels 200 --json"
                        + " --assigner Lavish"
                        + jar)
                .out())
        .contains("\"blockedCalls\": 0");
    for (String command :
        List.of(
            "solve ../instances/uniform.txt --method ",
            "solve ../instances/uniform.txt --channels 1 --method ",
            "simulate ../instances/layout-b.json --steps 30 --assigner ")) {
      Map.of(
              "Cheats",
              "Cheats made an invalid plan: cell ",
              "Throws",
              "Throws threw java.lang.IllegalStateException: oops")
          .forEach(
              (name, message) -> {
                Run run = Run.run(command + name + jar);
                assertThat(run.code()).isEqualTo(1);
                assertThat(run.err()).contains(message);
              });
    }
  }
}
