package dca.network.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps the lists that an index gave last, since each step of a series asks for the same ones. */
final class KeptNeighbours implements Neighbours {
  /** The entries of all kept lists together: 128 MB. */
  private static final long MAX_ENTRIES = 32 << 20;

  /** Smaller shares are many, and each is asked of few cells. */
  private static final double LEAST_SHARE = 0.001;

  private final Neighbours index;
  private final int cells;
  private final Map<Double, AtomicReferenceArray<int @Nullable []>> byShare =
      new ConcurrentHashMap<>();
  private final AtomicLong entries = new AtomicLong();

  KeptNeighbours(Neighbours index, int cells) {
    this.index = index;
    this.cells = cells;
  }

  @Override
  public IntFunction<int[]> coupledBy(double share) {
    IntFunction<int[]> search = index.coupledBy(share);
    if (share < LEAST_SHARE) {
      return search;
    }
    AtomicReferenceArray<int @Nullable []> kept =
        byShare.computeIfAbsent(share, unused -> new AtomicReferenceArray<>(cells));
    return cell -> {
      int[] found = kept.getAcquire(cell);
      if (found == null) {
        found = search.apply(cell);
        if (entries.addAndGet(found.length) > MAX_ENTRIES) {
          forget();
        }
        kept.setRelease(cell, found);
      }
      return found;
    };
  }

  private void forget() {
    entries.set(0);
    byShare
        .values()
        .forEach(kept -> IntStream.range(0, cells).forEach(cell -> kept.setRelease(cell, null)));
  }
}
