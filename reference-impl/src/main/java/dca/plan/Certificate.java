package dca.plan;

import dca.demand.Demand;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A proof of a lower bound. Every plan must serve the weighted demand, and no channel can serve
 * more than the cap, so it takes at least ⌈weighted demand / cap⌉ channels.
 *
 * @param weights a whole number for each cell, none negative
 * @param cap a weight that no set of cells able to share a channel exceeds
 * @param weightedDemand the sum over cells of weight times demand
 * @param kernel on a grid, a table that proves the cap where a search could not. {@code
 *     KernelProof} explains it.
 */
public record Certificate(
    List<Long> weights, long cap, long weightedDemand, Optional<List<List<Double>>> kernel) {
  /** Keeps a copy of the weights. */
  public Certificate {
    weights = List.copyOf(weights);
    kernel = kernel.map(rows -> rows.stream().map(List::copyOf).toList());
  }

  /** A certificate whose cap a search confirms. */
  public Certificate(List<Long> weights, long cap, long weightedDemand) {
    this(weights, cap, weightedDemand, Optional.empty());
  }

  /** The certificate that puts {@code weights[k]} on {@code cells[k]} and nothing elsewhere. */
  public static Certificate on(Demand demand, int[] cells, long[] weights, long cap) {
    Long[] all = new Long[demand.size()];
    Arrays.fill(all, 0L);
    long weightedDemand = 0;
    for (int k = 0; k < cells.length; k++) {
      all[cells[k]] = weights[k];
      weightedDemand += weights[k] * demand.at(cells[k]);
    }
    return new Certificate(List.of(all), cap, weightedDemand);
  }

  /** The weights, for a hot loop. */
  public long[] weightArray() {
    return weights.stream().mapToLong(Long::longValue).toArray();
  }

  /** The number of channels this proves necessary, if it is sound. */
  public int bound() {
    return (int) Math.min(Integer.MAX_VALUE, -Math.floorDiv(-weightedDemand, Math.max(1, cap)));
  }
}
