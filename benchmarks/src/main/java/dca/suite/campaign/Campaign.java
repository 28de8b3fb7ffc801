package dca.suite.campaign;

import dca.suite.system.Processes;
import dca.suite.system.Progress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs the solves that a campaign's folder still lacks, one child process at a time. */
public final class Campaign {
  private Campaign() {}

  /** Solves a job, somewhere else. */
  public interface Solver {
    /** The outcome, with its plan not yet checked. The scratch folder is for this solve alone. */
    Outcome solve(Job job, Path scratch);
  }

  /** Runs the jobs that are not stored or that failed, and saves each as it ends. */
  public static void run(
      CampaignSettings settings,
      List<Problem> problems,
      List<Job> jobs,
      CampaignFolder folder,
      Solver solver) {
    folder.open(settings);
    Set<Job> done =
        folder.ownSolves().stream()
            .filter(solve -> solve.outcome().status() != Outcome.Status.FAILED)
            .map(Solve::job)
            .collect(Collectors.toSet());
    List<Job> left = jobs.stream().filter(job -> !done.contains(job)).toList();
    Map<String, BestKnown> best = new HashMap<>();
    try (Progress progress = new Progress("Solves", left.size())) {
      for (Job job : left) {
        Problem problem =
            problems.stream()
                .filter(each -> each.name().equals(job.problem()))
                .findFirst()
                .orElseThrow();
        Outcome outcome =
            Processes.inScratchFolder(scratch -> solver.solve(job, scratch)).checked(problem);
        folder.save(
            new Solve(
                job,
                settings.digest(),
                settings.provenance().cpu(),
                best.computeIfAbsent(job.problem(), unused -> BestKnown.of(problem)),
                outcome));
        progress.step();
      }
    }
  }
}
