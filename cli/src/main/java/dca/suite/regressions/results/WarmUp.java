package dca.suite.regressions.results;

/**
 * The warm-up of one fork.
 *
 * @param iterations how many it had
 * @param seconds their timed length together
 * @param ending why it ended
 */
public record WarmUp(int iterations, double seconds, Ending ending) {
  /** Why a warm-up ended. */
  public enum Ending {
    /** The JIT had gone quiet, and the memory in use had stopped growing fast. */
    SETTLED,
    /** It reached the profile's limit first. */
    UNSETTLED,
    /** It ran to the profile's limit, because the JIT could not be watched. */
    UNWATCHED,
    /** Its length was fixed: by a single-shot benchmark itself, or by the smoke profile. */
    FIXED
  }
}
