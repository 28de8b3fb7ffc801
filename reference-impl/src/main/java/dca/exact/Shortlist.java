package dca.exact;

import dca.demand.Demand;
import dca.formulation.MipSolve;
import dca.formulation.PatternCover;
import dca.mip.Backend;
import dca.mip.MipResult;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.pattern.Effort;
import dca.pattern.PatternSearch;
import dca.plan.Certificate;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The maximal patterns that a plan of so many channels could use: reduced-cost fixing.
 *
 * <p>A plan of K channels must serve a certificate's weighted demand W, and no channel serves more
 * than the cap. So every one of its patterns weighs at least W − (K − 1) × cap. Near the LP bound
 * few do, and each further certificate strikes out more.
 *
 * @param channels K
 * @param patterns every maximal pattern that passes under all the certificates
 * @param certificates sound certificates, whose bounds need not reach K
 */
record Shortlist(int channels, List<int[]> patterns, List<Certificate> certificates) {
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
      int[] cells =
          Arrays.stream(demand.activeCells())
              .boxed()
              .sorted(Comparator.comparing(cell -> weights[cell] == 0))
              .mapToInt(Integer::intValue)
              .toArray();
      Optional<List<int[]>> listed =
          new PatternSearch(network, cells, weights, new Effort(200L * limit, deadline))
              .maximal(leastWeight(certificate, channels), limit);
      if (listed.isPresent()) {
        return Optional.of(
            new Shortlist(
                channels,
                listed.get().stream()
                    .filter(
                        pattern ->
                            certificates.stream()
                                .allMatch(
                                    other ->
                                        Arrays.stream(pattern).mapToLong(other.weights()::get).sum()
                                            >= leastWeight(other, channels)))
                    .toList(),
                List.copyOf(certificates)));
      }
    }
    return Optional.empty();
  }

  private static long leastWeight(Certificate certificate, int channels) {
    return certificate.weightedDemand() - (channels - 1) * certificate.cap();
  }

  /**
   * The solution with a plan of K channels, or with the bound raised past K, if a back end decides
   * it.
   */
  Solution decideByMip(
      Network network, Demand demand, Solution known, Backend backend, SolveOptions options) {
    PatternCover cover = new PatternCover(demand, patterns);
    cover.allowAtMost(channels);
    MipResult result = backend.solve(cover.model(), options);
    return result.status() == MipResult.Status.INFEASIBLE
        ? known.provenAtLeast(channels + 1)
        : MipSolve.checkedPlan(network, demand, cover, result).map(known::improvedBy).orElse(known);
  }
}
