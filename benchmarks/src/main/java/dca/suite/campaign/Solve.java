package dca.suite.campaign;

import dca.io.Json;
import dca.io.JsonValue;
import dca.plan.Plan;
import dca.suite.text.Text;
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

  Json json() {
    return Json.versioned(CampaignFolder.VERSION)
        .put("instance", job.problem())
        .put("formulation", job.formulation())
        .put("backend", job.backend())
        .put("seed", job.seed())
        .put("settings", settings)
        .put("cpu", cpu)
        .put("bestKnown", best.channels())
        .put("provenBound", best.bound())
        .put("outcome", outcome.json());
  }

  static Solve of(JsonValue value) {
    value.requireVersion(CampaignFolder.VERSION);
    return new Solve(
        new Job(
            value.get("instance").text(),
            CampaignSettings.formulation(value.get("formulation")),
            value.get("backend").text(),
            (int) value.get("seed").whole()),
        value.get("settings").text(),
        value.get("cpu").text(),
        new BestKnown((int) value.get("bestKnown").whole(), (int) value.get("provenBound").whole()),
        Outcome.of(value.get("outcome")));
  }
}
