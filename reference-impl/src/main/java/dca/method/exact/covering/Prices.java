package dca.method.exact.covering;

import dca.demand.Demand;
import dca.formulation.pattern.Effort;
import dca.formulation.pattern.PatternSearch;
import dca.network.Network;
import dca.network.internal.Order;
import dca.plan.Certificate;
import dca.plan.internal.ReusePattern;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * LP duals as whole numbers, so that a proof built on them is exact.
 *
 * @param weights each cell's dual times the unit
 * @param unit the weight of a pattern that exactly pays for its channel
 */
public record Prices(long[] weights, long unit) {
  /** Up to this many priced cells, exact pricing takes about as long as a round of walks. */
  static final int CHEAP_CELLS = 64;

  /** Larger weights are no easier to read than fine ones, and each denominator must be tried. */
  private static final int MAX_DENOMINATOR = 5000;

  /** Rounding to this loses next to nothing, and weight × demand still fits a long. */
  private static final int FINE_UNIT = 1_000_000_000;

  /** A dual this near a fraction is that fraction, but for the solver's rounding. */
  static final double NOISE = 1e-8;

  /** An LP solver lets a pattern's price pass 1 by 1 / this. */
  private static final int TOLERANCE_PARTS = 1_000_000;

  /** Rounding moves a pattern of 25 cells by one or two parts, and seldom by five. */
  private static final int PARTS_PER_MARGIN = 50;

  /** Uses the duals' common denominator where that is small, which makes for a readable proof. */
  static Prices of(double[] duals) {
    int unit =
        IntStream.rangeClosed(1, MAX_DENOMINATOR)
            .filter(denominator -> whole(duals, denominator))
            .findFirst()
            .orElse(FINE_UNIT);
    return inParts(unit, duals);
  }

  /** The duals with next to no rounding. */
  static Prices fine(double[] duals) {
    return inParts(FINE_UNIT, duals);
  }

  /**
   * The duals in small numbers, which a person can read and any solver can tell apart. The rounding
   * changes a pattern's weight by far less than the share {@code margin}.
   */
  static Prices within(double margin, double[] duals) {
    Prices exact = of(duals);
    double coarse = Math.pow(10, Math.ceil(Math.log10(PARTS_PER_MARGIN / margin)));
    return coarse < exact.unit ? inParts((long) coarse, duals) : exact;
  }

  /** The certificate in which every cell with demand weighs 1, unless the effort runs out. */
  public static Optional<Certificate> evenCertificate(
      Network network, Demand demand, Effort effort) {
    Prices even =
        new Prices(Arrays.stream(demand.toArray()).mapToLong(Integer::signum).toArray(), 1);
    return even.certificate(demand, even.search(network, effort).heaviest(Long.MAX_VALUE));
  }

  private static Prices inParts(long unit, double[] duals) {
    return new Prices(
        Arrays.stream(duals)
            .mapToLong(dual -> dual < NOISE ? 0 : Math.round(dual * (double) unit))
            .toArray(),
        unit);
  }

  private static boolean whole(double[] duals, double denominator) {
    for (double dual : duals) {
      if (Math.abs(dual * denominator - Math.rint(dual * denominator)) > NOISE * denominator) {
        return false;
      }
    }
    return true;
  }

  /** The weight that a pattern must pass to improve the LP by more than the solver's tolerance. */
  long breakEven() {
    return unit + unit / TOLERANCE_PARTS;
  }

  /** The cells of positive weight. */
  int[] support() {
    return IntStream.range(0, weights.length).filter(cell -> weights[cell] > 0).toArray();
  }

  long weigh(ReusePattern pattern) {
    return pattern.weight(weights);
  }

  long weigh(Demand demand) {
    return IntStream.range(0, weights.length)
        .mapToLong(cell -> weights[cell] * demand.at(cell))
        .sum();
  }

  /** The exact search for the heaviest pattern. */
  PatternSearch search(Network network, Effort effort) {
    return new PatternSearch(network, heaviestFirst(support(), weights), weights, effort);
  }

  /** These weights as a certificate, if a search has found a cap for them. */
  Optional<Certificate> certificate(Demand demand, OptionalLong cap) {
    int[] cells = IntStream.range(0, weights.length).toArray();
    return cap.stream().mapToObj(most -> Certificate.on(demand, cells, weights, most)).findFirst();
  }

  /**
   * Cells by falling weight. A search in this order settles the light cells first, on their own,
   * which on a hundred cells is some thirty times as fast as row by row.
   */
  public static int[] heaviestFirst(int[] cells, long[] weights) {
    return Order.falling(cells, cell -> weights[cell]);
  }
}
