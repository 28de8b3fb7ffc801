package dca.method.search;

import dca.demand.Demand;
import dca.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Proves the calls of a {@link NearAssignment} within their budgets under the full Eq. 3, and makes
 * any call that it cannot prove wait again.
 *
 * <p>It keeps a proven bound on what each call receives. Later it adds only what the channel's
 * newcomers send, and sums the whole channel again only where that does not decide.
 */
final class FullSumAudit {
  /** The first channels leave at least this share of each budget to near holders. */
  private static final double NEAR_SHARE = 0.5;

  /** This many neighbouring cells share a first background, since the audit corrects it. */
  private static final int CELLS_PER_SAMPLE = 8;

  private final Network network;
  private final NearAssignment assignment;
  private final boolean parallel;

  /** Each channel's state at its last audit. */
  private final List<Proven> proven = new ArrayList<>();

  private final boolean[] heard;

  /**
   * A channel at its last audit. Each bound still holds if holders have only left since.
   *
   * @param holders in rising order
   * @param bounds on what each receives
   */
  private record Proven(int[] holders, double[] bounds) {
    /** Infinite for a newcomer. */
    double boundOf(int cell) {
      int place = Arrays.binarySearch(holders, cell);
      return place < 0 ? Double.POSITIVE_INFINITY : bounds[place];
    }
  }

  FullSumAudit(Network network, NearAssignment assignment, boolean parallel) {
    this.network = network;
    this.assignment = assignment;
    this.parallel = parallel;
    heard = new boolean[network.size()];
  }

  /**
   * Sets each background as if all calls were spread evenly over the channels, and returns their
   * number: {@code least}, or more if the backgrounds would leave too little to near holders.
   */
  int spreadEvenly(Demand demand, int least) {
    int[] cells = Arrays.stream(assignment.order).filter(cell -> demand.at(cell) > 0).toArray();
    BarnesHutTree tree = new BarnesHutTree(network, cells, demand::at);
    int[] samples =
        IntStream.range(0, cells.length)
            .filter(k -> k % CELLS_PER_SAMPLE == 0)
            .map(k -> cells[k])
            .toArray();
    // The sum is of all channels, so it may be as many times coarser.
    double[] shares =
        placesOf(samples)
            .mapToDouble(
                k ->
                    tree.at(samples[k], least * BarnesHutTree.COARSE).far()
                        / network.budget(samples[k]))
            .toArray();
    double needed = Arrays.stream(shares).max().orElse(0) / (1 - NEAR_SHARE);
    int count = (int) Math.max(least, Math.min(demand.total(), Math.ceil(needed)));
    placesOf(cells)
        .forEach(
            k ->
                assignment.expect(
                    cells[k], shares[k / CELLS_PER_SAMPLE] / count * network.budget(cells[k])));
    return count;
  }

  /** Audits the first {@code channels} channels. True means that all are valid as they stood. */
  boolean run(int channels) {
    boolean valid = true;
    List<int[]> holders = assignment.holders(channels);
    while (proven.size() < channels) {
      proven.add(new Proven(new int[0], new double[0]));
    }
    for (int channel = 0; channel < channels; channel++) {
      Proven now = new Proven(holders.get(channel), bounds(channel, holders.get(channel)));
      proven.set(channel, now);
      int[] over =
          IntStream.range(0, now.holders().length)
              .filter(place -> now.bounds()[place] > network.budget(now.holders()[place]))
              .toArray();
      // Where most are over, the channel as a whole is too full, and half of them are enough.
      int stride = 2 * over.length > now.holders().length ? 2 : 1;
      for (int k = 0; k < over.length; k += stride) {
        assignment.unassign(now.holders()[over[k]], channel);
        valid = false;
      }
    }
    return valid;
  }

  private double[] bounds(int channel, int[] holders) {
    Proven before = proven.get(channel);
    int[] newcomers =
        Arrays.stream(holders)
            .filter(cell -> Arrays.binarySearch(before.holders(), cell) < 0)
            .toArray();
    BarnesHutTree added = new BarnesHutTree(network, newcomers, cell -> 1);
    double[] bounds =
        placesOf(holders)
            .mapToDouble(
                place -> {
                  int cell = holders[place];
                  double bound = before.boundOf(cell);
                  return bound > network.budget(cell)
                      ? bound
                      : bound + added.at(cell, BarnesHutTree.COARSE).most();
                })
            .toArray();
    int[] open =
        placesOf(holders).filter(place -> bounds[place] > network.budget(holders[place])).toArray();
    if (open.length > 0) {
      BarnesHutTree all =
          newcomers.length == holders.length
              ? added
              : new BarnesHutTree(network, holders, cell -> 1);
      placesOf(open).forEach(k -> bounds[open[k]] = readAfresh(all, holders[open[k]], channel));
    }
    return bounds;
  }

  private double readAfresh(BarnesHutTree tree, int cell, int channel) {
    BarnesHutTree.Reading reading = tree.deciding(cell);
    assignment.correct(cell, assignment.callOn(cell, channel), reading.estimate());
    if (heard[cell]) {
      assignment.expectAtLeast(cell, reading.far());
    } else {
      assignment.expect(cell, reading.far());
    }
    heard[cell] = true;
    return reading.most();
  }

  /** Gives a closed channel's number to the last channel, as {@link NearAssignment#close} does. */
  void close(int channel, int last) {
    proven.set(channel, proven.get(last));
    proven.remove(last);
  }

  private IntStream placesOf(int[] values) {
    IntStream places = IntStream.range(0, values.length);
    return parallel ? places.parallel() : places;
  }
}
