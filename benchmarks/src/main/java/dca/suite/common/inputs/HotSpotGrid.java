package dca.suite.common.inputs;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A square grid with a fifth of its cells at a higher demand, written like 20x20@6.
 *
 * @param side the grid's side
 * @param demand the demand of the busy cells
 */
public record HotSpotGrid(int side, int demand) {
  /** The cells in all of {@link #manyDemands} together. */
  private static final int CELLS_IN_MANY = 10_000;

  /** Reads a name such as 20x20@6. */
  public static HotSpotGrid named(String name) {
    return new HotSpotGrid(
        Integer.parseInt(name.split("x", -1)[0]), Integer.parseInt(name.split("@", -1)[1]));
  }

  /** The network, under the paper's radio settings. */
  public Network network() {
    return Network.squareGrid(side, side, Radio.PAPER);
  }

  /** More demands than a branch predictor can learn. A larger grid needs fewer of them. */
  public List<Demand> manyDemands() {
    return demands(Math.max(1, CELLS_IN_MANY / side / side));
  }

  /** The demand that {@code dca generate} draws for each seed from 1 on. */
  public List<Demand> demands(int seeds) {
    return IntStream.rangeClosed(1, seeds)
        .mapToObj(
            seed ->
                Layout.bernoulli(side, side, PaperLayouts.VARIABLE_SHARE, new Random(seed))
                    .demand(demand))
        .toList();
  }
}
