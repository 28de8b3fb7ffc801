package dca.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dca.suite.system.Processes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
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
    String libraries =
        Arrays.stream(Processes.classPath().split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*(ortools|gurobi|jna)[^/]*\\.jar"))
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(UserProgram.output(source, libraries, folder, "instances/uniform.txt"))
        .startsWith("10 channels");
  }
}
