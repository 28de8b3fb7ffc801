package dca.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dca.suite.support.Processes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeExampleTest {
  @Test
  void theLibraryExampleCompilesAndRunsWithNoNativeJar(@TempDir Path folder) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            Files.readString(Path.of("../README.md"))
                .split("```java\n", -1)[1]
                .split("```", -1)[0]);
    String classPath =
        folder
            + File.pathSeparator
            + Arrays.stream(Processes.classPath().split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*(ortools|gurobi|jna)[^/]*\\.jar"))
                .collect(Collectors.joining(File.pathSeparator));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
        .isZero();
    Processes.Outcome outcome =
        Processes.run(
            Path.of(".."),
            Processes.java(classPath, List.of(), "Example", List.of("instances/uniform.txt")));
    assertThat(outcome.output()).startsWith("10 channels");
    assertThat(outcome.exitCode()).isZero();
  }
}
