package dca.suite.regressions.results;

import dca.suite.common.system.Redaction;

/**
 * Why a run has no score for a benchmark that it set out to measure.
 *
 * @param failed whether the benchmark itself ended with an error
 * @param reason the cause, in one line
 */
public record Unmeasured(boolean failed, String reason) {
  /** The run was interrupted before it had a score. */
  public static final Unmeasured STOPPED = new Unmeasured(false, "the run was stopped first");

  /** A paired run did not time it, because both builds run the same code. */
  public static final Unmeasured SAME_CODE =
      new Unmeasured(false, "its code was the same as in the build that it was paired with");

  /** Takes what is private out of an error's text, also one that an earlier release stored. */
  public Unmeasured {
    reason = failed ? Redaction.text(reason) : reason;
  }

  /** The benchmark ended with an error. */
  public static Unmeasured failure(String reason) {
    return new Unmeasured(true, reason);
  }
}
