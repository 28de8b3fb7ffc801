package dca.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dca.suite.common.system.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./dca} in a made-up clone, with stand-ins for Maven and Java. */
class LauncherTest {
  /** Like Maven, it writes each jar in place. Here a jar holds the text of the pom. */
  private static final String MAVEN =
      """
      for module in cli benchmarks reference-impl; do
        mkdir -p $module/target && cat pom.xml >$module/target/$module.jar
      done
      printf /repository/gurobi-12.0.3.jar >cli/target/classpath.txt
      """;

  private static final String JAVA = "while [ \"$1\" != -cp ]; do shift; done; echo \"$2\"";

  @TempDir Path clone;

  @Test
  void aCommandKeepsItsJarsWhileTheCloneIsCleanedAndRebuilt() throws IOException {
    Files.copy(Path.of("../dca"), clone.resolve("dca"));
    standIn("mvn", MAVEN);
    standIn("java", JAVA);
    List<Path> first = jarsAfterWriting("first");
    Files.delete(clone.resolve("cli/target/launcher.stamp"));
    List<Path> second = jarsAfterWriting("second");
    Stream.of("cli", "benchmarks", "reference-impl").map(clone::resolve).forEach(Processes::delete);
    assertThat(first).hasSize(3).allSatisfy(jar -> assertThat(jar).hasContent("first"));
    assertThat(second).hasSize(3).allSatisfy(jar -> assertThat(jar).hasContent("second"));
  }

  private void standIn(String name, String script) throws IOException {
    Path file = Files.createDirectories(clone.resolve("bin")).resolve(name);
    assertThat(Files.writeString(file, "#!/bin/sh\n" + script).toFile().setExecutable(true))
        .isTrue();
  }

  private List<Path> jarsAfterWriting(String pom) throws IOException {
    Files.writeString(clone.resolve("pom.xml"), pom);
    Processes.Exit exit =
        Processes.run(
            clone, List.of("bash", "-c", "JAVA_HOME=$PWD PATH=$PWD/bin:$PATH bash dca 2>log"));
    assertThat(exit.exitCode()).as(Files.readString(clone.resolve("log"))).isZero();
    return Stream.of(exit.output().strip().split(":"))
        .filter(entry -> !entry.contains("gurobi"))
        .map(Path::of)
        .toList();
  }
}
