package dca.suite.methods.run;

import dca.suite.common.system.Provenance;
import dca.suite.regressions.results.JmhFile;
import dca.suite.regressions.runner.Build;
import dca.suite.regressions.runner.PlainRun;
import dca.suite.regressions.runner.Profile;
import dca.suite.regressions.runner.Recording;
import dca.suite.regressions.runner.Selection;
import dca.time.Deadline;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** JMH's cost for a unit of demand, from the harness and the inputs that time the heuristic. */
public final class Timing {
  /** The harness's name for the heuristic that every command uses. */
  public static final String TUNED = "tuned";

  /** Its name for the heuristic as the paper writes it. */
  public static final String PLAIN = "plain";

  private Timing() {}

  /** Times both heuristics and some classes, and saves JMH's results in a file. */
  public static JmhFile of(List<String> classes, List<Path> jars, Path file) {
    Selection selection =
        new Selection(
            Pattern.compile("HeuristicBenchmark"),
            Map.of(
                "policy",
                List.of("median"),
                "version",
                Stream.concat(Stream.of(TUNED, PLAIN), classes.stream()).toList()),
            List.of());
    Recording recording = new Recording(file, false, Profile.QUICK, Provenance.current());
    try (Build build = Build.ofSuiteWith(jars)) {
      new PlainRun(Profile.QUICK, Optional.of(Profile.QUICK.leastForks()), Deadline.never())
          .measure(selection.workloads(build), recording);
    }
    return recording.results();
  }

  /** The nanoseconds of a heuristic or a class, or NaN if it has none. */
  public static double nanoseconds(JmhFile results, String version) {
    return results.benchmarks().entrySet().stream()
        .filter(entry -> entry.getKey().contains("version=" + version + " "))
        .mapToDouble(entry -> entry.getValue().speed().mean())
        .findFirst()
        .orElse(Double.NaN);
  }
}
