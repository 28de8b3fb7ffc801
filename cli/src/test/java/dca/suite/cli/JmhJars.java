package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dca.suite.common.system.Processes;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds other people's JMH jars from the sources in {@code faults/jmh}, and pairs them. The Maven
 * profile {@code forks} fetches the versions of JMH.
 *
 * @param folder where the jars and results go
 */
record JmhJars(Path folder) {
  static final Path SOURCES = Path.of("src/test/resources/faults/jmh");
  private static final Path FETCHED = Path.of("target/jmh").toAbsolutePath();

  private static List<Path> libraries(String version) {
    return Stream.concat(
            Stream.of(FETCHED.resolve("jmh-core-" + version + ".jar")),
            Arrays.stream(Processes.classPath().split(File.pathSeparator))
                .filter(entry -> entry.matches(".*(jopt-simple|commons-math3).*"))
                .map(Path::of))
        .toList();
  }

  /** JMH, and its generator of benchmarks. */
  static String compilePath(String version) {
    return Stream.concat(
            libraries(version).stream(),
            Stream.of(FETCHED.resolve("jmh-generator-annprocess-" + version + ".jar")))
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Work.java, with the work of its untimed set-up and of its timed call. */
  String work(String version, long setUp, long timed) throws IOException {
    return build(
        "Work",
        version,
        Map.of(
            "SETUP = 0L", "SETUP = " + setUp + "L", "TOKENS = 10000L", "TOKENS = " + timed + "L"));
  }

  /** Work.java, whose set-up gives its own jar a new time, as a build would. */
  String rewritingItself() throws IOException {
    String touch =
        """
        for (String entry : System.getProperty("java.class.path").split(":"))
          if (entry.endsWith("benchmarks.jar")) new java.io.File(entry).setLastModified(1000);
        """;
    return build("Work", "1.37", Map.of("Blackhole.consumeCPU(SETUP);", touch));
  }

  /** Quirks.java, as the old build or the new. */
  String quirks(String version, boolean isNew) throws IOException {
    return build("Quirks", version, Map.of("NEW = false", "NEW = " + isNew));
  }

  /** JMH's own samples. */
  String samples() throws IOException {
    Path jar = Files.copy(FETCHED.resolve("jmh-samples-1.37.jar"), folder.resolve("samples.jar"));
    tool("jar", "--update", "--file", jar.toString(), "--manifest", manifest("1.37", folder));
    return jar.toString();
  }

  private String build(String name, String version, Map<String, String> edits) throws IOException {
    Path home = Files.createTempDirectory(folder, name);
    String source = Files.readString(SOURCES.resolve(name + ".java"));
    for (Map.Entry<String, String> edit : edits.entrySet()) {
      source = source.replace(edit.getKey(), edit.getValue());
    }
    String classes = Files.createDirectory(home.resolve("classes")).toString();
    String path = compilePath(version);
    String file = Files.writeString(home.resolve(name + ".java"), source).toString();
    // In this process, the compiler would find our own version of JMH first.
    String javac = Path.of(System.getProperty("java.home"), "bin", "javac").toString();
    Processes.Exit compiled =
        Processes.run(
            home, List.of(javac, "-cp", path, "-processorpath", path, "-d", classes, file));
    assertThat(compiled.exitCode()).as(compiled.output()).isZero();
    String jar = home.resolve("benchmarks.jar").toString();
    tool(
        "jar",
        "--create",
        "--file",
        jar,
        "--manifest",
        manifest(version, home),
        "-C",
        classes,
        ".");
    return jar;
  }

  static String manifest(String version, Path home) throws IOException {
    return Files.writeString(
            home.resolve("manifest"),
            libraries(version).stream()
                .map(library -> library.toUri().toString())
                .collect(Collectors.joining("\n  ", "Class-Path: ", "\n")))
        .toString();
  }

  static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  /** A run of {@code dca bench}, and the file that it was asked to write. */
  record Outcome(Run run, Path file) {
    /** The line of a comparison that is about a metric, in the benchmark whose key has a text. */
    JsonNode result(String benchmark, String metric) {
      List<JsonNode> found = new ArrayList<>();
      verdicts().get("results").forEach(found::add);
      found.removeIf(
          each ->
              !each.get("benchmark").asText().contains(benchmark)
                  || !each.get("metric").asText().equals(metric));
      assertThat(found).as(run.out() + run.err()).hasSize(1);
      return found.get(0);
    }

    String verdict(String benchmark, String metric) {
      return result(benchmark, metric).get("verdict").asText();
    }

    JsonNode verdicts() {
      try {
        return new ObjectMapper().readTree(run.out());
      } catch (IOException e) {
        throw new UncheckedIOException(run.out() + run.err(), e);
      }
    }

    JsonNode saved() throws IOException {
      return new ObjectMapper().readTree(file.toFile());
    }
  }

  /** Runs one jar. The options are words with spaces between, and then any that have a space. */
  Outcome plain(String jar, String options, String... more) throws IOException {
    Path file = Files.createTempDirectory(folder, "run").resolve("new.json");
    return new Outcome(
        dca(
            Stream.of(
                    new String[] {"bench", "--jar", jar, "--out", file.toString()},
                    options.split(" "),
                    more)
                .flatMap(Arrays::stream)
                .toArray(String[]::new)),
        file);
  }

  /** Compares two jars, and prints JSON. */
  Outcome paired(String old, String now, String options) throws IOException {
    return plain(now, options, "--against-jar", old, "--json");
  }
}
