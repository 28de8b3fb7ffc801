package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dca.suite.regressions.runner.Build;
import dca.suite.regressions.runner.JmhJar;
import dca.suite.regressions.runner.Selection;
import dca.suite.regressions.samecode.SameCode;
import dca.time.Deadline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A paired run leaves out the benchmarks whose code is the same, and no others. */
@Tag("slow")
class SameCodeTest {
  private static final String OTHER_METHOD =
      "a class that only another method of the benchmark's class uses";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dca.suite.cli.Edit#all")
  void anEditIsTimedIfTheBenchmarkCanMeetIt(Edit edit) throws IOException {
    Selection spin = new Selection(Pattern.compile("spin"), Map.of(), List.of());
    try (Build old = Build.of(JmhJar.open(edit.build(folder, false)));
        Build now = Build.of(JmhJar.open(edit.build(folder, true)))) {
      SameCode found = SameCode.between(spin.workloads(old), spin.workloads(now), Deadline.never());
      String key = "demo.Bench.spin [avgt]";
      assertThat(found.keys().contains(key) ? "same code" : found.doubts().get(key))
          .contains(edit.expected());
    }
  }

  private JmhJars.Outcome paired(String name, String options) throws IOException {
    Edit edit = Edit.named(name);
    return new JmhJars(folder)
        .paired(edit.build(folder, false).toString(), edit.build(folder, true).toString(), options);
  }

  @Test
  void theVerdictClaimsNoTimeAndTheSavedFilesGiveItAgain() throws IOException {
    var outcome = paired(OTHER_METHOD, "--profile smoke");
    JsonNode same = outcome.result("spin", "speed");
    assertThat(same.get("verdict").asText()).isEqualTo("unchanged");
    assertThat(same.get("sameCode").asBoolean()).isTrue();
    assertThat(same.get("ratio").isNull()).isTrue();
    assertThat(outcome.result("other", "speed").get("sameCode").asBoolean()).isFalse();
    assertThat(outcome.saved().findValuesAsText("benchmark")).containsExactly("demo.Bench.other");
    assertThat(outcome.run().err()).contains("does not see", "pair 1 of Bench.other");
    String file = outcome.file().toString();
    String baseline = outcome.file().resolveSibling("against/new.json").toString();
    assertThat(dca("compare", baseline, file, "--json").out()).isEqualTo(outcome.run().out());
  }

  @Test
  void aRunThatTimesNothingPassesButVouchesForNoOtherBuild() throws IOException {
    var outcome = paired(OTHER_METHOD, "spin --fail-on-inconclusive");
    assertThat(outcome.run().code()).isZero();
    String file = outcome.file().toString();
    String baseline = outcome.file().resolveSibling("against/new.json").toString();
    assertThat(dca("compare", baseline, file).out())
        .contains("unchanged (same code)", "No regression found: 1 benchmark judged");

    var measured = paired(OTHER_METHOD, "spin --measure-all --profile smoke");
    assertThat(measured.result("spin", "speed").get("sameCode").asBoolean()).isFalse();
    assertThat(dca("compare", measured.file().toString(), file).out())
        .contains("not measured: its code was the same", "Could not tell");
  }
}
