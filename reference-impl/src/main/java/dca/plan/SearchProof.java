package dca.plan;

import java.util.List;

/**
 * What a checker needs to repeat the exhaustive search behind a bound.
 *
 * <p>Suppose that K = bound − 1 channels were enough. Under any weighting they must carry its
 * weighted demand W, and none carries more than the cap, so each carries at least W − (K − 1) ×
 * cap. Few maximal sets of cells that can share a channel are that heavy under every weighting. The
 * checker lists them, and confirms that no K of them meet the demand.
 *
 * <p>A proof with no weighting says that backtracking finds no way to serve its cells with K
 * channels. The checker tries every way itself.
 *
 * @param bound the number of channels that this proves necessary, if it is sound
 * @param weightings each cap is the weight of the heaviest set exactly, and a cell with no demand
 *     has no weight.
 * @param patternsLeft how many maximal sets are heavy enough under the first weighting, under the
 *     first two, and so on
 * @param cells in a proof with no weighting, the cells that K channels cannot serve, in rising
 *     order; else none. No part of a network needs more channels than the whole.
 */
public record SearchProof(
    int bound, List<Certificate> weightings, List<Integer> patternsLeft, List<Integer> cells) {
  /** Keeps copies of the lists. */
  public SearchProof {
    weightings = List.copyOf(weightings);
    patternsLeft = List.copyOf(patternsLeft);
    cells = List.copyOf(cells);
  }

  /** A proof with weightings. */
  public SearchProof(int bound, List<Certificate> weightings, List<Integer> patternsLeft) {
    this(bound, weightings, patternsLeft, List.of());
  }
}
