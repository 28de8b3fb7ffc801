package dca.plan;

/** A method made a plan that the checker refuses. */
public final class InvalidPlanException extends IllegalStateException {
  private final String fault;

  /** The fault is a clause, such as "cell 3 lists a channel twice". */
  public InvalidPlanException(String fault) {
    super("a method made an invalid plan: " + fault);
    this.fault = fault;
  }

  /** What is wrong with the plan. Cells count from 0. */
  public String fault() {
    return fault;
  }
}
