package dca.paper.tuned;

/**
 * Comparisons that answer 1 or 0 by arithmetic, for numbers that are not negative. No branch
 * predictor can learn the heuristic's comparisons, and a wrong guess costs more than several sums.
 */
final class Branchless {
  private Branchless() {}

  /** A whole number that sorts as the value does. */
  static long key(double value) {
    return Double.doubleToRawLongBits(value);
  }

  /** Whether {@code a < b}. */
  static int less(long a, long b) {
    return (int) ((a - b) >>> 63);
  }

  /** Whether {@code value > limit}. The value may be infinite. */
  static int exceeds(double value, double limit) {
    return (int) (Double.doubleToRawLongBits(limit - value) >>> 63);
  }

  /** Whether one candidate sorts before another: by the key of its cost, then by its place. */
  static int precedes(long key, int place, long otherKey, int otherPlace) {
    return less(key - less(place, otherPlace), otherKey);
  }
}
