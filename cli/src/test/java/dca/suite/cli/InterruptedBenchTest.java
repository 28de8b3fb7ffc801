package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;

import dca.suite.common.system.Processes;
import dca.suite.regressions.results.JmhFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ctrl-C while the second of two benchmarks hangs. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class InterruptedBenchTest {
  private static String jar;

  @TempDir Path folder;

  @BeforeAll
  static void buildJar(@TempDir Path shared) throws IOException {
    jar = new JmhJars(shared).quirks("1.37", false);
  }

  /** A terminal signals every process of the command, and {@code kill} only the first. */
  @ParameterizedTest
  @CsvSource({"false, false, false", "false, true, true", "true, true, false", "true, false, true"})
  @Timeout(120)
  void whatHadFinishedIsSavedAndPrintedAndNoBaselineIsReplaced(
      boolean paired, boolean hasBaseline, boolean fromTerminal)
      throws IOException, InterruptedException {
    Path target = folder.resolve("run.json");
    Path saved = hasBaseline ? folder.resolve("run.partial.json") : target;
    if (hasBaseline) {
      Files.writeString(target, "the baseline");
    }
    List<String> arguments =
        new ArrayList<>(
            List.of("bench", "Quirks.(allocates|hangs)", "--profile=smoke", "--jar=" + jar));
    arguments.add("--out=" + target);
    if (paired) {
      arguments.add("--against-jar=" + jar);
      arguments.add("--measure-all");
    }
    Path out = folder.resolve("out.txt");
    Process bench =
        new ProcessBuilder(
                Processes.java(Processes.classPath(), List.of(), Dca.class.getName(), arguments))
            .redirectErrorStream(true)
            .redirectOutput(out.toFile())
            .start();
    try {
      // Once the first benchmark is saved, a host and a fork are those of the second.
      while (!Files.exists(saved) || bench.descendants().count() < (paired ? 4 : 2)) {
        assertThat(bench.isAlive()).as(Files.readString(out)).isTrue();
        Thread.sleep(50);
      }
      List<ProcessHandle> children = bench.descendants().toList();
      String others =
          children.stream().map(child -> " " + child.pid()).collect(Collectors.joining());
      Processes.run(
          folder,
          List.of("/bin/sh", "-c", "kill -INT " + bench.pid() + (fromTerminal ? others : "")));

      assertThat(bench.waitFor()).as(Files.readString(out)).isEqualTo(130);
      // A process that has died has no command, even before its parent has collected it.
      assertThat(children).allMatch(child -> child.info().command().isEmpty());
    } finally {
      Processes.kill(bench);
    }
    assertThat(out).content().contains("partial", "Saved", "B/op").doesNotContain("failed:");
    assertThat(JmhFile.read(saved).benchmarks()).containsOnlyKeys("demo.Quirks.allocates [avgt]");
    assertThat(dca("compare", saved.toString(), saved.toString()).out())
        .contains("Could not tell", "the run is partial");
    if (hasBaseline) {
      assertThat(target).hasContent("the baseline");
    }
  }
}
