package dca.plan;

/**
 * A plan with what is known of the optimum.
 *
 * @param plan the best plan found
 * @param bound the best lower bound, with what it rests on
 * @param solverRefuted whether a solver stated a bound that the plan disproves. That bound is
 *     dropped, and the solver's later bounds are ignored.
 */
public record Solution(Plan plan, LowerBound bound, boolean solverRefuted) {
  /** Refuses a bound above the plan, which would mean that one of them is wrong. */
  public Solution {
    if (bound.channels() > plan.channels()) {
      throw new IllegalStateException(
          "bound " + bound.channels() + " contradicts a plan of " + plan.channels() + " channels");
    }
  }

  /** A plan whose bound is the certificate's. */
  public static Solution of(Plan plan, Certificate certificate) {
    return new Solution(plan, LowerBound.of(certificate), false);
  }

  /** The number of channels in the plan. */
  public int channels() {
    return plan.channels();
  }

  /** The bound's number of channels. */
  public int lowerBound() {
    return bound.channels();
  }

  /** The bound's certificate, which may prove less than {@link #lowerBound}. */
  public Certificate certificate() {
    return bound.certificate();
  }

  /** Whether plan and bound meet. {@link LowerBound#basis} says how far to trust that. */
  public boolean optimal() {
    return lowerBound() == channels();
  }

  /** This solution with another valid plan, if that has fewer channels. */
  public Solution improvedBy(Plan other) {
    if (other.channels() >= channels()) {
      return this;
    }
    return other.channels() < lowerBound()
        ? refutingSolver(other)
        : new Solution(other, bound, solverRefuted);
  }

  /** This solution with the other certificate, if that proves more. */
  public Solution improvedBy(Certificate other) {
    return new Solution(plan, bound.with(other), solverRefuted);
  }

  /** This solution with the bound of an exhaustive search, if that proves more. */
  public Solution improvedBy(SearchProof other) {
    return new Solution(plan, bound.with(other), solverRefuted);
  }

  /** This solution with a bound that a solver states, if it is higher and the plan allows it. */
  public Solution provenAtLeast(int bound) {
    if (solverRefuted || bound <= lowerBound()) {
      return this;
    }
    return bound > channels()
        ? refutingSolver(plan)
        : new Solution(plan, this.bound.withSolversWord(bound), false);
  }

  private Solution refutingSolver(Plan counterexample) {
    return new Solution(counterexample, bound.withSolversWord(0), true);
  }
}
