package dca.suite.backends.campaign;

import static java.util.Objects.requireNonNull;

import dca.suite.common.system.Child;
import dca.suite.common.system.Processes;
import dca.suite.common.system.Progress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs the solves that a campaign's folder still lacks, each in a child process. */
public final class Campaign {
  /** CBC and SCIP go on after a parameter that they do not know, and say so in their logs alone. */
  private static final Pattern COMPLAINT =
      Pattern.compile(
          "No match for|Short match for|Multiple matches for|was provided for|is illegal"
              + " for|Possible options for|unknown parameter");

  private Campaign() {}

  /** Solves a job outside this process. */
  public interface Solver {
    /** The outcome, with its plan not yet checked. The scratch folder is for this solve alone. */
    Outcome solve(Job job, Path scratch);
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
            .filter(solve -> solve.outcome().status() != Outcome.Status.FAILED)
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
              Processes.inScratchFolder(
                  scratch -> {
                    Outcome found = solver.solve(job, scratch);
                    folder.saveLog(job, scratch);
                    return found;
                  });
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

  /**
   * Refuses an entrant's parameters if a solve of a tiny problem with them fails, or complains of
   * them.
   */
  public static void requireAccepted(Job trial, Solver solver) {
    Optional<String> refusal =
        Processes.inScratchFolder(
            scratch -> {
              Outcome outcome = solver.solve(trial, scratch);
              return outcome.status() == Outcome.Status.FAILED
                  ? Optional.of(outcome.note())
                  : Child.logIn(scratch).lines().filter(COMPLAINT.asPredicate()).findFirst();
            });
    if (refusal.isPresent()) {
      throw new IllegalArgumentException(
          "--entrant " + trial.backend() + ": " + refusal.get().strip());
    }
  }
}
