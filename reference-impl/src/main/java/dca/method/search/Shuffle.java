package dca.method.search;

import java.util.SplittableRandom;

/** Random orders. */
public final class Shuffle {
  private Shuffle() {}

  /** A copy of the numbers, in an order drawn evenly from all orders. */
  public static int[] of(int[] numbers, SplittableRandom random) {
    int[] result = new int[numbers.length];
    for (int k = 0; k < numbers.length; k++) {
      int place = random.nextInt(k + 1);
      result[k] = result[place];
      result[place] = numbers[k];
    }
    return result;
  }
}
