package dca.suite.regression;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dca.io.AtomicFile;
import dca.io.InputException;
import dca.io.Json;
import dca.suite.system.Processes;
import dca.suite.system.Progress;
import dca.suite.system.Provenance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Runs the harnesses on a class path in a child JVM, with allocation profiling, failing on any
 * error.
 */
public final class JmhRunner {
  private static final String JMH = "org.openjdk.jmh.Main";
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private final String classPath;
  private final Profile profile;
  private final List<String> parameters;

  /** Parameters are written NAME=VALUE,VALUE and replace a harness's own. */
  public JmhRunner(String classPath, Profile profile, List<String> parameters) {
    this.classPath = classPath;
    this.profile = profile;
    this.parameters = parameters;
  }

  /** The benchmarks whose names contain a match of the expression. */
  public List<String> list(Pattern filter) {
    return Processes.inScratchFolder(
        folder ->
            jmh(folder, List.of("-l"))
                .lines()
                .filter(line -> line.startsWith("dca.") && filter.matcher(line).find())
                .toList());
  }

  /** Runs benchmarks one after another, and returns standard JMH JSON. */
  public ArrayNode run(List<String> benchmarks, int forks) {
    ArrayNode results = MAPPER.createArrayNode();
    try (Progress progress = new Progress("Benchmarks", benchmarks.size())) {
      for (String benchmark : benchmarks) {
        results.addAll(run(benchmark, forks));
        progress.step();
      }
    }
    return results;
  }

  ArrayNode run(String benchmark, int forks) {
    return Processes.inScratchFolder(
        folder -> {
          List<String> options =
              new ArrayList<>(
                  List.of(
                      "^" + Pattern.quote(benchmark) + "$",
                      "-f",
                      "" + forks,
                      "-foe",
                      "true",
                      "-prof",
                      "gc",
                      "-rf",
                      "json",
                      "-rff",
                      "jmh.json",
                      "-jvmArgs",
                      "--enable-native-access=ALL-UNNAMED -Xms1g -Xmx1g -XX:+UseSerialGC"));
          options.addAll(profile.iterationOptions());
          parameters.forEach(parameter -> options.addAll(List.of("-p", parameter)));
          jmh(folder, options);
          try {
            ArrayNode results = (ArrayNode) MAPPER.readTree(folder.resolve("jmh.json").toFile());
            // The JVM's location says nothing of the result, and would put a local path in a shared
            // file.
            results.forEach(result -> ((ObjectNode) result).put("jvm", "java"));
            return results;
          } catch (IOException e) {
            throw InputException.of(folder.resolve("jmh.json"), "read it", e);
          }
        });
  }

  private String jmh(Path folder, List<String> options) {
    // JMH's lock is one file for the whole machine, and would fail a run for an unrelated one.
    Processes.Outcome outcome =
        Processes.run(
            folder,
            Processes.java(
                classPath, List.of("-Djmh.ignoreLock=true", "-Duser.language=en"), JMH, options));
    if (outcome.exitCode() != 0) {
      throw new IllegalStateException("a benchmark failed:\n" + outcome.tail());
    }
    return outcome.output();
  }

  /** Saves results as NAME.json, and their provenance beside them as NAME.meta.json. */
  public static void save(Path file, ArrayNode results, Provenance provenance, Profile profile) {
    AtomicFile.write(
        JmhFile.provenanceOf(file),
        Json.versioned(JmhFile.PROVENANCE_VERSION)
            .put("profile", profile)
            .put("provenance", provenance.json())
            .toString());
    AtomicFile.write(file, results.toPrettyString() + "\n");
  }
}
