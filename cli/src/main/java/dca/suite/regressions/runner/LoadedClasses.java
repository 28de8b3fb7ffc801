package dca.suite.regressions.runner;

import dca.suite.common.system.Processes;
import dca.suite.regressions.probe.Probe;
import dca.time.Deadline;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** Runs a benchmark once, untimed, and has its JVM log each class that it loads. */
public final class LoadedClasses {
  /** A benchmark whose one call takes longer is timed instead, since it may have hung. */
  private static final double MOST_SECONDS = 30;

  /** Ours, and put on the class path of both builds alike. */
  private static final String PROBE = Probe.class.getPackageName() + ".";

  private LoadedClasses() {}

  /** The names of the classes; nothing if the fork failed, ran out of time or left no log. */
  public static Optional<List<String>> of(Workload workload, Deadline deadline) {
    return Processes.inScratchFolder(
        folder -> {
          Path log = folder.resolve("classes.log").toAbsolutePath();
          List<String> options =
              List.of(
                  "-Xlog:class+load:file=\"" + log + "\":none:filecount=0",
                  // The JIT's top tier would not finish in so short a run.
                  "-XX:TieredStopAtLevel=1");
          try {
            if (deadline.expired()) {
              return Optional.empty();
            }
            Fork.alone(
                workload.withJvmArgs(options),
                Profile.SMOKE.timing(),
                deadline.atMost(MOST_SECONDS));
            return Optional.of(namesIn(log))
                .filter(names -> names.contains(workload.declaration().generatedClass()));
          } catch (BenchmarkFailure | OutOfTime | IOException e) {
            return Optional.empty();
          }
        });
  }

  /** Each line is a name, a space, and where the class came from. */
  private static List<String> namesIn(Path log) throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
        .lines()
        .map(line -> StringUtils.substringBefore(line, ' '))
        .filter(name -> !name.startsWith(PROBE))
        .toList();
  }
}
