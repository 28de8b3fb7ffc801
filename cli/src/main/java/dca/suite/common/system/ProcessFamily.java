package dca.suite.common.system;

import dca.mip.gurobi.GurobiBackend;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A process with all that it starts. On Linux, one that outlives its parent becomes a child of this
 * JVM. A mark in its environment then tells it from the other families of this JVM. No process
 * outside our own descendants is looked at.
 *
 * @param mark a text that no other family has
 */
public record ProcessFamily(String mark) {
  private static final String VARIABLE = "DCA_SOLVE";

  /** The family that this JVM was started in, if any. */
  static Optional<ProcessFamily> own() {
    return Optional.ofNullable(System.getenv(VARIABLE)).map(ProcessFamily::new);
  }

  /** Starts the first process. It may need Gurobi's licence, so this JVM lets go of that. */
  public Process start(ProcessBuilder builder) throws IOException {
    GurobiBackend.freeLicences();
    Linux.adoptOrphans();
    builder.environment().put(VARIABLE, mark);
    return builder.start();
  }

  /**
   * The peak memory of a process and its living descendants together; NaN where the system does not
   * tell.
   */
  public static double peakMegabytes(ProcessHandle first) {
    return Processes.peakMegabytes(first.pid())
        + first
            .descendants()
            .mapToDouble(each -> Processes.peakMegabytes(each.pid()))
            .filter(Double::isFinite)
            .sum();
  }

  /** Ends the family that began with a process, and waits until it has gone. */
  public void kill(Process first) {
    Set<ProcessHandle> known = first.descendants().collect(Collectors.toSet());
    first.destroyForcibly().onExit().join();
    killDescendants(each -> known.contains(each) || isMarked(each));
  }

  /**
   * Ends some of this JVM's descendants. One may start another meanwhile, so it looks until none is
   * left.
   */
  public static void killDescendants(Predicate<ProcessHandle> chosen) {
    List<ProcessHandle> killed;
    do {
      killed =
          ProcessHandle.current()
              .descendants()
              .filter(chosen)
              .filter(ProcessHandle::destroyForcibly)
              .toList();
      killed.forEach(Linux::reap);
    } while (!killed.isEmpty());
  }

  private boolean isMarked(ProcessHandle process) {
    try {
      byte[] environment = Files.readAllBytes(Path.of("/proc/" + process.pid() + "/environ"));
      return new String(environment, StandardCharsets.UTF_8).contains(VARIABLE + "=" + mark + "\0");
    } catch (IOException goneOrNotOurs) {
      return false;
    }
  }
}
