package dca.suite.cli;

import static dca.suite.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each option of {@code dca bench} is honoured or refused, whatever the command is asked to do. */
class BenchModesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--json",
        "--format=text",
        "--threshold=5",
        "--fail-on-inconclusive",
        "--time-limit=9",
        "--measure-all",
        "--explain"
      })
  void anOptionOfAComparisonIsRefusedWithoutOne(String option) {
    assertRefused("Simulation", option, " needs --against or --against-jar");
    assertRefused("--list", option, " has no effect with --list");
    assertRefused("--targets", option, " has no effect with --targets");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--profile=quick",
        "--forks=2",
        "--param=policy=median",
        "--jvm-args=-Xmx1g",
        "--against=HEAD",
        "--against-jar=old.jar"
      })
  void anOptionOfARunIsRefusedWhenJmhDoesNotRun(String option) {
    assertRefused("--list", option, " has no effect with --list");
    assertRefused("--targets", option, " has no effect with --targets");
  }

  @Test
  void theListAndTheTargetsRefuseEachOthersOptions() {
    assertRefused("--list", "--out=list.json", " has no effect with --list");
    assertRefused("--targets", "--list", " has no effect with --targets");
    assertRefused("--targets", "--jar=new.jar", " has no effect with --targets");
  }

  @Test
  void twoFormatsAreRefused() {
    assertRefused("--against=HEAD --format=markdown", "--json", " and --format");
    assertThat(run("compare old.json new.json --json --format=text").err())
        .contains("--json and --format");
  }

  @Test
  void aTargetIsMeasuredAndJudged() {
    assertThat(run("bench --targets exact-uniform").text())
        .containsPattern("8, 78, 14, 136 +(yes|true)");
  }

  private static void assertRefused(String mode, String option, String cause) {
    Run run = run("bench " + option + " " + mode);
    assertThat(run.code()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(option.split("=", -1)[0] + cause);
  }
}
