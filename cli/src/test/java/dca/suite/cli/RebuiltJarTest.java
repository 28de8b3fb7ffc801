package dca.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class RebuiltJarTest {
  @TempDir Path folder;

  @Test
  void aJarThatIsRewrittenDuringItsOnlyForkGivesNoScore() throws IOException {
    JmhJars jars = new JmhJars(folder);
    JmhJars.Outcome outcome = jars.plain(jars.rewritingItself(), "--profile=smoke");
    assertThat(outcome.run().code()).as(outcome.run().err()).isEqualTo(4);
    assertThat(outcome.run().out() + outcome.run().err())
        .contains("benchmarks.jar was rebuilt or removed during the run");
    assertThat(outcome.file()).doesNotExist();
  }
}
