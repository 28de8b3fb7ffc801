package dca.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dca.suite.common.system.Processes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartUpTest {
  @ParameterizedTest
  @CsvSource({"heuristic, false", "cip, true"})
  void onlyAMethodThatNeedsASolverLoadsOne(String method, boolean loads) {
    Processes.Exit outcome =
        Processes.run(
            Path.of(".."),
            Processes.java(
                Processes.classPath(),
                List.of("-verbose:class"),
                Dca.class.getName(),
                List.of("solve", "instances/graph.col", "--method", method)));
    assertThat(outcome.exitCode()).isZero();
    assertThat(
            outcome
                .output()
                .lines()
                .anyMatch(
                    line -> line.matches(".* com\\.(sun\\.jna|google\\.ortools|gurobi)\\..*")))
        .isEqualTo(loads);
  }
}
