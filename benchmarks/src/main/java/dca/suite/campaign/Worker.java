package dca.suite.campaign;

import dca.formulation.Encoding;
import dca.formulation.ModelTooLargeException;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.io.AtomicFile;
import dca.io.internal.json.JsonRecords;
import dca.method.Backends;
import dca.mip.Backend;
import dca.mip.MipResult;
import dca.mip.SolveOptions;
import dca.plan.Plan;
import dca.suite.system.Processes;
import dca.time.Deadline;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** The child's side of a solve. */
public final class Worker {
  /** The file in the scratch folder that takes the outcome. */
  static final String RESULT = "outcome.json";

  /** The JVM's exit code under -XX:+ExitOnOutOfMemoryError. */
  static final int OUT_OF_MEMORY = 3;

  /** Held while loading a solver or writing: either would create a deleted scratch folder anew. */
  private static final Object SCRATCH_IN_USE = new Object();

  private Worker() {}

  /** JVM options that keep all a child unpacks or dumps inside its scratch folder. */
  public static List<String> jvmOptions(Path scratch, int megabytes) {
    return List.of(
        "-Djava.io.tmpdir=" + scratch,
        "-Djna.tmpdir=" + scratch,
        "-XX:ErrorFile=" + scratch.resolve("crash.log"),
        "-XX:-CreateCoredumpOnCrash",
        "-XX:-UsePerfData",
        "-XX:+ExitOnOutOfMemoryError",
        "-XX:+UseSerialGC",
        "-Xms32m",
        "-Xmx" + Math.max(64, megabytes / 2) + "m");
  }

  /** Solves a job, and writes its outcome. */
  public static void run(
      Problem problem, Job job, double seconds, int threads, boolean warm, Path scratch) {
    dieWithParent(scratch);
    Outcome outcome;
    try {
      outcome = solve(problem, job, seconds, threads, warm);
    } catch (ModelTooLargeException e) {
      outcome = Outcome.without(Outcome.Status.TOO_LARGE, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      outcome = Outcome.without(Outcome.Status.FAILED, String.valueOf(e.getMessage()));
    }
    synchronized (SCRATCH_IN_USE) {
      AtomicFile.write(scratch.resolve(RESULT), JsonRecords.json(outcome).toString());
    }
  }

  /** The parent holds our stdin open, so its end means that the parent is gone, even by kill -9. */
  private static void dieWithParent(Path scratch) {
    Thread watcher =
        new Thread(
            () -> {
              try {
                System.in.transferTo(OutputStream.nullOutputStream());
              } catch (IOException e) {
                System.err.println("lost the parent: " + e.getMessage());
              }
              synchronized (SCRATCH_IN_USE) {
                Processes.delete(scratch);
                Runtime.getRuntime().halt(1);
              }
            },
            "parent watcher");
    watcher.setDaemon(true);
    watcher.start();
  }

  static Outcome solve(Problem problem, Job job, double seconds, int threads, boolean warm) {
    // Loading the solver and finding f_max are the same for all, and are not timed.
    Backend backend;
    synchronized (SCRATCH_IN_USE) {
      backend = Backends.named(job.backend(), notice -> {});
      backend.version();
    }
    job.formulation().requireFits(problem.network(), problem.demand());
    Plan heuristic = new Heuristic(problem.network(), Policy.MEDIAN).plan(problem.demand());
    Deadline deadline = Deadline.after(seconds);
    Encoding encoding =
        job.formulation().build(problem.network(), problem.demand(), heuristic.channels());
    SolveOptions options =
        new SolveOptions(deadline, threads, job.seed(), warm ? encoding.encode(heuristic) : null);
    double building = deadline.elapsedSeconds();
    MipResult result = backend.solve(encoding.model(), options);
    return new Outcome(
        Outcome.Status.valueOf(result.status().name()),
        "",
        result.values().map(encoding::decode),
        result.values().map(encoding.model()::objective).orElse(Double.NaN),
        Double.isFinite(result.bound()) ? result.bound() : Double.NaN,
        building,
        result.seconds(),
        result.nodes().stream().asDoubleStream().findFirst().orElse(Double.NaN),
        Processes.peakMegabytes(ProcessHandle.current().pid()),
        result.trace().stream()
            .map(point -> new MipResult.Incumbent(building + point.seconds(), point.objective()))
            .toList());
  }
}
