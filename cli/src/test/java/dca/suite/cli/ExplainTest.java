package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --explain}, on changes that are far larger than any machine's noise. */
@Tag("slow")
class ExplainTest {
  @TempDir Path folder;

  @Test
  void itNamesTheMethodsThatSpinSleepAndAllocateAndDrawsThem() throws IOException {
    Edit edit = Edit.named("a method that spins, one that sleeps and one that allocates");
    var outcome =
        new JmhJars(folder)
            .paired(
                edit.build(folder, false).toString(),
                edit.build(folder, true).toString(),
                "spin --explain --profile brief --forks 4");
    assertThat(outcome.run().code()).isEqualTo(1);
    assertThat(outcome.run().err()).containsSubsequence("Regression: ", "Profiling 1 of 2");
    assertThat(outcome.result("spin", "speed").get("causes").findValuesAsText("method"))
        .containsExactlyInAnyOrder("demo.Subject.spins", "demo.Subject.sleeps");
    JsonNode site = outcome.result("spin", "allocation").at("/causes/0");
    assertThat(site.get("method").asText()).isEqualTo("demo.Subject.allocates");
    assertThat(site.get("through").asText()).isEqualTo("(new byte[])");
    assertThat(outcome.saved().at("/0/jvmArgs").toString()).doesNotContain("FlightRecord");
    assertThat(outcome.file().resolveSibling("new.html")).content().contains(">Subject.sleeps<");
  }

  @Test
  void itNeedsTwoBuilds() {
    assertThat(dca("bench", "--explain").err()).contains("--explain needs --against");
  }
}
