package dca.plan;

import dca.demand.Demand;
import dca.network.Network;
import dca.time.Deadline;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Verifies a certificate with its own search, exactly in the weights and with no MIP solver.
 *
 * <p>It finds the heaviest set that can share a channel among the last cell, then the last two, and
 * so on. Each answer bounds the searches after it (Östergård's Russian dolls).
 */
public final class CertificateChecker {
  /** What became of a certificate. */
  public enum Verdict {
    SOUND,
    UNSOUND,
    OUT_OF_TIME
  }

  /**
   * The verdict with its cause.
   *
   * @param verdict the answer
   * @param reason why, if the certificate is not shown sound
   */
  public record Result(Verdict verdict, String reason) {}

  private final Network network;
  private final long[] weights;
  private final Deadline deadline;
  private final long[] heaviestFrom;
  private final int[] chosen;
  private long heaviest;
  private long visits;
  private boolean outOfTime;

  private CertificateChecker(Network network, long[] weights, Deadline deadline) {
    this.network = network;
    this.weights = weights;
    this.deadline = deadline;
    this.heaviestFrom = new long[weights.length];
    this.chosen = new int[weights.length];
  }

  /** Checks the arithmetic, then that no feasible pattern is heavier than the cap. */
  public static Result check(
      Network network, Demand demand, Certificate certificate, Deadline deadline) {
    List<Long> weights = certificate.weights();
    if (weights.size() != network.size()) {
      return unsound("it has " + weights.size() + " weights for " + network.size() + " cells");
    }
    if (certificate.cap() < 1
        || weights.stream()
            .anyMatch(weight -> weight < 0 || weight > Long.MAX_VALUE / weights.size())) {
      return unsound("a weight or the cap is out of range");
    }
    BigInteger weighted = BigInteger.ZERO;
    for (int cell = 0; cell < weights.size(); cell++) {
      weighted =
          weighted.add(
              BigInteger.valueOf(weights.get(cell)).multiply(BigInteger.valueOf(demand.at(cell))));
    }
    if (!weighted.equals(BigInteger.valueOf(certificate.weightedDemand()))) {
      return unsound(
          "weights times demand sum to "
              + weighted
              + ", not to the stated "
              + certificate.weightedDemand());
    }
    int[] cells =
        IntStream.range(0, weights.size()).filter(cell -> weights.get(cell) > 0).toArray();
    return new CertificateChecker(
            network.restrictedTo(cells),
            Arrays.stream(cells).mapToLong(weights::get).toArray(),
            deadline)
        .search(certificate.cap());
  }

  private static Result unsound(String reason) {
    return new Result(Verdict.UNSOUND, reason);
  }

  private Result search(long cap) {
    for (int first = weights.length - 1; first >= 0; first--) {
      chosen[0] = first;
      extend(1, weights[first], IntStream.range(first + 1, weights.length).toArray(), 0);
      if (heaviest > cap) {
        return unsound(
            "cells of total weight " + heaviest + " can share a channel, but the cap is " + cap);
      }
      if (outOfTime) {
        return new Result(Verdict.OUT_OF_TIME, "its check did not finish within the time limit");
      }
      heaviestFrom[first] = heaviest;
    }
    return new Result(Verdict.SOUND, "");
  }

  private void extend(int count, long weight, int[] offered, int from) {
    heaviest = Math.max(heaviest, weight);
    outOfTime |= visits++ % 4096 == 0 && deadline.expired();
    double[] received = new double[count];
    Arrays.setAll(received, k -> interference(chosen[k], count));
    int[] open = new int[offered.length - from];
    int size = 0;
    long rest = 0;
    for (int k = from; k < offered.length; k++) {
      if (fits(offered[k], received)) {
        open[size++] = offered[k];
        rest += weights[offered[k]];
      }
    }
    open = Arrays.copyOf(open, size);
    for (int k = 0;
        k < size && !outOfTime && weight + Math.min(rest, heaviestFrom[open[k]]) > heaviest;
        k++) {
      chosen[count] = open[k];
      extend(count + 1, weight + weights[open[k]], open, k + 1);
      rest -= weights[open[k]];
    }
  }

  private boolean fits(int cell, double[] received) {
    for (int k = received.length - 1; k >= 0; k--) {
      if (received[k] + network.gain(chosen[k], cell) > network.budget(chosen[k])) {
        return false;
      }
    }
    return interference(cell, received.length) <= network.budget(cell);
  }

  private double interference(int cell, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += chosen[k] == cell ? 0 : network.gain(cell, chosen[k]);
    }
    return sum;
  }
}
