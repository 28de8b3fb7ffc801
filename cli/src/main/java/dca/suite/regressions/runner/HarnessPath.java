package dca.suite.regressions.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dca.io.InputException;
import dca.method.Planner;
import dca.suite.common.system.Provenance;
import dca.suite.jmh.Harness;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;

/** The class path of our harnesses. It has nothing of the command line, which they never use. */
final class HarnessPath {
  /** The harnesses' build lists their libraries here, as lib/NAME.jar between commas. */
  private static final String LIBRARIES = "/META-INF/harness-libraries.txt";

  /** The jar of an installed Gurobi, which the launcher takes from GUROBI_HOME. */
  private static final String INSTALLED_GUROBI = "gurobi\\.jar";

  private static final String ANY_GUROBI = "gurobi(-[\\d.]+)?\\.jar";

  private HarnessPath() {}

  /** The part of the command line's class path that the harnesses need. */
  static List<Path> within(List<Path> running) {
    List<Path> path = new ArrayList<>();
    path.add(Provenance.homeOf(Harness.class));
    path.add(Provenance.homeOf(Planner.class));
    try {
      for (String library : IOUtils.resourceToString(LIBRARIES, UTF_8).strip().split(",", -1)) {
        path.add(
            running.stream()
                .filter(entry -> entry.endsWith(Path.of(library).getFileName()))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the class path lacks " + library)));
      }
    } catch (IOException e) {
      throw InputException.of(path.get(0), "read it", e);
    }
    path.addAll(named(running, ANY_GUROBI));
    return path;
  }

  /** Another revision's class path, with the installed Gurobi if the command line runs with one. */
  static List<Path> withSameGurobi(List<Path> revision, List<Path> running) {
    List<Path> installed = named(running, INSTALLED_GUROBI);
    List<Path> replaced = installed.isEmpty() ? List.of() : named(revision, ANY_GUROBI);
    return Stream.concat(
            revision.stream().filter(entry -> !replaced.contains(entry)), installed.stream())
        .toList();
  }

  private static List<Path> named(List<Path> entries, String pattern) {
    return entries.stream()
        .filter(entry -> String.valueOf(entry.getFileName()).matches(pattern))
        .toList();
  }
}
