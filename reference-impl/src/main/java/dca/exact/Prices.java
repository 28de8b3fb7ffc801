package dca.exact;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * LP duals as whole numbers, so that a proof built on them is exact.
 *
 * @param weights each cell's dual times the unit
 * @param unit the weight of a pattern that exactly pays for its channel
 */
record Prices(long[] weights, long unit) {
  private static final int MAX_DENOMINATOR = 5000;
  private static final int FINE_UNIT = 1_000_000_000;

  /** Uses the duals' common denominator where that is small, which makes for a readable proof. */
  static Prices of(double[] duals) {
    int unit =
        IntStream.rangeClosed(1, MAX_DENOMINATOR)
            .filter(denominator -> whole(duals, denominator))
            .findFirst()
            .orElse(FINE_UNIT);
    return new Prices(
        Arrays.stream(duals)
            .mapToLong(dual -> dual < 1e-8 ? 0 : Math.round(dual * (double) unit))
            .toArray(),
        unit);
  }

  private static boolean whole(double[] duals, double denominator) {
    for (double dual : duals) {
      if (Math.abs(dual * denominator - Math.rint(dual * denominator)) > 1e-8 * denominator) {
        return false;
      }
    }
    return true;
  }

  /** The weight that a pattern must pass to improve the LP by more than the solver's tolerance. */
  long breakEven() {
    return unit + unit / 1_000_000;
  }

  /** The cells of positive weight. */
  int[] support() {
    return IntStream.range(0, weights.length).filter(cell -> weights[cell] > 0).toArray();
  }

  long weigh(int[] pattern) {
    long sum = 0;
    for (int cell : pattern) {
      sum += weights[cell];
    }
    return sum;
  }
}
