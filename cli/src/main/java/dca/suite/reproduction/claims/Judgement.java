package dca.suite.reproduction.claims;

/**
 * Our answer to a claim.
 *
 * @param measured our value: a number, or text
 * @param verdict what the claim's rule makes of our value
 * @param detail the numbers behind the verdict, or why the claim cannot be tested
 */
public record Judgement(Object measured, Verdict verdict, String detail) {
  static Judgement exactly(int paper, int ours, String detail) {
    return new Judgement(ours, Verdict.of(paper == ours), detail);
  }

  Judgement withDetail(String other) {
    return new Judgement(measured, verdict, other);
  }
}
