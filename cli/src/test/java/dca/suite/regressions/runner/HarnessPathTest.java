package dca.suite.regressions.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HarnessPathTest {
  private static final Path HARNESSES = Path.of("old/benchmarks.jar");
  private static final Path FROM_MAVEN = Path.of("repository/gurobi-12.0.3.jar");
  private static final Path INSTALLED = Path.of("gurobi1203/lib/gurobi.jar");

  @Test
  void forksSeeTheHarnessesAndTheLibraryButNothingOfTheCommandLine() throws IOException {
    try (Build build = Build.ofSuite();
        URLClassLoader files = build.loader()) {
      assertThat(
              List.of(
                  "dca/suite/jmh/Harness.class",
                  "dca/method/Planner.class",
                  "org/openjdk/jmh/Main.class",
                  "com/google/ortools/Loader.class",
                  "com/gurobi/gurobi/GRBEnv.class"))
          .allMatch(name -> files.getResource(name) != null);
      assertThat(
              List.of(
                  "dca/suite/cli/Dca.class",
                  "dca/suite/common/page/page.html.mustache",
                  "dca/suite/reproduction/claims/reference/claims.json",
                  "picocli/CommandLine.class"))
          .allMatch(name -> getClass().getClassLoader().getResource(name) != null)
          .allMatch(name -> files.getResource(name) == null);
    }
  }

  @Test
  void bothSidesGetTheInstalledGurobiAndNoOther() {
    List<Path> running =
        Stream.concat(
                ClassPath.running().stream().filter(jar -> !jar.toString().contains("gurobi-")),
                Stream.of(INSTALLED))
            .toList();
    assertThat(HarnessPath.within(running))
        .filteredOn(entry -> entry.getFileName().toString().contains("gurobi"))
        .containsExactly(INSTALLED);
    assertThat(HarnessPath.withSameGurobi(List.of(FROM_MAVEN, HARNESSES), running))
        .containsExactly(HARNESSES, INSTALLED);
  }

  @Test
  void withNoInstallationARevisionKeepsTheGurobiThatItNames() {
    List<Path> revision = List.of(HARNESSES, FROM_MAVEN);
    assertThat(HarnessPath.withSameGurobi(revision, List.of(Path.of("gurobi-13.0.0.jar"))))
        .isEqualTo(revision);
  }
}
