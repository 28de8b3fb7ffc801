package dca.suite.common.system;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A process with all that it starts. A process that outlives its parent is nobody's descendant, so
 * on Linux the family is also known by a mark in its environment.
 *
 * @param mark a text that no other family has
 */
public record ProcessFamily(String mark) {
  private static final String VARIABLE = "DCA_SOLVE";

  /** Starts the first process. */
  public Process start(ProcessBuilder builder) throws IOException {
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

  /**
   * Ends every marked process but this one. One may start another meanwhile, so it looks until none
   * is left.
   */
  public void kill() {
    List<ProcessHandle> left;
    do {
      left =
          ProcessHandle.allProcesses()
              .filter(each -> !each.equals(ProcessHandle.current()) && isMarked(each))
              .filter(ProcessHandle::destroyForcibly)
              .toList();
    } while (!left.isEmpty());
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
