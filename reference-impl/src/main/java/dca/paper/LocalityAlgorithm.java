package dca.paper;

import dca.demand.Demand;
import dca.network.Network;
import dca.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The upper-bound algorithm of Section 3.4. For each locality size g it solves CIP_t with the cells
 * outside the localities held to their last channels, and keeps the first of the best plans.
 *
 * <p>Like the paper, it leaves the integer programs to a solver. Ours is {@link
 * dca.method.LocalitySolver}.
 */
public final class LocalityAlgorithm {
  /** The fixed part of each model's time limit in Section 3.6, in seconds. */
  public static final double SECONDS = 10;

  /**
   * What each channel between the bounds adds to that. The paper leaves it open, so it is small.
   */
  private static final double SHARE_PER_CHANNEL = 0.02;

  /**
   * I_t^g, the problem for one locality size.
   *
   * @param size g
   * @param largest the last g that is to be tried
   * @param keptCells the cells outside Z_t^g, which keep their channels
   * @param best the best plan so far, whose channels are f_max. It came from a smaller locality, so
   *     it has the kept cells on the last step's channels, whatever numbers those now bear.
   * @param lowerBound L_r
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Locality(int size, int largest, int[] keptCells, Plan best, int lowerBound) {
    /** CIP_t with the constraints Q_t^g. */
    public PrintedCip cip(Network network, Demand demand) {
      PrintedCip cip = new PrintedCip(network, demand, best.channels());
      Arrays.stream(keptCells).forEach(cell -> cip.keep(cell, best));
      return cip;
    }

    /** The model's time limit, given the fixed part of it. */
    public double seconds(double fixed) {
      return fixed * (1 + SHARE_PER_CHANNEL * (best.channels() - lowerBound));
    }
  }

  /**
   * What the algorithm returns.
   *
   * @param plan A_t, whose channels are U_ct
   * @param winner the least g that reached it
   * @param largest g_max, or the limit on g if that is less
   */
  public record Result(Plan plan, int winner, int largest) {}

  private LocalityAlgorithm() {}

  /**
   * The step after a valid plan that has no surplus.
   *
   * @param planner gives a valid plan for any demand, from which the first f_max is taken
   * @param solver gives the best valid plan that it finds for a locality
   */
  public static Result next(
      Network network,
      Plan previous,
      Demand demand,
      int maxLocality,
      Function<Demand, Plan> planner,
      Function<Locality, Plan> solver) {
    int[] changed = changedCells(previous, demand);
    if (changed.length == 0) {
      return new Result(previous, 0, 0);
    }
    int[] sizes = network.geometry().localitySizes(changed);
    int largest = Math.min(maxLocality, Arrays.stream(sizes).max().orElseThrow());
    int lowerBound = ClusterBound.of(network, demand).bound();
    Plan best = onNewChannels(previous, demand, planner);
    int winner = 0;
    for (int size = 0; size <= largest && best.channels() > lowerBound; size++) {
      Plan found =
          solver.apply(new Locality(size, largest, outside(sizes, size), best, lowerBound));
      if (found.channels() < best.channels()) {
        best = found;
        winner = size;
      }
    }
    return new Result(best, winner, largest);
  }

  /** The cells whose demand differs from what they held. */
  public static int[] changedCells(Plan previous, Demand demand) {
    return IntStream.range(0, demand.size())
        .filter(cell -> previous.channelsOf(cell).length != demand.at(cell))
        .toArray();
  }

  private static int[] outside(int[] sizes, int size) {
    return IntStream.range(0, sizes.length).filter(cell -> sizes[cell] > size).toArray();
  }

  /** A plan that every locality allows: all calls stay, and new demand gets new channels. */
  private static Plan onNewChannels(Plan previous, Demand demand, Function<Demand, Plan> planner) {
    int[] extra =
        IntStream.range(0, demand.size())
            .map(cell -> Math.max(0, demand.at(cell) - previous.channelsOf(cell).length))
            .toArray();
    List<int[]> patterns = new ArrayList<>(previous.trimmedTo(demand).patterns());
    patterns.addAll(planner.apply(Demand.of(extra)).patterns());
    return Plan.ofPatterns(demand.size(), patterns);
  }
}
