package dca.plan;

/**
 * A plan with what is known of the optimum.
 *
 * @param plan the best plan found
 * @param lowerBound a proven bound; where it passes the certificate's, the rest is a solver's
 *     search
 * @param certificate the checkable part of the proof
 */
public record Solution(Plan plan, int lowerBound, Certificate certificate) {
  /** Refuses a bound above the plan, which would mean that one of them is wrong. */
  public Solution {
    if (lowerBound > plan.channels() || lowerBound < certificate.bound()) {
      throw new IllegalStateException(
          "bound "
              + lowerBound
              + " contradicts a plan of "
              + plan.channels()
              + " channels or a certificate for "
              + certificate.bound());
    }
  }

  /** A plan whose bound is the certificate's. */
  public static Solution of(Plan plan, Certificate certificate) {
    return new Solution(plan, certificate.bound(), certificate);
  }

  /** The number of channels in the plan. */
  public int channels() {
    return plan.channels();
  }

  /** Whether the plan is proven to use the fewest channels. */
  public boolean optimal() {
    return lowerBound == channels();
  }

  /** This solution with the other plan, if that has fewer channels. */
  public Solution improvedBy(Plan other) {
    return other.channels() < channels() ? new Solution(other, lowerBound, certificate) : this;
  }

  /** This solution with the other certificate, if that proves more. */
  public Solution improvedBy(Certificate other) {
    return other.bound() > certificate.bound()
        ? new Solution(plan, Math.max(lowerBound, other.bound()), other)
        : this;
  }

  /** This solution with a bound that a solver has proven, if that is higher. */
  public Solution provenAtLeast(int bound) {
    return new Solution(plan, Math.max(lowerBound, bound), certificate);
  }
}
