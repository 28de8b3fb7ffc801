package dca.suite.backends.campaign;

import dca.formulation.Formulation;
import dca.io.Json;
import dca.io.internal.json.JsonFiles;
import dca.plan.Plan;
import dca.suite.common.text.Text;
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

  /** This solve, given that a checked plan with {@code channels} channels exists. */
  Solve knowing(int channels) {
    return new Solve(
        job, settings, cpu, new BestKnown(channels, best.bound(), best.exactSeconds()), outcome);
  }

  /** How the back end's answer contradicts a checked plan or a proven bound, if it does. */
  Optional<String> contradiction() {
    if (outcome.status() == Outcome.Status.INFEASIBLE) {
      return Optional.of("it reports infeasible, but a plan exists");
    }
    if (outcome.status() == Outcome.Status.OPTIMAL
        && outcome.boundMeetsPlan()
        && Math.round(outcome.objective()) > best.channels()) {
      String text = "it calls %d optimal, but a plan of %d exists";
      return Optional.of(Text.format(text, Math.round(outcome.objective()), best.channels()));
    }
    if (outcome.wholeBound() > best.channels()) {
      return Optional.of(
          Text.format(
              "its bound is %d, but a plan of %d exists", outcome.wholeBound(), best.channels()));
    }
    if (outcome.objective() < outcome.channels() - 0.5) {
      return Optional.of(
          Text.format(
              "its value is %.0f, but its plan has %.0f channels",
              outcome.objective(), outcome.channels()));
    }
    return outcome.objective() < best.bound() - 0.5
        ? Optional.of("its value is under the proven bound of " + best.bound())
        : Optional.empty();
  }

  /** Why its answer is provably wrong, if it is: an invalid plan, or a {@link #contradiction}. */
  Optional<String> wrongness() {
    return outcome.status() == Outcome.Status.INVALID_PLAN
        ? Optional.of(outcome.note())
        : contradiction();
  }

  boolean wrong() {
    return wrongness().isPresent();
  }

  /** A sentence on a solve that is {@link #wrong}. */
  String wrongInWords() {
    return Text.format(
        "WRONG ANSWER from %s on %s for %s, seed %d: %s.",
        job.backend(), job.formulation(), job.problem(), job.seed(), wrongness().orElseThrow());
  }

  /** Whether it gave no answer, for a reason other than the time limit. */
  boolean failed() {
    return outcome.status() == Outcome.Status.FAILED
        || outcome.status() == Outcome.Status.TOO_LARGE;
  }

  /** Whether it crashed, hung or ran out of memory, which another try may mend. */
  boolean worthRetrying() {
    return outcome.status() == Outcome.Status.FAILED;
  }

  /** Its time for building and solving. */
  double elapsed() {
    return outcome.buildSeconds() + outcome.solveSeconds();
  }

  /** Whether its own bound met its checked plan, rightly and within a limit. */
  boolean solved(double limit) {
    return outcome.boundMeetsPlan() && contradiction().isEmpty() && elapsed() <= limit;
  }

  /** The time that counts: its own if it solved the problem, and otherwise the limit. */
  double seconds(double limit) {
    return solved(limit) ? elapsed() : limit;
  }

  /** The gap between its own plan and bound. A contradicted answer closes nothing. */
  double finalGap() {
    return contradiction().isPresent() ? 1 : Scores.gap(outcome.channels(), outcome.wholeBound());
  }

  /** The gap between its plan and the best known. */
  double primalGap() {
    return Scores.gap(outcome.channels(), best.channels());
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
      Optional<Double> exactSeconds,
      Optional<Boolean> exactProof,
      Outcome outcome) {}

  Json json() {
    return Json.versioned(CampaignFolder.VERSION)
        .putAll(
            new Stored(
                job.problem(),
                job.formulation(),
                job.backend(),
                job.seed(),
                settings,
                cpu,
                best.channels(),
                best.bound(),
                Optional.of(best.exactSeconds()).filter(Double::isFinite),
                Optional.of(best.exactSeconds())
                    .filter(time -> !time.isNaN())
                    .map(Double::isFinite),
                outcome));
  }

  static Solve read(Path file) {
    Stored stored = JsonFiles.readStored(file, Stored.class, CampaignFolder.VERSION, Outcome.ROOM);
    return new Solve(
        new Job(stored.instance(), stored.formulation(), stored.backend(), stored.seed()),
        stored.settings(),
        stored.cpu(),
        new BestKnown(
            stored.bestKnown(),
            stored.provenBound(),
            stored
                .exactSeconds()
                .orElse(stored.exactProof().isPresent() ? Double.POSITIVE_INFINITY : Double.NaN)),
        stored.outcome());
  }
}
