package dca.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Instance;
import dca.io.InstanceReader;
import dca.method.Method;
import dca.method.Planner;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.suite.common.system.Processes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentedExamplesTest {
  @TempDir private Path folder;

  /** Compiles a page's first Java block and runs it. */
  private String outputOf(String page, String instance, String libraries) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            Files.readString(Path.of("..", page)).split("```java\n", -1)[1].split("```", -1)[0]);
    return UserProgram.output(source, libraries, folder, instance);
  }

  /** The same, with no native jar. */
  private String outputOf(String page, String instance) throws IOException {
    return outputOf(
        page,
        instance,
        Arrays.stream(Processes.classPath().split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*(ortools|gurobi|jna)[^/]*\\.jar"))
            .collect(Collectors.joining(File.pathSeparator)));
  }

  @Test
  void theReadmesProgramRuns() throws IOException {
    assertThat(outputOf("README.md", "instances/uniform.txt")).startsWith("10 channels");
  }

  @Test
  void aUsersOwnAssignerRunsThroughASeries() throws IOException {
    assertThat(outputOf("docs/library.md", "instances/layout-a.json").lines())
        .hasSize(10)
        .startsWith("49 channels, at least 4");
  }

  @Test
  void aJavaProgramScoresAMethod() throws IOException {
    assertThat(outputOf("docs/scoring.md", "", Processes.classPath()))
        .contains("136 channels, 1 win");
  }

  @Test
  void theThreeCellsShareInPairsButNotAllTogether() {
    Instance three = InstanceReader.read(Path.of("../instances/three-cells.txt"));
    for (int alone : new int[] {0, 2, 4}) {
      int[][] channels = {{1}, {}, {1}, {}, {1}};
      assertThat(isValid(three, channels)).isFalse();
      channels[alone][0] = 2;
      assertThat(isValid(three, channels)).isTrue();
    }
    Solution solution = new Planner(Method.EXACT).solve(three).get(0).solution();
    assertThat(solution.channels()).isEqualTo(2);
    assertThat(solution.optimal()).isTrue();
  }

  private static boolean isValid(Instance instance, int[][] channels) {
    return PlanChecker.check(
            instance.network(), instance.steps().get(0), Plan.ofAssignment(channels))
        .valid();
  }
}
