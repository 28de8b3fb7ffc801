package dca.plan;

import dca.demand.Demand;
import dca.network.Network;
import dca.plan.internal.ReusePattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Judges a plan straight from Eqs. 3 and 7, with the gains and budgets of the network's radio
 * model. It shares no logic with any method.
 *
 * <p>On a grid or under a {@link dca.network.PowerLawModel}, a channel with very many holders is
 * summed by an {@link InterferenceTree} on all cores. That gives the same verdicts as the plain
 * sum, and margins within 0.005 dB. Any other model gets the plain sum.
 */
@API(status = API.Status.STABLE)
public final class PlanChecker {
  /** Room for rounding beyond a budget, since methods sum the same gains in other orders. */
  private static final double ROUNDING = 2e-13;

  /** A cell passes if its interference is at most its exact budget times this. */
  private static final double LENIENCY = 1 + Network.TOLERANCE + ROUNDING;

  /** Up to this many holders the plain sum is about as quick as a tree. */
  private static final int MOST_FOR_PLAIN_SUM = 500;

  private PlanChecker() {}

  /** A way in which a plan fails. */
  public enum Rule {
    /** Eq. 3: a cell's C/I on a channel is under the threshold. */
    INTERFERENCE,
    /** Eq. 7: a cell holds fewer channels than it needs. */
    DEMAND,
    /** A cell lists one channel twice. */
    REPEAT
  }

  /**
   * One failure.
   *
   * @param rule what was broken
   * @param cell where
   * @param detail the rest of a sentence that begins with the cell's name
   */
  public record Violation(Rule rule, int cell, String detail) {}

  /**
   * What the checker found.
   *
   * @param violations every failure
   * @param marginsDb each cell's budget over its interference on its worst channel, in dB; infinite
   *     where nothing interferes. With the budgets of Eq. 3, that is its C/I over the threshold.
   */
  public record Report(List<Violation> violations, List<Double> marginsDb) {
    /** Whether the plan meets all demand within the threshold. */
    public boolean valid() {
      return violations.isEmpty();
    }

    /** Returns this report of a method's plan. An invalid one is a bug, and must never be shown. */
    public Report requireValid() {
      if (!valid()) {
        throw new IllegalStateException("a method made an invalid plan: " + violations.get(0));
      }
      return this;
    }

    /** The smallest margin of any cell. */
    public double worstMarginDb() {
      return Collections.min(marginsDb);
    }
  }

  /** Checks every cell on every channel it holds. */
  public static Report check(Network network, Demand demand, Plan plan) {
    return check(network, demand, plan, MOST_FOR_PLAIN_SUM);
  }

  /** Checks with the plain sum on channels of up to {@code mostForPlainSum} holders. */
  static Report check(Network network, Demand demand, Plan plan, int mostForPlainSum) {
    if (plan.size() != network.size() || demand.size() != network.size()) {
      throw new IllegalArgumentException(
          "the network has %s cells, the demand %s and the plan %s"
              .formatted(network.size(), demand.size(), plan.size()));
    }
    List<Violation> violations = new ArrayList<>();
    Map<Integer, IntStream.Builder> holders = new TreeMap<>();
    for (int cell = 0; cell < network.size(); cell++) {
      int[] listed = plan.channelsOf(cell);
      int[] held = Arrays.stream(listed).distinct().toArray();
      if (held.length < listed.length) {
        violations.add(new Violation(Rule.REPEAT, cell, "lists a channel twice"));
      }
      if (held.length < demand.at(cell)) {
        String text = "holds %s of the %s channels it needs (Eq. 7)";
        violations.add(
            new Violation(Rule.DEMAND, cell, text.formatted(held.length, demand.at(cell))));
      }
      for (int channel : held) {
        holders.computeIfAbsent(channel, unused -> IntStream.builder()).add(cell);
      }
    }
    double[] margins = new double[network.size()];
    Arrays.fill(margins, Double.POSITIVE_INFINITY);
    // Plans for high demand repeat a few sets of holders many times.
    Map<ReusePattern, double[]> summed = new HashMap<>();
    holders.forEach(
        (channel, builder) -> {
          int[] cells = builder.build().toArray();
          double[] received =
              cells.length > mostForPlainSum
                  ? summed.computeIfAbsent(
                      new ReusePattern(cells), unused -> quickSums(network, cells))
                  : Arrays.stream(cells)
                      .mapToDouble(cell -> plainSum(network, cell, cells))
                      .toArray();
          for (int place = 0; place < cells.length; place++) {
            int cell = cells[place];
            double headroom = network.exactBudget(cell) / received[place];
            double margin = 10 * Math.log10(headroom);
            margins[cell] = Math.min(margins[cell], margin);
            if (headroom * LENIENCY < 1) {
              violations.add(underThreshold(cell, channel, margin));
            }
          }
        });
    return new Report(List.copyOf(violations), Arrays.stream(margins).boxed().toList());
  }

  private static Violation underThreshold(int cell, int channel, double margin) {
    return new Violation(
        Rule.INTERFERENCE,
        cell,
        String.format(
            Locale.ROOT,
            "is %s%.2f dB under the threshold on channel %d (Eq. 3)",
            margin > -0.01 ? "less than " : "",
            Math.max(0.01, -margin),
            channel));
  }

  /** The interference at each holder, by the plain sum only where a tree cannot decide. */
  private static double[] quickSums(Network network, int[] holders) {
    Optional<double[]> quick =
        network
            .placement()
            .map(
                placement ->
                    new InterferenceTree(placement, holders)
                        .received(cell -> network.exactBudget(cell) * LENIENCY));
    return IntStream.range(0, holders.length)
        .parallel()
        .mapToDouble(
            place ->
                quick.isEmpty() || Double.isNaN(quick.get()[place])
                    ? plainSum(network, holders[place], holders)
                    : quick.get()[place])
        .toArray();
  }

  /** The denominator of Eq. 3. */
  private static double plainSum(Network network, int cell, int[] holders) {
    double interference = 0;
    for (int other : holders) {
      if (other != cell) {
        interference += network.gain(cell, other);
      }
    }
    return interference;
  }

  /** Returns a method's plan if it is valid, and throws if not. */
  public static Plan require(Network network, Demand demand, Plan plan) {
    check(network, demand, plan).requireValid();
    return plan;
  }
}
