package dca.audit;

import dca.demand.Demand;
import dca.plan.Certificate;
import dca.plan.Plan;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The audit's own arithmetic for every count that a plan file states. The methods have theirs, and
 * an error in either shows as a difference.
 */
final class Recount {
  private Recount() {}

  private static IntStream numbers(Plan plan) {
    return IntStream.range(0, plan.size()).flatMap(cell -> Arrays.stream(plan.channelsOf(cell)));
  }

  static long channels(Plan plan) {
    return numbers(plan).distinct().count();
  }

  static int highestChannel(Plan plan) {
    return numbers(plan).max().orElse(0);
  }

  /** For each cell, the calls that have no channel. */
  static int[] unserved(Demand demand, Plan plan) {
    return IntStream.range(0, demand.size())
        .map(cell -> Math.max(0, demand.at(cell) - plan.channelsOf(cell).length))
        .toArray();
  }

  /** The part of a demand that has channels. */
  static Demand served(Demand demand, Plan plan) {
    int[] units = unserved(demand, plan);
    Arrays.setAll(units, cell -> demand.at(cell) - units[cell]);
    return Demand.of(units);
  }

  /** The calls that move: in each cell, the fewer of the channels given up and those taken up. */
  static long reassignments(Plan before, Plan after) {
    long moved = 0;
    for (int cell = 0; cell < after.size(); cell++) {
      int[] old = before.channelsOf(cell);
      int[] now = after.channelsOf(cell);
      long either = IntStream.concat(Arrays.stream(old), Arrays.stream(now)).distinct().count();
      moved += Math.min(either - now.length, either - old.length);
    }
    return moved;
  }

  /** The channels that a sound certificate proves. */
  static int channelsProven(Certificate certificate) {
    return quotientRoundedUp(certificate.weightedDemand(), certificate.cap());
  }

  /**
   * The unserved calls that a sound certificate proves. The spectrum carries at most its size times
   * the cap, and an unserved call takes at most the largest weight off the rest.
   */
  static int unservedProven(Certificate certificate, int spectrum) {
    if (channelsProven(certificate) <= spectrum) {
      return 0;
    }
    long heaviest = certificate.weights().stream().reduce(0L, Math::max);
    return quotientRoundedUp(certificate.weightedDemand() - spectrum * certificate.cap(), heaviest);
  }

  /** A divisor under 1 belongs to an unsound certificate, which the checker then refuses. */
  private static int quotientRoundedUp(long dividend, long divisor) {
    long positive = Math.max(1, divisor);
    return (int)
        Math.min(Integer.MAX_VALUE, dividend / positive + (dividend % positive > 0 ? 1 : 0));
  }
}
