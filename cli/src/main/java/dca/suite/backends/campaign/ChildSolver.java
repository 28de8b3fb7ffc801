package dca.suite.backends.campaign;

import dca.io.AtomicFile;
import dca.io.internal.json.JsonFiles;
import dca.suite.common.system.Child;
import dca.suite.common.system.ProcessFamily;
import dca.suite.common.system.Redaction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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

  @Override
  public Outcome solve(Job job, Path scratch) {
    Process process;
    Optional<String> failure;
    try (Child child = new Child(command.apply(job, scratch), scratch)) {
      process = child.process();
      failure =
          child
              .await(
                  hardSeconds,
                  POLL_MILLISECONDS,
                  () -> ProcessFamily.peakMegabytes(process.toHandle()) > megabytes)
              .or(
                  () ->
                      Optional.of("out of memory: killed at " + megabytes + " MB")
                          .filter(unused -> process.isAlive()));
    } catch (IOException e) {
      return Outcome.without(Outcome.Status.FAILED, "its process did not start");
    }
    AtomicFile.write(scratch.resolve(Child.LOG), Redaction.text(Child.logIn(scratch)));
    Path result = scratch.resolve(Worker.RESULT);
    if (failure.isEmpty() && Files.exists(result)) {
      return JsonFiles.readStored(result, Outcome.class, JsonFiles.ANY_VERSION, Outcome.ROOM);
    }
    return Outcome.without(
        Outcome.Status.FAILED,
        failure.orElse(
            process.exitValue() == Worker.OUT_OF_MEMORY
                ? "out of memory in the Java heap"
                : "crashed with exit code " + process.exitValue()));
  }
}
