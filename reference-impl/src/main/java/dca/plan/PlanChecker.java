package dca.plan;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.internal.Graph;
import dca.network.internal.Placement;
import dca.network.internal.Stations;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Judges a plan straight from Eqs. 3 and 7, with the gains and budgets of the network's radio
 * model, under the rule of {@link Tolerance}. It shares no logic with any method.
 *
 * <p>On a grid or under a {@link dca.network.PowerLawModel}, a channel with very many holders is
 * summed by an {@link InterferenceTree} on all cores. That gives the same verdicts as the plain
 * sum, and margins within 0.005 dB. Sectors and links have a {@link StationTree}, with the same
 * verdicts and margins within 0.05 dB. On a graph, only the edges are looked at. Any other model
 * gets the plain sum.
 */
public final class PlanChecker {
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
        Violation first = violations.get(0);
        throw new InvalidPlanException("cell " + first.cell() + " " + first.detail());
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
    long[] holdings = holdings(demand, plan, violations);
    double[] worst = new double[network.size()];
    // Plans for high demand repeat a few sets of holders many times.
    Map<IntBuffer, double[]> summed = new HashMap<>();
    for (int first = 0; first < holdings.length; ) {
      int channel = (int) (holdings[first] >> Integer.SIZE);
      int[] cells = holdersFrom(holdings, first);
      first += cells.length;
      double[] quick =
          cells.length > mostForPlainSum
              ? summed.computeIfAbsent(IntBuffer.wrap(cells), unused -> quickSums(network, cells))
              : null;
      for (int place = 0; place < cells.length; place++) {
        int cell = cells[place];
        double received = quick == null ? plainSum(network, cell, cells) : quick[place];
        worst[cell] = Math.max(worst[cell], received);
        if (isOver(network, cell, cells, received)) {
          violations.add(underThreshold(cell, channel, margin(network, cell, received)));
        }
      }
    }
    Double[] margins = new Double[worst.length];
    Arrays.setAll(margins, cell -> margin(network, cell, worst[cell]));
    return new Report(List.copyOf(violations), List.of(margins));
  }

  private static double margin(Network network, int cell, double received) {
    return 10 * Math.log10(network.exactBudget(cell) / received);
  }

  /**
   * Each channel that a cell holds, with the channel in the upper half and the cell in the lower,
   * in rising order. A cell whose own list is at fault is added to the violations.
   */
  private static long[] holdings(Demand demand, Plan plan, List<Violation> violations) {
    LongStream.Builder holdings = LongStream.builder();
    for (int cell = 0; cell < plan.size(); cell++) {
      int[] listed = plan.channelsOf(cell);
      Arrays.sort(listed);
      int held = 0;
      for (int place = 0; place < listed.length; place++) {
        if (place == 0 || listed[place] != listed[place - 1]) {
          holdings.add((long) listed[place] << Integer.SIZE | cell);
          held++;
        }
      }
      if (held < listed.length) {
        violations.add(new Violation(Rule.REPEAT, cell, "lists a channel twice"));
      }
      if (held < demand.at(cell)) {
        String text = "holds %s of the %s channels it needs (Eq. 7)";
        violations.add(new Violation(Rule.DEMAND, cell, text.formatted(held, demand.at(cell))));
      }
    }
    long[] sorted = holdings.build().toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  /** The cells on the channel whose holdings begin at {@code first}. */
  private static int[] holdersFrom(long[] holdings, int first) {
    int end = first;
    while (end < holdings.length
        && holdings[end] >> Integer.SIZE == holdings[first] >> Integer.SIZE) {
      end++;
    }
    int[] cells = new int[end - first];
    Arrays.setAll(cells, place -> (int) holdings[first + place]);
    return cells;
  }

  private static boolean isOver(Network network, int cell, int[] holders, double sum) {
    double limit = Tolerance.limit(network, cell);
    if (!Tolerance.tooClose(sum, holders.length, limit)) {
      return sum > limit;
    }
    IntStream others = Arrays.stream(holders).filter(other -> other != cell);
    return Tolerance.exactlyOver(others.mapToDouble(other -> network.gain(cell, other)), limit);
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
    Graph graph = network.graph().orElse(null);
    if (graph != null) {
      // Eq. 11: a joined holder adds an infinite gain, and each other holder adds 1.
      return Arrays.stream(holders)
          .mapToDouble(
              cell ->
                  Arrays.stream(graph.neighbours(cell))
                          .anyMatch(other -> Arrays.binarySearch(holders, other) >= 0)
                      ? Double.POSITIVE_INFINITY
                      : holders.length - 1)
          .toArray();
    }
    double[] sums = new double[holders.length];
    Arrays.fill(sums, Double.NaN);
    Placement placement = network.placement().orElse(null);
    if (placement instanceof Stations stations) {
      StationTree tree = new StationTree(network, stations, holders);
      sums =
          Arrays.stream(holders)
              .parallel()
              .mapToDouble(cell -> tree.received(cell, Tolerance.limit(network, cell)))
              .toArray();
    } else if (placement != null) {
      sums =
          new InterferenceTree(placement, holders).received(cell -> Tolerance.limit(network, cell));
      markCosited(network, placement, holders, sums);
    }
    double[] known = sums;
    return IntStream.range(0, holders.length)
        .parallel()
        .mapToDouble(
            place ->
                Double.isNaN(known[place])
                    ? plainSum(network, holders[place], holders)
                    : known[place])
        .toArray();
  }

  /**
   * Sets the sum to infinity at each undecided holder that shares its spot with another. Sorting
   * brings those together, where a plain sum for each would take quadratic time.
   */
  private static void markCosited(
      Network network, Placement placement, int[] holders, double[] sums) {
    // Adding 0 turns -0 into 0.
    IntFunction<Comparator<Integer>> along =
        axis ->
            Comparator.comparingDouble(place -> placement.coordinate(holders[place], axis) + 0.0);
    Comparator<Integer> byPosition =
        along.apply(0).thenComparing(along.apply(1)).thenComparing(along.apply(2));
    List<Integer> undecided =
        IntStream.range(0, sums.length)
            .filter(place -> Double.isNaN(sums[place]))
            .boxed()
            .sorted(byPosition)
            .toList();
    for (int k = 1; k < undecided.size(); k++) {
      for (int side = 0; side < 2; side++) {
        int at = undecided.get(k - side);
        if (Double.isInfinite(network.gain(holders[at], holders[undecided.get(k - 1 + side)]))) {
          sums[at] = Double.POSITIVE_INFINITY;
        }
      }
    }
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
