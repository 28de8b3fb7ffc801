package dca.suite.backends.campaign;

import dca.formulation.ModelTooLargeException;
import dca.io.AtomicFile;
import dca.io.internal.json.JsonText;
import dca.mip.Backend;
import dca.mip.Encoding;
import dca.mip.MipResult;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.plan.Plan;
import dca.suite.common.inputs.ShuffledModel;
import dca.suite.common.system.Child;
import dca.suite.common.system.Processes;
import dca.time.Deadline;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Carries out one solve of a campaign, in the child process that {@link ChildSolver} starts. */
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
        "-Ddca.launcher=" + System.getProperty("dca.launcher", ""),
        "-XX:ErrorFile=" + scratch.resolve("crash.log"),
        "-XX:-CreateCoredumpOnCrash",
        "-XX:-UsePerfData",
        "-XX:+ExitOnOutOfMemoryError",
        "-XX:+UseSerialGC",
        "-Xms32m",
        "-Xmx" + Math.max(64, megabytes / 2) + "m");
  }

  /**
   * What all solves of a campaign share.
   *
   * @param seconds the time limit
   * @param threads the solver's threads
   * @param warm whether it starts from a plan
   */
  public record Terms(double seconds, int threads, boolean warm) {}

  /** Solves a job, and writes its outcome. */
  public static void run(Problem problem, Job job, Entrant entrant, Terms terms, Path scratch) {
    dieWithParent(scratch);
    Outcome outcome = attempt(problem, job, entrant, terms, scratch);
    synchronized (SCRATCH_IN_USE) {
      AtomicFile.write(scratch.resolve(RESULT), JsonText.of(outcome));
    }
  }

  /** A solve's outcome, also where it ends in an error. */
  static Outcome attempt(Problem problem, Job job, Entrant entrant, Terms terms, Path scratch) {
    try {
      return solve(problem, job, entrant.open(terms.seconds(), scratch), terms);
    } catch (ModelTooLargeException e) {
      return Outcome.without(Outcome.Status.TOO_LARGE, String.valueOf(e.getMessage()));
    } catch (SolutionFile.Misstatement e) {
      return Outcome.without(Outcome.Status.INVALID_PLAN, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      return Outcome.without(Outcome.Status.FAILED, String.valueOf(e.getMessage()));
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
                ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
                Child.familyOf(scratch).kill();
                Processes.delete(scratch);
                Runtime.getRuntime().halt(1);
              }
            },
            "parent watcher");
    watcher.setDaemon(true);
    watcher.start();
  }

  static Outcome solve(Problem problem, Job job, Backend backend, Terms terms) {
    // Loading the solver and finding f_max are the same for all, and are not timed.
    synchronized (SCRATCH_IN_USE) {
      backend.version();
    }
    job.formulation().requireFits(problem.network(), problem.demand());
    Plan start = problem.start();
    Deadline deadline = Deadline.after(terms.seconds());
    Encoding encoding = problem.encode(job.formulation(), start);
    ShuffledModel shuffled = new ShuffledModel(encoding.model(), job.seed());
    SolveOptions options =
        new SolveOptions(
            deadline,
            terms.threads(),
            job.seed(),
            terms.warm() ? shuffled.shuffled(encoding.encode(start)) : null);
    double building = deadline.elapsedSeconds();
    MipResult result = backend.solve(shuffled.model(), options);
    Optional<double[]> values = result.values().map(shuffled::restored);
    values.ifPresent(found -> requireWithinBounds(encoding.model(), found));
    return new Outcome(
        Outcome.Status.valueOf(result.status().name()),
        "",
        values.map(encoding::decode),
        values.map(encoding.model()::objective).orElse(Double.NaN),
        Double.isFinite(result.bound()) ? result.bound() : Double.NaN,
        building,
        result.seconds(),
        result.nodes().stream().asDoubleStream().findFirst().orElse(Double.NaN),
        // An outside solver has gone by now, and this process's memory says nothing of the
        // solver's.
        backend instanceof CommandSolver
            ? Double.NaN
            : Processes.peakMegabytes(ProcessHandle.current().pid()),
        result.trace().stream()
            .map(point -> new MipResult.Incumbent(building + point.seconds(), point.objective()))
            .toList());
  }

  /**
   * The checker judges the plan, but cannot see whether cells that were held have kept their
   * channels.
   */
  private static void requireWithinBounds(Model model, double[] values) {
    for (int index = 0; index < values.length; index++) {
      Model.Variable column = model.variables().get(index);
      if (Math.rint(values[index]) < column.lower() || Math.rint(values[index]) > column.upper()) {
        throw new SolutionFile.Misstatement(
            "its value of " + column.name() + " is outside that variable's bounds");
      }
    }
  }
}
