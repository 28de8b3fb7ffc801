package dca.suite.reproduction.study;

/** A claim cannot be judged under some {@link Scenario}. Under the paper's, that never happens. */
public final class NoEvidence extends RuntimeException {
  private final boolean lackedTime;

  private NoEvidence(String reason, boolean lackedTime) {
    super(reason);
    this.lackedTime = lackedTime;
  }

  /** The claim has no meaning there. */
  public static NoEvidence doesNotApply(String reason) {
    return new NoEvidence(reason, false);
  }

  /** An optimum that the claim needs was not proven in time. */
  public static NoEvidence unproven(String symbol) {
    return new NoEvidence(
        symbol + " was not proven at some steps. A longer --time-limit may help.", true);
  }

  /** Whether more time might give a verdict. */
  public boolean lackedTime() {
    return lackedTime;
  }
}
