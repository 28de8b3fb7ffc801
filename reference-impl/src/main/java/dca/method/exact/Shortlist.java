package dca.method.exact;

import dca.demand.Demand;
import dca.formulation.MipSolve;
import dca.formulation.PatternCover;
import dca.formulation.pattern.Effort;
import dca.formulation.pattern.PatternSearch;
import dca.method.exact.covering.Prices;
import dca.mip.Backend;
import dca.mip.MipResult;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.plan.Certificate;
import dca.plan.SearchProof;
import dca.plan.Solution;
import dca.plan.internal.ReusePattern;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The maximal patterns that a plan of K channels could use. A pattern is maximal if no further cell
 * can join it.
 *
 * <p>A plan of K channels must serve a certificate's weighted demand W, and no channel serves more
 * than the cap. So every one of its patterns weighs at least W − (K − 1) × cap. Near the LP bound
 * few do, and each further certificate strikes out more.
 *
 * <p>So if no K patterns of the list cover the demand, no plan of K channels exists. Integer
 * programmers know this as reduced-cost fixing. Listing costs a branch and bound, which is cut off
 * in proportion to the limit.
 *
 * @param channels K
 * @param patterns every maximal pattern that passes under all the certificates
 * @param certificates sound certificates, whose bounds need not reach K
 * @param patternsLeft how many patterns pass under the first certificate, the first two, and so on
 */
record Shortlist(
    int channels,
    List<ReusePattern> patterns,
    List<Certificate> certificates,
    List<Integer> patternsLeft) {
  /** A listing that takes more nodes than this for each pattern allowed is lost in dead ends. */
  private static final long NODES_PER_PATTERN = 200;

  /** The list, unless every certificate leaves more patterns than the limit. */
  static Optional<Shortlist> of(
      Network network,
      Demand demand,
      int channels,
      List<Certificate> certificates,
      int limit,
      Deadline deadline) {
    for (Certificate certificate : certificates) {
      long[] weights = certificate.weightArray();
      int[] cells = Prices.heaviestFirst(demand.activeCells(), weights);
      Optional<List<int[]>> listed =
          new PatternSearch(
                  network, cells, weights, new Effort(NODES_PER_PATTERN * limit, deadline))
              .maximal(leastWeight(certificate, channels), limit);
      if (listed.isPresent()) {
        return Optional.of(
            narrowed(
                channels,
                listed.get(),
                Stream.concat(Stream.of(certificate), certificates.stream()).distinct().toList()));
      }
    }
    return Optional.empty();
  }

  private static Shortlist narrowed(
      int channels, List<int[]> listed, List<Certificate> certificates) {
    List<ReusePattern> left = new ArrayList<>(ReusePattern.allOf(listed));
    List<Integer> counts = new ArrayList<>();
    for (Certificate certificate : certificates) {
      long least = leastWeight(certificate, channels);
      long[] weights = certificate.weightArray();
      left.removeIf(pattern -> pattern.weight(weights) < least);
      counts.add(left.size());
    }
    return new Shortlist(channels, left, certificates, counts);
  }

  /** The proof that K channels are too few, once a search has found no cover in this list. */
  SearchProof proof() {
    return new SearchProof(channels + 1, certificates, patternsLeft);
  }

  private static long leastWeight(Certificate certificate, int channels) {
    return certificate.weightedDemand() - (channels - 1) * certificate.cap();
  }

  /** The solution with a plan of K channels or a bound above K, unless the effort runs out. */
  Optional<Solution> decideBySearch(Demand demand, Solution known, Effort effort) {
    Optional<List<ReusePattern>> cover = CoverSearch.find(this, demand, channels, effort);
    if (effort.exhausted()) {
      return Optional.empty();
    }
    return Optional.of(
        cover.isPresent()
            ? known.improvedBy(ReusePattern.toPlan(cover.get(), demand))
            : known.improvedBy(proof()));
  }

  /** The solution with a plan of K channels or a bound above K, if the MIP decides in time. */
  Solution decideByMip(
      Network network, Demand demand, Solution known, Backend backend, SolveOptions options) {
    PatternCover cover = new PatternCover(demand, ReusePattern.cellsOf(patterns));
    cover.allowAtMost(channels);
    MipResult result = backend.solve(cover.model(), options);
    return result.status() == MipResult.Status.INFEASIBLE
        ? known.provenAtLeast(channels + 1)
        : MipSolve.checkedPlan(network, demand, cover, result).map(known::improvedBy).orElse(known);
  }
}
