package dca.suite.cli;

import dca.suite.common.system.Processes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An old and a new version of a small JMH project, from {@code faults/jmh/edits.txt}.
 *
 * @param name what changed
 * @param expected words from the reason for timing its benchmark "spin", or "same code"
 * @param files the project's own files, in that file's form
 */
record Edit(String name, String expected, String files) {
  private static final String IMPORTS =
      "package demo; import java.lang.annotation.*; import java.util.*;"
          + " import java.util.concurrent.*; import org.openjdk.jmh.annotations.*;\n";

  /** Every project has these, unless it replaces one. */
  private static final String COMMON =
      """

      -- demo/Bench.java
      @BenchmarkMode(Mode.AverageTime) public class Bench {
        static final long START = System.nanoTime();
        @Benchmark public void spin() throws Exception {
          org.openjdk.jmh.infra.Blackhole.consumeCPU(Subject.tokens()); }
        @Benchmark public long other() { return helper(); }
        private long helper() { return Other.size(); } }
      -- demo/Other.java
      class Other { static long size() { return 1; } }
      -- META-INF/MANIFEST.MF
      Manifest-Version: 1.0
      -- lib/notes.txt
      A library.
      """;

  static List<Edit> all() throws IOException {
    return Arrays.stream(Files.readString(JmhJars.SOURCES.resolve("edits.txt")).split("\n== "))
        .skip(1)
        .map(text -> text.split(": |(?=\n)", 3))
        .map(parts -> new Edit(parts[0], parts[1], parts[2]))
        .toList();
  }

  static Edit named(String name) throws IOException {
    return all().stream().filter(edit -> edit.name.equals(name)).findFirst().orElseThrow();
  }

  /** Builds one version in a new folder, and gives its jar. */
  Path build(Path parent, boolean isNew) throws IOException {
    Path home = Files.createTempDirectory(parent, "build");
    String text =
        (COMMON + files)
            .replaceAll("(?s)\\[\\[(.*?)\\|(.*?)]]", isNew ? "$2" : "$1")
            .replace("LATE", "(System.nanoTime() - Bench.START > 1e9)");
    for (String file : text.split("\n-- ")) {
      String[] pathAndContent = file.split("\n", 2);
      String[] pathAndSide = pathAndContent[0].split(" ");
      if (!file.isBlank() && (pathAndSide.length == 1 || pathAndSide[1].equals("new") == isNew)) {
        write(home, pathAndSide[0], pathAndContent[1].strip() + "\n");
      }
    }
    compile(home, "lib", "lib/demo");
    compile(home, "main", "main/demo");
    compile(home, "main/META-INF/versions/11", "main/META-INF/versions/11/demo");
    Path manifest = Path.of(JmhJars.manifest("1.37", home));
    Files.writeString(
        manifest,
        Files.readString(home.resolve("main/META-INF/MANIFEST.MF"))
            + Files.readString(manifest)
            + "  lib.jar\n");
    Files.delete(home.resolve("main/META-INF/MANIFEST.MF"));
    JmhJars.tool("jar", "cf", home + "/lib.jar", "-C", home + "/lib", ".");
    JmhJars.tool("jar", "cfm", home + "/main.jar", manifest.toString(), "-C", home + "/main", ".");
    return home.resolve("main.jar");
  }

  private static void write(Path home, String path, String content) throws IOException {
    Path file =
        home.resolve(
            path.startsWith("lib/") || path.startsWith("beside/")
                ? path.replace("beside/", "")
                : "main/" + path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, path.endsWith(".java") ? IMPORTS + content : content);
  }

  /** Replaces the sources in a folder with their classes. JMH's generated sources stay. */
  private static void compile(Path home, String classes, String folder) throws IOException {
    List<Path> sources = Processes.filesEndingIn(".java", home.resolve(folder));
    if (sources.isEmpty()) {
      return;
    }
    String path = String.join(File.pathSeparator, JmhJars.compilePath("1.37"), home + "/lib");
    List<String> arguments =
        new ArrayList<>(List.of("-g", "-parameters", "-cp", path, "-processorpath", path));
    arguments.addAll(List.of("-d", home.resolve(classes).toString()));
    sources.forEach(source -> arguments.add(source.toString()));
    JmhJars.tool("javac", arguments.toArray(String[]::new));
    for (Path source : sources) {
      Files.delete(source);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
