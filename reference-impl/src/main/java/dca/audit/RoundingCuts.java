package dca.audit;

import dca.mip.Model;
import dca.network.Network;
import dca.plan.Certificate;
import dca.plan.CertificateChecker;
import dca.time.Deadline;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Rows that keep sets of cells out of a {@link CapProgram} if they fit only because its gains are
 * rounded down. A row says that the cells of an <i>overload</i> are not all chosen: one cell, with
 * interferers whose exact sum passes its budget. So it forbids no set that can share a channel.
 *
 * <p>Sets hold places in the program's list of cells.
 */
final class RoundingCuts {
  /** The most sets that are looked at. A 7×7 grid has tens. */
  private static final int MAX_SETS = 100_000;

  private final Network network;
  private final int[] cells;
  private final Certificate certificate;
  private final Set<BitSet> overloads = new LinkedHashSet<>();
  private final Set<BitSet> seen = new HashSet<>();

  /** No cuts yet, for some cells of a network and a certificate with a weight for each of those. */
  RoundingCuts(Network network, int[] cells, Certificate certificate) {
    this.network = network;
    this.cells = cells;
    this.certificate = certificate;
  }

  /** Forbids every set that passes the cap under the rounded gains. The cap must be true. */
  void forbidAll(WholeGains gains, Deadline deadline) {
    for (int[] places :
        CertificateChecker.setsOverCap(gains.network(), certificate, MAX_SETS, deadline)
            .orElseThrow(RoundingCuts::tooMany)) {
      BitSet set = new BitSet();
      Arrays.stream(places).forEach(set::set);
      forbid(set);
    }
  }

  private static IllegalArgumentException tooMany() {
    return new IllegalArgumentException(
        "too many sets of its cells come near the cap to write a program that a solver could"
            + " confirm, as lp, mps or opb; only dca check can confirm it");
  }

  /** Forbids a set, and each part of it that also passes the cap. */
  private void forbid(BitSet set) {
    long weight = set.stream().mapToLong(certificate.weights()::get).sum();
    if (weight <= certificate.cap() || !seen.add(set)) {
      return;
    }
    if (seen.size() > MAX_SETS) {
      throw tooMany();
    }
    BitSet overload =
        set.stream()
            .mapToObj(victim -> overloadOf(victim, set))
            .flatMap(Optional::stream)
            .min(Comparator.comparingInt(BitSet::cardinality))
            .orElseThrow();
    overloads.add(overload);
    // The parts that this row leaves free are those that lack one of its cells.
    for (int place : overload.stream().toArray()) {
      BitSet part = (BitSet) set.clone();
      part.clear(place);
      forbid(part);
    }
  }

  /** The fewer cells a row has, the more it forbids; so it takes the strongest interferers. */
  private Optional<BitSet> overloadOf(int victim, BitSet set) {
    List<Integer> strongestFirst =
        set.stream()
            .filter(place -> place != victim)
            .boxed()
            .sorted(Comparator.comparingDouble(place -> -network.gain(cells[victim], cells[place])))
            .toList();
    BitSet overload = new BitSet();
    overload.set(victim);
    BigDecimal room = new BigDecimal(CertificateChecker.limit(network, cells[victim]));
    for (int place : strongestFirst) {
      overload.set(place);
      room = room.subtract(new BigDecimal(network.gain(cells[victim], cells[place])));
      if (room.signum() < 0) {
        return Optional.of(overload);
      }
    }
    return Optional.empty();
  }

  /** Adds the rows to a model whose variables are the cells. */
  void addRows(Model model) {
    for (BitSet overload : overloads) {
      Model.Sum chosen = model.sum();
      overload.stream().forEach(place -> chosen.plus(1, place));
      chosen.atMost(overload.cardinality() - 1);
    }
  }
}
