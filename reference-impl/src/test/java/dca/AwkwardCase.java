package dca;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * A seeded network of 5 to 12 cells, of a kind that strains a solver's tolerances, with its answers
 * by brute force. Those use no code of any method or checker.
 *
 * @param optimum the fewest channels
 * @param maxReuse the most cells that can share a channel
 */
public record AwkwardCase(
    int seed, Kind kind, Network network, Demand demand, int optimum, int maxReuse) {
  /** The seeds take these in turn. */
  public enum Kind {
    /** Whole-dB gains, many exactly at the budget, beside others up to 120 dB weaker. */
    WHOLE_DB,
    /** Gains spread evenly over the logarithm, from 1e-12 to 1e3 times the budget. */
    WIDE_RANGE,
    /** Halves, thirds and quarters of the budget, beside powers of ten that tip their sums over. */
    NEAR_TIES,
    /** Gains near the budget, a quarter of which are replaced by very weak ones. */
    WEAK_INTERFERERS,
    /** Sites in two towns, hundreds of cell spacings apart. */
    DISTANT_TOWNS,
    /** Sites of which some share a position, so that their gains are infinite. */
    CO_SITED
  }

  /** The documented tolerance of 1e-9, with the sums that meet it exactly counted in. */
  public static final double TOLERANCE = 1.0001e-9;

  private static final double[] FRACTIONS = {1, 0.5, 0.5, 1.0 / 3, 0.333333, 0.25, 0.25, 500};

  public static AwkwardCase of(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Kind kind = Kind.values()[seed % Kind.values().length];
    int size = random.nextInt(5, 13);
    Network network = network(kind, size, random);
    int most = size > 9 ? 2 : 3;
    boolean uniform = random.nextInt(3) == 0;
    Demand demand =
        Demand.of(
            IntStream.range(0, size).map(cell -> uniform ? 1 : random.nextInt(most + 1)).toArray());
    int[] sets = maximalSets(network);
    return new AwkwardCase(
        seed,
        kind,
        network,
        demand,
        Fixtures.fewest(demand, sets, new HashMap<>()),
        Arrays.stream(sets).map(Integer::bitCount).max().orElseThrow());
  }

  private static Network network(Kind kind, int size, SplittableRandom random) {
    return switch (kind) {
      case WHOLE_DB ->
          matrix(
              size,
              Radio.ofDecibels(-60),
              Radio.ofDecibels(18),
              () ->
                  Radio.ofDecibels(
                      switch (random.nextInt(4)) {
                        case 0 -> -78;
                        case 1 -> -random.nextInt(120, 199);
                        default -> -random.nextInt(76, 88);
                      }));
      case WIDE_RANGE -> matrix(size, 1, 1, () -> Math.pow(10, random.nextDouble(-12, 3)));
      case NEAR_TIES ->
          matrix(
              size,
              1,
              1,
              () ->
                  random.nextInt(5) < 2
                      ? Math.pow(10, -random.nextInt(4, 13))
                      : FRACTIONS[random.nextInt(FRACTIONS.length)]);
      case WEAK_INTERFERERS ->
          matrix(
              size,
              10,
              10,
              () ->
                  Radio.ofDecibels(
                      random.nextInt(4) == 0
                          ? random.nextDouble(-80, -40)
                          : random.nextDouble(-8, 2)));
      case DISTANT_TOWNS, CO_SITED -> sites(size, kind == Kind.CO_SITED, random);
    };
  }

  private static Network matrix(int size, double own, double threshold, DoubleSupplier gain) {
    double[][] gains = new double[size][size];
    for (int at = 0; at < size; at++) {
      Arrays.setAll(gains[at], from -> gain.getAsDouble());
      gains[at][at] = own;
    }
    return Network.ofGains(gains, threshold);
  }

  private static Network sites(int size, boolean coSited, SplittableRandom random) {
    double apart = coSited ? 4 : random.nextDouble(50, 3000);
    List<Site> sites = new ArrayList<>();
    while (sites.size() < size) {
      double town = random.nextInt(4) == 0 ? apart : 0;
      Point place =
          coSited && !sites.isEmpty() && random.nextInt(3) == 0
              ? sites.get(random.nextInt(sites.size())).position()
              : new Point(town + random.nextDouble(4.5), random.nextDouble(4.5), 0);
      sites.add(new Site(place, 1, 3.5));
    }
    return Network.ofSites(sites, Radio.PAPER);
  }

  /** The sets, as bit masks, that satisfy Eq. 3 and that no further cell can join. */
  private static int[] maximalSets(Network network) {
    boolean[] allowed = new boolean[1 << network.size()];
    for (int set = 0; set < allowed.length; set++) {
      allowed[set] = Fixtures.satisfiesEq10(network, set, TOLERANCE);
    }
    return IntStream.range(1, allowed.length)
        .filter(set -> allowed[set])
        .filter(
            set ->
                Arrays.stream(Fixtures.cellsOf(~set & (allowed.length - 1)))
                    .noneMatch(cell -> allowed[set | 1 << cell]))
        .toArray();
  }

  @Override
  public String toString() {
    return "seed " + seed + " (" + kind + ", " + network.size() + " cells)";
  }
}
