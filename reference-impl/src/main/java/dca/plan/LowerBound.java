package dca.plan;

import java.util.Optional;

/**
 * A number of channels that no plan goes under, with what it rests on.
 *
 * @param channels the bound. Any part above what the certificate and the search prove rests on a
 *     MIP solver's claim.
 * @param certificate the best certificate known
 * @param search an exhaustive search that proves more than the certificate, if there was one
 */
public record LowerBound(int channels, Certificate certificate, Optional<SearchProof> search) {
  /** Drops a search that the certificate makes needless, and refuses a bound under its proofs. */
  public LowerBound {
    search = search.filter(proof -> proof.bound() > certificate.bound());
    int proven = search.map(SearchProof::bound).orElse(certificate.bound());
    if (channels < proven) {
      throw new IllegalStateException("bound " + channels + " contradicts a proof of " + proven);
    }
  }

  /** The certificate's bound. */
  public static LowerBound of(Certificate certificate) {
    return new LowerBound(certificate.bound(), certificate, Optional.empty());
  }

  /** The part of the bound that needs no trust in a solver. */
  public int proven() {
    return search.map(SearchProof::bound).orElse(certificate.bound());
  }

  /** What the bound rests on. */
  public BoundBasis basis() {
    if (channels > proven()) {
      return BoundBasis.SOLVER;
    }
    return search.isPresent() ? BoundBasis.SEARCH : BoundBasis.CERTIFICATE;
  }

  LowerBound with(Certificate other) {
    return other.bound() > certificate.bound()
        ? new LowerBound(Math.max(channels, other.bound()), other, search)
        : this;
  }

  LowerBound with(SearchProof other) {
    return other.bound() > proven()
        ? new LowerBound(Math.max(channels, other.bound()), certificate, Optional.of(other))
        : this;
  }

  /** The same proofs with a solver's {@code stated} bound, or with their own if that is higher. */
  LowerBound withSolversWord(int stated) {
    return new LowerBound(Math.max(proven(), stated), certificate, search);
  }
}
