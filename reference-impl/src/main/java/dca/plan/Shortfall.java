package dca.plan;

import dca.demand.Demand;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The demand that a plan on a fixed spectrum leaves unserved, with a lower bound that holds for
 * every plan.
 *
 * @param spectrum C: the plan uses no channel but 1 to C
 * @param unserved the calls to which it gives no channel
 * @param bound a number of unserved calls that no plan goes under. Any part above {@link #proven}
 *     rests on a MIP solver's claim.
 * @param proof a bound on the channels that the whole demand needs, from which {@link #proven}
 *     follows
 */
public record Shortfall(int spectrum, int unserved, int bound, LowerBound proof) {
  /** Keeps only the proven part of the bound on channels. */
  public Shortfall {
    proof = proof.withSolversWord(0);
  }

  /** A plan's shortfall, with the bound on unserved calls that follows from {@code proof}. */
  public static Shortfall of(int spectrum, Demand demand, Plan plan, LowerBound proof) {
    int bound =
        Math.max(provenBy(proof.certificate(), spectrum), proof.channels() > spectrum ? 1 : 0);
    return new Shortfall(spectrum, unserved(demand, plan), bound, proof);
  }

  /** The part of a demand to which a plan gives channels. */
  public static Demand served(Demand demand, Plan plan) {
    int[] served = new int[demand.size()];
    Arrays.setAll(served, cell -> Math.min(demand.at(cell), plan.countOf(cell)));
    return Demand.of(served);
  }

  /** For each cell, the calls to which a plan gives no channel. */
  public static List<Integer> byCell(Demand demand, Plan plan) {
    Demand served = served(demand, plan);
    return IntStream.range(0, demand.size())
        .mapToObj(cell -> demand.at(cell) - served.at(cell))
        .toList();
  }

  /** The calls to which a plan gives no channel. */
  public static int unserved(Demand demand, Plan plan) {
    return demand.total() - served(demand, plan).total();
  }

  /**
   * The unserved calls that a sound certificate proves. C channels carry at most C × cap of the
   * weighted demand, and an unserved call takes at most the largest weight off the rest.
   */
  public static int provenBy(Certificate certificate, int spectrum) {
    if (certificate.bound() <= spectrum) {
      return 0;
    }
    long excess = certificate.weightedDemand() - spectrum * certificate.cap();
    long heaviest = certificate.weights().stream().reduce(1L, Math::max);
    return (int) Math.min(Integer.MAX_VALUE, -Math.floorDiv(-excess, heaviest));
  }

  /** The part of the bound that needs no trust in a solver. */
  public int proven() {
    return Math.max(provenBy(proof.certificate(), spectrum), proof.proven() > spectrum ? 1 : 0);
  }

  /** Whether plan and bound meet. {@link #basis} says how far to trust that. */
  public boolean optimal() {
    return unserved == bound;
  }

  /** What the bound rests on. */
  public BoundBasis basis() {
    if (bound > proven()) {
      return BoundBasis.SOLVER;
    }
    return bound > provenBy(proof.certificate(), spectrum)
        ? BoundBasis.SEARCH
        : BoundBasis.CERTIFICATE;
  }
}
