package dca.method.exact;

import dca.plan.Certificate;
import dca.plan.Plan;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.function.Consumer;

/** The best plan and bound that any {@link Stage} has found. Safe to share between threads. */
final class Incumbent {
  /** {@link #lpChannels} before the LP is solved. */
  static final int UNKNOWN = Integer.MAX_VALUE;

  private final Deadline deadline;
  private final Consumer<Solution> listener;
  private volatile Solution best;
  private volatile int lpChannels = UNKNOWN;

  /**
   * The incumbent cancels the deadline once plan and bound meet. The listener hears of the start
   * and of every change, from one thread at a time.
   */
  Incumbent(Solution start, Deadline deadline, Consumer<Solution> listener) {
    this.deadline = deadline;
    this.listener = listener;
    best = start;
    advanceTo(start);
  }

  Solution best() {
    return best;
  }

  /** The time limit, which also ends once plan and bound meet. */
  Deadline deadline() {
    return deadline;
  }

  boolean isOpen() {
    return !deadline.expired();
  }

  /** The most that the covering LP can prove, as far as is known. */
  int lpChannels() {
    return lpChannels;
  }

  synchronized void lpNeedsAtMost(int channels) {
    lpChannels = Math.min(lpChannels, channels);
  }

  /** Whether the bound is known to be as high as the covering LP can make it. */
  boolean hasLpBound() {
    return best.lowerBound() >= lpChannels;
  }

  /** Takes a valid plan if it is better, and says whether it was. */
  synchronized boolean offer(Plan plan) {
    return takeIfChanged(best.improvedBy(plan));
  }

  /** Takes a sound certificate if it is better, and says whether the bound rose. */
  synchronized boolean offer(Certificate certificate) {
    return takeIfChanged(best.improvedBy(certificate));
  }

  /** Takes what is better in a stage's result, which may have started from an older incumbent. */
  synchronized boolean offer(Solution found) {
    Solution merged = best.improvedBy(found.plan()).improvedBy(found.certificate());
    merged = found.bound().search().map(merged::improvedBy).orElse(merged);
    // A bound above any plan is how a Solution learns that the solver is not to be trusted.
    return takeIfChanged(
        found.solverRefuted()
            ? merged.provenAtLeast(Integer.MAX_VALUE)
            : merged.provenAtLeast(found.lowerBound()));
  }

  private boolean takeIfChanged(Solution found) {
    Solution before = best;
    if (!found.equals(before)) {
      advanceTo(found);
    }
    return found.channels() < before.channels() || found.lowerBound() > before.lowerBound();
  }

  private void advanceTo(Solution found) {
    best = found;
    if (found.optimal()) {
      deadline.cancel();
    }
    listener.accept(found);
  }
}
