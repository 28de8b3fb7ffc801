package dca.network.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToLongFunction;

/** Sorts cells, or other things that are known by their numbers. */
public final class Order {
  private Order() {}

  /** The items with the greatest key first. Ties keep their order. */
  public static int[] falling(int[] items, IntToLongFunction key) {
    return Arrays.stream(items)
        .boxed()
        .sorted(Comparator.<Integer>comparingLong(key::applyAsLong).reversed())
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
