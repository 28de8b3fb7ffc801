package dca.suite.campaign;

import dca.formulation.Formulation;
import dca.io.Json;
import dca.io.internal.json.JsonRecords;
import dca.io.internal.json.JsonTree;
import dca.plan.Plan;
import dca.suite.text.Text;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A finished solve, as it is stored.
 *
 * @param job what was solved
 * @param settings the digest of the campaign's settings
 * @param cpu the processor it ran on
 * @param best what is known of its problem
 * @param outcome how it ended, with its plan checked
 */
public record Solve(Job job, String settings, String cpu, BestKnown best, Outcome outcome) {
  /** The channels of the better of its own plan and the best known. */
  int fewestChannels() {
    return Math.min(best.channels(), outcome.plan().map(Plan::channels).orElse(Integer.MAX_VALUE));
  }

  /** This solve, given that a checked plan of so many channels exists. */
  Solve knowing(int channels) {
    return new Solve(job, settings, cpu, new BestKnown(channels, best.bound()), outcome);
  }

  /** How the back end's answer contradicts a checked plan or a proven bound, if it does. */
  Optional<String> contradiction() {
    if (outcome.status() == Outcome.Status.INFEASIBLE) {
      return Optional.of("it reports infeasible, but a plan exists");
    }
    if (outcome.status() == Outcome.Status.OPTIMAL
        && Math.round(outcome.objective()) > best.channels()) {
      return Optional.of(
          "it calls "
              + Math.round(outcome.objective())
              + " optimal, but a plan of "
              + best.channels()
              + " exists");
    }
    if (outcome.wholeBound() > best.channels()) {
      return Optional.of(
          Text.format(
              "its bound is %d, but a plan of %d exists", outcome.wholeBound(), best.channels()));
    }
    return outcome.objective() < best.bound() - 0.5
        ? Optional.of("its value is under the proven bound of " + best.bound())
        : Optional.empty();
  }

  /** Whether it proved the optimum, rightly. */
  boolean solved() {
    return outcome.status() == Outcome.Status.OPTIMAL && contradiction().isEmpty();
  }

  /** The time that counts: its own if it solved the problem, but never more than the limit. */
  double seconds(double limit) {
    return solved() ? Math.min(limit, outcome.buildSeconds() + outcome.solveSeconds()) : limit;
  }

  /** The gap between its own plan and bound. A contradicted answer closes nothing. */
  double finalGap() {
    return contradiction().isPresent() ? 1 : Scores.gap(outcome.channels(), outcome.wholeBound());
  }

  /** A solve's file, key for key. */
  private record Stored(
      String instance,
      Formulation formulation,
      String backend,
      int seed,
      String settings,
      String cpu,
      int bestKnown,
      int provenBound,
      Outcome outcome) {}

  Json json() {
    return JsonRecords.json(
        CampaignFolder.VERSION,
        new Stored(
            job.problem(),
            job.formulation(),
            job.backend(),
            job.seed(),
            settings,
            cpu,
            best.channels(),
            best.bound(),
            outcome));
  }

  static Solve read(Path file) {
    Stored stored =
        JsonRecords.read(JsonTree.read(file).requireVersion(CampaignFolder.VERSION), Stored.class);
    return new Solve(
        new Job(stored.instance(), stored.formulation(), stored.backend(), stored.seed()),
        stored.settings(),
        stored.cpu(),
        new BestKnown(stored.bestKnown(), stored.provenBound()),
        stored.outcome());
  }
}
