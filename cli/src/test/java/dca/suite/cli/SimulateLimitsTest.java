package dca.suite.cli;

import static dca.suite.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dca.io.InstanceReader;
import dca.method.Method;
import dca.method.Planner;
import dca.simulation.Simulation;
import dca.simulation.Traffic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits of options, and of what a simulation can tell. */
class SimulateLimitsTest {
  private static final String CELL = "src/test/resources/faults/answers/one-cell.json";
  private static final String SIMULATE = "simulate " + CELL + " --erlangs ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve FILE --threads 2147483647                | limit of 256
          simulate FILE --moves 1000                     | limit of 10
          simulate FILE --channels 50001                 | limit of 50000
          simulate FILE --steps 2147483647               | limit of 100000000
          simulate FILE --erlangs 1 --calls 2147483647   | limit of 100000000
          simulate FILE --erlangs 5001                   | at most 5000
          simulate FILE --on-calls 2147483647            | limit of 10000
          simulate FILE --max-hold 2147483647            | limit of 10000
          generate --rows 2147483647                     | limit of 1,000,000
          generate --steps 2147483647                    | 10,000
          backends FILE --threads 257                    | limit of 256
          backends FILE --jobs 2147483647                | limit of 256
          backends FILE --jobs 256 --threads 256         | would slow each other
          backends FILE --seeds 1001                     | limit of 1,000
          bench --forks 2147483647                       | limit of 1,000
          """)
  void anOptionPastItsLimitIsRefusedWithTheLimit(String line, String limit) {
    Run run = run(line.replace("FILE", CELL));
    assertThat(run.err()).contains(limit);
    assertThat(run.code()).isEqualTo(2);
  }

  @Test
  void theLibraryHasTheSameLimits() {
    Simulation simulation =
        Simulation.ofSteps(InstanceReader.read(Path.of(CELL)), Traffic.PAPER, 30, 1);
    assertThatIllegalArgumentException().isThrownBy(() -> simulation.moves(1000));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> simulation.channels(List.of(Integer.MAX_VALUE)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Planner(Method.SEARCH).threads(Integer.MAX_VALUE));
  }

  private static int fewestByErlangB(double load, double target) {
    int channels = 0;
    for (double blocking = 1; blocking >= target; ) {
      channels++;
      blocking = load * blocking / (channels + load * blocking);
    }
    return channels;
  }

  @Test
  @Tag("slow")
  void aFixedPlanIsJudgedByErlangBHoweverShortTheRun() {
    assertThat(fewestByErlangB(1500, 0.01)).isBetween(1521, 1530);
    assertThat(run(SIMULATE + "1500 --assigner fixed --channels 1520,1530").text())
        .contains("fixed: 1530\n");
  }

  @ParameterizedTest
  @CsvSource({"2, 0.001", "20, 1", "20, 30"})
  void aFixedPlanGetsTheCountOfErlangB(double load, double percent) throws IOException {
    JsonNode result =
        run(SIMULATE + load + " --assigner fixed --calls 3000 --json --target " + percent).json();
    assertThat(result.get("channels").asInt())
        .isEqualTo(result.get("channelsAtLeast").asInt())
        .isEqualTo(fewestByErlangB(load, percent / 100));
  }

  /** In one cell every assigner is Erlang's system. */
  @ParameterizedTest
  @CsvSource({"2, 1", "2, 0.01", "10, 1", "10, 5", "30, 1", "30, 0.1"})
  void theCountOfErlangBLiesInTheRangeThatARunGives(double load, double percent)
      throws IOException {
    Run run =
        run(
            SIMULATE
                + load
                + " --assigner online --moves 0 --calls 3000 --json --target "
                + percent);
    JsonNode result = new ObjectMapper().readTree(run.out());
    assertThat(fewestByErlangB(load, percent / 100))
        .isBetween(
            result.get("channelsAtLeast").asInt(), result.get("channels").asInt(Integer.MAX_VALUE));
    assertThat(run.code()).isEqualTo(result.get("channels").isNull() ? 5 : 0);
  }

  @Test
  void aRunSaysNoneOnlyIfEveryCountIsShownToMiss() {
    String online = SIMULATE + "100 --assigner online --moves 0 --calls 3000 --channels ";
    assertThat(run(online + "80,90").text()).contains("online: none");
    Run close = run(online + "116,118");
    assertThat(close.out()).contains("online: could not tell", "--calls ");
    assertThat(close.code()).isEqualTo(5);
  }

  @Test
  void runsThatEndBeforeTheirFirstCallsDoGiveNoVerdict() {
    Run run =
        run("simulate ../instances/layout-b.json --assigner online --channels 40 --steps 200");
    assertThat(run.out()).contains("online: could not tell", "--steps 300");
    assertThat(run.code()).isEqualTo(5);
  }
}
