package dca.suite.backends.campaign;

import dca.io.AtomicFile;
import dca.io.internal.json.JsonFiles;
import dca.suite.common.system.ProcessFamily;
import dca.suite.common.system.Processes;
import dca.suite.common.system.Redaction;
import dca.suite.common.text.Text;
import dca.time.Deadline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;

/**
 * Runs a solve in a child process, so that a crash, a hang or a runaway heap costs one solve.
 *
 * @param command the command for a job and its scratch folder; it must write {@link Worker#RESULT}
 *     there
 * @param hardSeconds when to kill the child
 * @param megabytes the memory at which to kill it
 */
public record ChildSolver(
    BiFunction<Job, Path, List<String>> command, double hardSeconds, int megabytes)
    implements Campaign.Solver {
  private static final long POLL_MILLISECONDS = 100;

  /**
   * The hard deadline for a time limit: room to start a JVM, and for a solver to notice the limit.
   */
  public static double hardDeadline(double seconds) {
    return 1.25 * seconds + 15;
  }

  @Override
  public Outcome solve(Job job, Path scratch) {
    ProcessFamily family = Worker.familyOf(scratch);
    Process child;
    try {
      child =
          family.start(
              new ProcessBuilder(command.apply(job, scratch))
                  .redirectErrorStream(true)
                  .redirectOutput(scratch.resolve(Worker.LOG).toFile()));
    } catch (IOException e) {
      return Outcome.without(Outcome.Status.FAILED, "its process did not start");
    }
    Runnable end =
        () -> {
          Processes.kill(child);
          family.kill();
        };
    Thread hook =
        new Thread(
            () -> {
              end.run();
              Processes.delete(scratch);
            });
    Runtime.getRuntime().addShutdownHook(hook);
    Optional<String> failure = watch(child);
    end.run();
    Processes.removeHook(hook);
    AtomicFile.write(scratch.resolve(Worker.LOG), Redaction.text(CampaignFolder.logIn(scratch)));
    Path result = scratch.resolve(Worker.RESULT);
    if (failure.isEmpty() && Files.exists(result)) {
      return JsonFiles.readStored(result, Outcome.class, JsonFiles.ANY_VERSION, Outcome.ROOM);
    }
    return Outcome.without(
        Outcome.Status.FAILED,
        failure.orElse(
            child.exitValue() == Worker.OUT_OF_MEMORY
                ? "out of memory in the Java heap"
                : "crashed with exit code " + child.exitValue()));
  }

  private Optional<String> watch(Process child) {
    Deadline deadline = Deadline.after(hardSeconds);
    try {
      while (!child.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        if (deadline.expired()) {
          return Optional.of(
              "hung: killed at the hard deadline of " + Text.significant(hardSeconds, 3) + " s");
        }
        if (ProcessFamily.peakMegabytes(child.toHandle()) > megabytes) {
          return Optional.of("out of memory: killed at " + megabytes + " MB");
        }
      }
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.of("interrupted");
    }
  }
}
