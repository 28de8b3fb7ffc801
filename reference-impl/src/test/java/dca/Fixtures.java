package dca;

import dca.demand.Demand;
import dca.method.ChannelAssigner;
import dca.method.SearchAssigner;
import dca.mip.Backend;
import dca.mip.highs.HighsBackend;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.PaperLayouts;
import dca.plan.Certificate;
import dca.plan.CertificateChecker;
import dca.plan.LowerBound;
import dca.plan.SearchProof;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Networks and oracles that the tests share. The oracles use no code of any method. */
public final class Fixtures {
  public static final Network GRID = Network.squareGrid(7, 7, Radio.PAPER);
  public static final Network STRICT_GRID =
      Network.squareGrid(7, 7, Radio.PAPER.withThreshold(Radio.B3));
  public static final Backend HIGHS = new HighsBackend();
  public static final Demand ONES = Demand.uniform(49, 1);

  private Fixtures() {}

  /** A step of one of our layouts. */
  public static Demand step(char layout, int step) {
    return PaperLayouts.first(9).get(layout - 'a').demand(step + 1);
  }

  /** Asymmetric gains, from negligible to conflicting, with a different budget in each cell. */
  public static Network randomNetwork(Random random, int size) {
    double[][] gains = new double[size][size];
    for (int at = 0; at < size; at++) {
      for (int from = 0; from < size; from++) {
        gains[at][from] =
            at == from ? 8 + 6 * random.nextDouble() : 1.2 * Math.pow(random.nextDouble(), 2);
      }
    }
    return Network.ofGains(gains, 10);
  }

  public static Demand randomDemand(Random random, int size, int most) {
    return Demand.of(random.ints(size, 0, most + 1).toArray());
  }

  public static int[] cellsOf(int set) {
    return IntStream.range(0, 31).filter(cell -> (set >> cell & 1) == 1).toArray();
  }

  /** Eq. 10, as printed, for every cell of a set. */
  public static boolean satisfiesEq10(Network network, int set) {
    return satisfiesEq10(network, set, 0);
  }

  public static boolean satisfiesEq10(Network network, int set, double tolerance) {
    return Arrays.stream(cellsOf(set))
        .allMatch(
            at ->
                network.gain(at, at) * (1 + tolerance)
                    >= network.threshold()
                        * Arrays.stream(cellsOf(set & ~(1 << at)))
                            .mapToDouble(from -> network.gain(at, from))
                            .sum());
  }

  public static int bruteForce(Network network, Demand demand) {
    return bruteForce(demand, set -> satisfiesEq10(network, set));
  }

  /** The fewest allowed sets that cover a demand, by trying them all. */
  public static int bruteForce(Demand demand, IntPredicate allowed) {
    return fewest(
        demand, IntStream.range(1, 1 << demand.size()).filter(allowed).toArray(), new HashMap<>());
  }

  static int fewest(Demand left, int[] sets, Map<Demand, Integer> known) {
    if (left.total() == 0) {
      return 0;
    }
    if (!known.containsKey(left)) {
      int first = left.activeCells()[0];
      known.put(
          left,
          1
              + Arrays.stream(sets)
                  .filter(set -> (set >> first & 1) == 1)
                  .map(
                      set ->
                          fewest(
                              Demand.of(
                                  IntStream.range(0, left.size())
                                      .map(cell -> Math.max(0, left.at(cell) - (set >> cell & 1)))
                                      .toArray()),
                              sets,
                              known))
                  .min()
                  .orElseThrow());
    }
    return known.get(left);
  }

  public static boolean sound(Network network, Demand demand, Certificate certificate) {
    return CertificateChecker.check(network, demand, certificate, Deadline.never()).verdict()
        == CertificateChecker.Verdict.SOUND;
  }

  public static boolean sound(Network network, Demand demand, SearchProof proof) {
    return CertificateChecker.check(network, demand, proof, Deadline.never()).verdict()
        == CertificateChecker.Verdict.SOUND;
  }

  /** Whether the checker confirms each proof that a bound carries. */
  public static boolean sound(Network network, Demand demand, LowerBound bound) {
    return sound(network, demand, bound.certificate())
        && bound.search().stream().allMatch(proof -> sound(network, demand, proof));
  }

  /** Mycielski's graphs: no triangle, and a chromatic number well above the LP bound. */
  public static Network mycielski(int chromaticNumber) {
    List<int[]> edges = new ArrayList<>(List.of(new int[] {0, 1}));
    int size = 2;
    for (int round = 2; round < chromaticNumber; round++) {
      for (int[] edge : List.copyOf(edges)) {
        edges.add(new int[] {edge[0], size + edge[1]});
        edges.add(new int[] {edge[1], size + edge[0]});
      }
      for (int copy = size; copy < 2 * size; copy++) {
        edges.add(new int[] {copy, 2 * size});
      }
      size = 2 * size + 1;
    }
    return Network.ofGraph(
        size,
        (a, b) ->
            edges.stream()
                .anyMatch(
                    edge -> (edge[0] == a && edge[1] == b) || (edge[0] == b && edge[1] == a)));
  }

  /** The seeded search, with no limit but its iterations. */
  public static Solution search(Network network, Demand demand, long iterations, long seed) {
    return new SearchAssigner(Double.POSITIVE_INFINITY, iterations, seed)
        .assign(ChannelAssigner.Request.of(network, demand, Deadline.never()))
        .solution();
  }
}
