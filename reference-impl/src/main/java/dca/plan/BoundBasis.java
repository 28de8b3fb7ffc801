package dca.plan;

import java.util.Locale;

/** What a lower bound rests on, from the easiest to check to what cannot be checked. */
public enum BoundBasis {
  /** A {@link Certificate}: weights and a cap. */
  CERTIFICATE,
  /** Our exhaustive search, which a {@link SearchProof} lets the checker repeat. */
  SEARCH,
  /** The word of a MIP solver, which works to tolerances and leaves no proof. */
  SOLVER;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
