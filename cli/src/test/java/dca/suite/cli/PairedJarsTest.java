package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dca.suite.common.system.Processes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Real pairs of forks, from a jar that is not our suite. Nothing here asserts how fast they are.
 */
@Tag("slow")
class PairedJarsTest {
  @TempDir static Path folder;
  private static String jar;

  /** A thin jar, with the fixtures and JMH on its Class-Path. */
  @BeforeAll
  static void buildJar() throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Arrays.stream(Processes.classPath().split(File.pathSeparator))
                .filter(
                    entry ->
                        entry.matches(".*(test-classes|jmh-core.*|jopt-simple.*|commons-math3.*)"))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    jar = folder.resolve("theirs.jar").toString();
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(Path.of(jar)), manifest)) {
      out.putNextEntry(new JarEntry("META-INF/BenchmarkList"));
    }
  }

  private static Run pair(String benchmark, String profile, int pairs) {
    return dca(
        "bench",
        benchmark,
        "--jar",
        jar,
        "--against-jar",
        jar,
        "--measure-all",
        "--profile",
        profile,
        "--forks",
        "" + pairs,
        "--json",
        "--out",
        folder.resolve(benchmark + ".json").toString());
  }

  private static JsonNode saved(String benchmark) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(benchmark + ".json").toFile()).get(0);
  }

  @Test
  void aPairKeepsTheJarsOptionsAndCompareGivesTheSameVerdicts() throws IOException {
    Run run = pair("sleeps", "smoke", 2);
    assumeTrue(
        !run.err().contains("Linux") && !run.err().contains("this kernel"),
        "this test needs Linux's scheduler statistics");
    assertThat(run.err()).doesNotContain("took turns");
    assertThat(saved("sleeps").get("jvmArgs").toString())
        .contains("-Xbatch", "-Dpause=20")
        .doesNotContain("padding");
    assertThat(saved("sleeps").at("/primaryMetric/rawData")).hasSize(2);
    assertThat(
            new ObjectMapper()
                .readTree(folder.resolve("sleeps.meta.json").toFile())
                .get("pairing")
                .fieldNames())
        .toIterable()
        .contains("id", "sequential", "alternated");
    assertThat(
            dca(
                    "compare",
                    folder.resolve("against/sleeps.json").toString(),
                    folder.resolve("sleeps.json").toString(),
                    "--json")
                .out())
        .isEqualTo(run.out());
  }

  @Test
  void severalThreadsAndSingleCallsFallBackToTakingTurns() throws IOException {
    assertThat(pair("startsAThread", "brief", 1).err())
        .containsPattern("took turns.*(several threads|Linux|this kernel)");
    assertThat(pair("sampled", "smoke", 2).err()).contains("took turns", "single calls");
    assertThat(saved("sampled").at("/primaryMetric/rawDataHistogram")).hasSize(2);
  }

  @Test
  void aFailingBenchmarkIsNotCalledOurFault() {
    Run run = pair("broken", "smoke", 1);
    assertThat(run.code()).isEqualTo(4);
    assertThat(run.err()).contains("out of order").doesNotContain("internal fault");
  }

  @Test
  void aFileThatIsNoJmhJarIsRefused() {
    Run run = dca("bench", "--jar", "pom.xml", "--against-jar", jar);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("pom.xml: cannot read it as a jar");
  }
}
