package dca.suite.backends.campaign;

import static java.util.Objects.requireNonNull;

import dca.suite.common.system.Progress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Runs the solves that a campaign's folder still lacks. */
public final class Campaign {
  private Campaign() {}

  /** Solves a job outside this process. */
  public interface Solver {
    /** The outcome, with its plan not yet checked. The job's problem has the digest. */
    Outcome solve(Job job, String digest, Consumer<String> log);
  }

  /**
   * Runs the jobs that are not stored or that failed, {@code atOnce} at a time, and saves each as
   * it ends.
   */
  public static void run(
      CampaignSettings settings,
      List<Problem> problems,
      List<Job> jobs,
      CampaignFolder folder,
      Solver solver,
      int atOnce) {
    folder.open(settings);
    Set<Job> done =
        folder.ownSolves().stream()
            .filter(solve -> !solve.worthRetrying())
            .map(Solve::job)
            .collect(Collectors.toSet());
    List<Job> left = jobs.stream().filter(job -> !done.contains(job)).toList();
    Map<String, Problem> byName =
        problems.stream().collect(Collectors.toMap(Problem::name, Function.identity()));
    // The exact method runs first and alone, since its time is a line of the report.
    Map<String, BestKnown> best = new HashMap<>();
    List<String> names = left.stream().map(Job::problem).distinct().toList();
    try (Progress progress = new Progress("Our exact method", names.size())) {
      for (String name : names) {
        best.put(name, BestKnown.of(requireNonNull(byName.get(name)), settings.seconds()));
        progress.step();
      }
    }
    Progress.inParallel(
        "Solves",
        left,
        atOnce,
        job -> {
          Outcome outcome =
              solver.solve(
                  job,
                  requireNonNull(settings.problems().get(job.problem())),
                  log -> folder.saveLog(job, log));
          folder.save(
              new Solve(
                  job,
                  settings.digest(),
                  settings.provenance().cpu(),
                  requireNonNull(best.get(job.problem())),
                  outcome.checked(requireNonNull(byName.get(job.problem())))));
          return job;
        });
  }
}
