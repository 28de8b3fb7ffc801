package dca.suite.regression;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dca.io.InputException;
import dca.suite.system.Processes;
import dca.suite.system.Progress;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs one build's benchmarks in a child JVM, with allocation profiling, failing on any error. */
public final class JmhRunner {
  private static final String JMH = "org.openjdk.jmh.Main";
  private static final ObjectMapper MAPPER = new ObjectMapper();

  /** A fixed heap and a collector with no threads of its own, so that forks are alike. */
  private static final String OUR_JVM_OPTIONS =
      "--enable-native-access=ALL-UNNAMED -Xms1g -Xmx1g -XX:+UseSerialGC";

  private final String classPath;
  private final boolean ours;

  private JmhRunner(String classPath, boolean ours) {
    this.classPath = classPath;
    this.ours = ours;
  }

  /** For our own harnesses, of any revision. */
  public static JmhRunner ofSuite(String classPath) {
    return new JmhRunner(classPath, true);
  }

  /** For anyone's self-contained JMH jar. Its benchmarks keep the JVM options that they ask for. */
  public static JmhRunner ofJar(Path jar) {
    try (JarFile content = new JarFile(jar.toFile())) {
      if (content.getEntry("META-INF/BenchmarkList") == null) {
        throw new InputException(jar, "this jar has no JMH benchmark");
      }
      if (content.getEntry(JMH.replace('.', '/') + ".class") == null
          && (content.getManifest() == null
              || content.getManifest().getMainAttributes().getValue("Class-Path") == null)) {
        throw new InputException(
            jar,
            "this jar does not hold JMH itself; give the self-contained one, which java -jar runs");
      }
    } catch (IOException e) {
      throw InputException.of(jar, "read it as a jar", e);
    }
    return new JmhRunner(jar.toAbsolutePath().toString(), false);
  }

  /**
   * One call of JMH.
   *
   * @param benchmark the method's full name
   * @param timing what each fork does
   * @param options JMH's options besides, such as forks and parameters
   * @param classes folders to put first on the class path
   */
  public record Call(
      String benchmark, Profile.Timing timing, List<String> options, List<Path> classes) {
    /** Parameters are written NAME=VALUE,VALUE and replace a benchmark's own. */
    public static Call of(
        String benchmark, Profile.Timing timing, int forks, List<String> parameters) {
      List<String> options = new ArrayList<>(List.of("-f", "" + forks));
      parameters.forEach(parameter -> options.addAll(List.of("-p", parameter)));
      return new Call(benchmark, timing, options, List.of());
    }

    /** One fork of just this variant, and none of the warm-up forks that it may ask for. */
    public static Call of(Variant variant, Profile.Timing timing) {
      List<String> options = new ArrayList<>(List.of("-f", "1", "-wf", "0", "-bm", variant.mode()));
      variant
          .parameters()
          .forEach((name, value) -> options.addAll(List.of("-p", name + "=" + value)));
      return new Call(variant.benchmark(), timing, options, List.of());
    }
  }

  /** The benchmarks whose names contain a match of the expression. */
  public List<String> list(Pattern filter) {
    return jmh(classPath, List.of("-l"))
        .lines()
        .dropWhile(line -> !line.startsWith("Benchmarks:"))
        .skip(1)
        .filter(line -> !line.isBlank() && filter.matcher(line).find())
        .toList();
  }

  /** Runs benchmarks one after another, and returns standard JMH JSON. */
  public ArrayNode run(
      List<String> benchmarks, Profile.Timing timing, int forks, List<String> parameters) {
    ArrayNode results = MAPPER.createArrayNode();
    try (Progress progress = new Progress("Benchmarks", benchmarks.size())) {
      for (String benchmark : benchmarks) {
        results.addAll(run(Call.of(benchmark, timing, forks, parameters)));
        progress.step();
      }
    }
    return results;
  }

  /** Makes one call, and returns standard JMH JSON. */
  public ArrayNode run(Call call) {
    return Processes.inScratchFolder(
        folder -> {
          Path file = folder.resolve("jmh.json").toAbsolutePath();
          List<String> options = new ArrayList<>(call.options());
          options.addAll(call.timing().options());
          options.addAll(
              List.of("-foe", "true", "-prof", "gc", "-rf", "json", "-rff", file.toString()));
          if (ours) {
            options.addAll(List.of("-jvmArgs", OUR_JVM_OPTIONS));
          }
          options.add(0, "^" + Pattern.quote(call.benchmark()) + "$");
          jmh(
              call.classes().stream()
                      .map(path -> path + File.pathSeparator)
                      .collect(Collectors.joining())
                  + classPath,
              options);
          return results(file);
        });
  }

  private static ArrayNode results(Path file) {
    try {
      ArrayNode results = (ArrayNode) MAPPER.readTree(file.toFile());
      // The JVM's location says nothing of the result, and would put a local path in a shared file.
      results.forEach(result -> ((ObjectNode) result).put("jvm", "java"));
      return results;
    } catch (IOException e) {
      throw InputException.of(file, "read it", e);
    }
  }

  /** Runs in the user's folder, where a benchmark may expect its data. */
  private static String jmh(String path, List<String> options) {
    // JMH's lock is one file for the whole machine, and would fail a run for an unrelated one.
    List<String> command =
        Processes.java(path, List.of("-Djmh.ignoreLock=true", "-Duser.language=en"), JMH, options);
    Processes.Outcome outcome = Processes.run(Path.of("").toAbsolutePath(), command);
    if (outcome.exitCode() != 0) {
      throw new BenchmarkFailure(outcome.tail());
    }
    return outcome.output();
  }
}
