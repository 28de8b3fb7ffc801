package dca.plan;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.internal.Lattice;
import dca.time.Deadline;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Verifies the proof of a bound, with searches of its own and no MIP solver. */
public final class CertificateChecker {
  /** The result of a proof's check. */
  public enum Verdict {
    SOUND,
    UNSOUND,
    /** The check did not finish, so the proof is neither confirmed nor refuted. */
    OUT_OF_TIME
  }

  /**
   * The verdict with its cause.
   *
   * @param verdict the answer
   * @param reason why, if the proof is not shown sound
   */
  public record Result(Verdict verdict, String reason) {}

  /**
   * Limits the memory that a file can ask for. It is ten times the most patterns that the exact
   * method lists.
   */
  private static final int MAX_PATTERNS = 1_000_000;

  /** The search recurses once per channel. The exact method stays far under this depth. */
  private static final int MAX_CHANNELS = 1000;

  private static final Result SOUND = new Result(Verdict.SOUND, "");
  private static final Result LATE =
      new Result(Verdict.OUT_OF_TIME, "its check did not finish within the time limit");
  private static final Result TOO_LARGE =
      new Result(Verdict.OUT_OF_TIME, "its search is too large to repeat");

  private CertificateChecker() {}

  /** The most interference that the checker lets a cell bear, in plans and in proofs alike. */
  public static double limit(Network network, int cell) {
    return Tolerance.limit(network, cell);
  }

  /** Checks the arithmetic, then that no set able to share a channel is heavier than the cap. */
  public static Result check(
      Network network, Demand demand, Certificate certificate, Deadline deadline) {
    Optional<String> fault = arithmeticFault(network, demand, certificate);
    if (fault.isPresent()) {
      return unsound(fault.get());
    }
    int[] cells = weighted(certificate).toArray();
    if (certificate.kernel().isPresent() && cells.length > 0) {
      return checkKernel(network, certificate, cells);
    }
    SharingSets sets = new SharingSets(network, cells, certificate.weights(), deadline);
    long heaviest = sets.capOrHeavier(certificate.cap());
    if (heaviest > certificate.cap()) {
      return unsound(wrongCap(heaviest, certificate));
    }
    return sets.cutShort() ? unfinished(sets) : SOUND;
  }

  /**
   * The sets of weighted cells that can share a channel, that no further one can join, and that
   * pass a certificate's cap. Empty if they are more than {@code most}, or the deadline comes
   * first.
   */
  public static Optional<List<int[]>> setsOverCap(
      Network network, Certificate certificate, int most, Deadline deadline) {
    SharingSets sets =
        new SharingSets(network, weighted(certificate).toArray(), certificate.weights(), deadline);
    List<int[]> found =
        sets.capOrHeaviest(certificate.cap()) > certificate.cap()
            ? sets.maximal(certificate.cap() + 1, most)
            : List.of();
    return sets.cutShort() || found.size() > most ? Optional.empty() : Optional.of(found);
  }

  private static Result unfinished(SharingSets sets) {
    return sets.tooLarge() ? TOO_LARGE : LATE;
  }

  private static Result checkKernel(Network network, Certificate certificate, int[] cells) {
    if (!(network.placement().orElse(null) instanceof Lattice grid)) {
      return unsound("it has a kernel, which proves a cap on a grid alone");
    }
    KernelProof proof = new KernelProof(network, grid, cells);
    if (proof.tooLarge()) {
      return new Result(Verdict.OUT_OF_TIME, "its weights cover too large a window to check");
    }
    double cap = proof.cap(certificate.kernel().orElseThrow(), certificate.weights());
    return cap < Long.MAX_VALUE && (long) cap <= certificate.cap()
        ? SOUND
        : unsound("its kernel does not prove the cap of " + certificate.cap());
  }

  /**
   * Checks each weighting, lists the sets of cells that are heavy enough under all of them, and
   * tries every plan made of those sets. With no weighting, it tries every assignment of the
   * proof's cells.
   */
  public static Result check(Network network, Demand demand, SearchProof proof, Deadline deadline) {
    if (proof.bound() < 1 || (proof.weightings().isEmpty() && proof.cells().isEmpty())) {
      return unsound("it has no bound or no weighting");
    }
    if (proof.weightings().size() != proof.patternsLeft().size()) {
      return unsound("it must give one count of patterns for each weighting");
    }
    if (!proof.weightings().isEmpty()) {
      return proof.cells().isEmpty()
          ? checkByPatterns(network, demand, proof, deadline)
          : unsound("it has both weightings and cells");
    }
    int[] part = proof.cells().stream().mapToInt(Integer::intValue).toArray();
    for (int k = 0; k < part.length; k++) {
      if (part[k] >= network.size() || part[k] <= (k == 0 ? -1 : part[k - 1])) {
        return unsound("its cells must be the network's, in rising order");
      }
    }
    return checkByBacktracking(network, demand, part, proof.bound() - 1, deadline);
  }

  private static Result checkByBacktracking(
      Network network, Demand demand, int[] part, int channels, Deadline deadline) {
    if (!ExhaustiveAssignment.canTry(demand, part, channels)) {
      return TOO_LARGE;
    }
    ExhaustiveAssignment search =
        new ExhaustiveAssignment(network, demand, part, channels, deadline);
    if (search.canServe()) {
      return unsound("its cells can be served with " + channels + " channels");
    }
    return search.outOfTime() ? LATE : SOUND;
  }

  private static Result checkByPatterns(
      Network network, Demand demand, SearchProof proof, Deadline deadline) {
    List<Certificate> weightings = proof.weightings();
    if (proof.bound() > MAX_CHANNELS || proof.patternsLeft().get(0) > MAX_PATTERNS) {
      return TOO_LARGE;
    }
    int channels = proof.bound() - 1;
    int[] active = IntStream.range(0, demand.size()).filter(cell -> demand.at(cell) > 0).toArray();
    ExhaustiveCover cover = new ExhaustiveCover(weightings, demand, List.of(), deadline);
    int left = 0;
    for (int index = 0; index < weightings.size(); index++) {
      Certificate weighting = weightings.get(index);
      String name = "weighting " + (index + 1) + ": ";
      Optional<String> fault =
          arithmeticFault(network, demand, weighting).or(() -> rangeFault(demand, weighting));
      if (fault.isPresent()) {
        return unsound(name + fault.get());
      }
      SharingSets sets = new SharingSets(network, active, weighting.weights(), deadline);
      long heaviest = sets.heaviest(weighting.cap());
      if (heaviest != weighting.cap() && !sets.cutShort()) {
        return unsound(name + wrongCap(heaviest, weighting));
      }
      int stated = proof.patternsLeft().get(index);
      if (index == 0) {
        long least = weighting.weightedDemand() - (channels - 1) * weighting.cap();
        List<int[]> patterns = sets.maximal(least, stated);
        cover = new ExhaustiveCover(weightings, demand, patterns, deadline);
        left = patterns.size();
      } else {
        left = cover.keepHeavyEnough(weighting, channels, left);
      }
      if (sets.cutShort()) {
        return unfinished(sets);
      }
      if (left != stated) {
        String comparison = left > stated ? "more" : "fewer";
        return unsound(name + "it leaves " + comparison + " patterns than the stated " + stated);
      }
    }
    if (cover.canMeet(channels, left)) {
      return unsound("a plan of " + channels + " channels exists");
    }
    return cover.outOfTime() ? LATE : SOUND;
  }

  private static Optional<String> arithmeticFault(
      Network network, Demand demand, Certificate certificate) {
    List<Long> weights = certificate.weights();
    if (weights.size() != network.size()) {
      return Optional.of("it has " + weights.size() + " weights for " + network.size() + " cells");
    }
    if (certificate.cap() < 1
        || weights.stream()
            .anyMatch(weight -> weight < 0 || weight > Long.MAX_VALUE / weights.size())) {
      return Optional.of("a weight or the cap is out of range");
    }
    BigInteger weighted = BigInteger.ZERO;
    for (int cell = 0; cell < weights.size(); cell++) {
      weighted =
          weighted.add(
              BigInteger.valueOf(weights.get(cell)).multiply(BigInteger.valueOf(demand.at(cell))));
    }
    return weighted.equals(BigInteger.valueOf(certificate.weightedDemand()))
        ? Optional.empty()
        : Optional.of(
            "weights times demand sum to "
                + weighted
                + ", not to the stated "
                + certificate.weightedDemand());
  }

  /** What a search asks of a weighting beyond the rules of a certificate. */
  private static Optional<String> rangeFault(Demand demand, Certificate weighting) {
    if (Math.max(weighting.cap(), weighting.weightedDemand()) > Long.MAX_VALUE / MAX_CHANNELS) {
      return Optional.of("a weight or the cap is out of range");
    }
    return weighted(weighting).anyMatch(cell -> demand.at(cell) == 0)
        ? Optional.of("a cell with no demand has a weight")
        : Optional.empty();
  }

  private static IntStream weighted(Certificate certificate) {
    return IntStream.range(0, certificate.weights().size())
        .filter(cell -> certificate.weights().get(cell) > 0);
  }

  private static String wrongCap(long heaviest, Certificate certificate) {
    return (heaviest > certificate.cap() ? "cells" : "only cells")
        + " of total weight "
        + heaviest
        + " can share a channel, but the cap is "
        + certificate.cap();
  }

  private static Result unsound(String reason) {
    return new Result(Verdict.UNSOUND, reason);
  }
}
