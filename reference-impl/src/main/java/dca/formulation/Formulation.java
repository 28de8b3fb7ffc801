package dca.formulation;

import dca.demand.Demand;
import dca.formulation.pattern.PatternSearch;
import dca.mip.Encoding;
import dca.network.Network;
import dca.paper.ClusterBound;
import dca.paper.PrintedCip;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Locale;

/** The ways to write the problem as a MIP. All have the same optimum. */
public enum Formulation {
  /** CIP_t as printed, Eqs. 6 to 9. */
  PRINTED,
  /** The same variables, with clique rows, a tight big-M and broken symmetry. */
  STRENGTHENED,
  /** A whole-number variable for every maximal reuse pattern. */
  PATTERNS;

  /** The most coefficients a compact model may have, counted as cells² × channels. */
  static final long MAX_COEFFICIENTS = 6_000_000;

  /** The most patterns that {@link #PATTERNS} lists. */
  static final int MAX_PATTERNS = 200_000;

  /** Whether a compact model of this size is within the limit. */
  public static boolean fits(int cells, int channels) {
    return (double) cells * cells * Math.max(1, channels) <= MAX_COEFFICIENTS;
  }

  /** Refuses at once what no plan could bring within the limit, before any is made. */
  public void requireFits(Network network, Demand demand) {
    requireFits(
        network.size(), this == PATTERNS ? 1 : Arrays.stream(demand.toArray()).max().orElse(1));
    if (this != PATTERNS) {
      requireFits(network.size(), ClusterBound.of(network, demand).bound());
    }
  }

  /** Refuses a compact model over the limit, before any memory is spent on it. */
  public static void requireFits(int cells, int channels) {
    if (!fits(cells, channels)) {
      throw new ModelTooLargeException(
          String.format(
              Locale.ROOT,
              "an integer program for %,d cells and %,d or more channels passes the limit of %,d"
                  + " coefficients (cells x cells x channels)",
              cells,
              channels,
              MAX_COEFFICIENTS));
    }
  }

  /**
   * Builds the model with the gains as they are. Very weak interferers or ties can lead a solver to
   * a false bound on it; {@link MipSolve#improve} guards against that.
   *
   * @param channels f_max: at least the optimum, such as the channels of a known plan
   */
  public Encoding build(Network network, Demand demand, int channels) {
    if (this != PATTERNS) {
      requireFits(network.size(), channels);
    }
    return switch (this) {
      case PRINTED -> new PrintedCip(network, demand, channels);
      case STRENGTHENED -> new StrengthenedCip(network, demand, channels);
      case PATTERNS ->
          new PatternCover(
              demand,
              PatternSearch.allMaximal(
                      network, demand.activeCells(), MAX_PATTERNS, Deadline.never())
                  .orElseThrow(
                      () ->
                          new ModelTooLargeException(
                              String.format(
                                  Locale.ROOT,
                                  "this network's reuse patterns are too many to list (the limit is"
                                      + " %,d)",
                                  MAX_PATTERNS))));
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
