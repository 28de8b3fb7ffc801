package dca.suite.claims;

/**
 * Our answer to a claim.
 *
 * @param measured our value: a number, or text
 * @param verdict what the claim's rule makes of our value
 * @param detail the numbers behind the verdict, or why the claim cannot be tested
 */
public record Finding(Object measured, Verdict verdict, String detail) {
  static Finding exactly(int paper, int ours, String detail) {
    return new Finding(ours, Verdict.of(paper == ours), detail);
  }

  Finding withDetail(String other) {
    return new Finding(measured, verdict, other);
  }
}
