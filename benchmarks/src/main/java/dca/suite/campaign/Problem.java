package dca.suite.campaign;

import dca.demand.Demand;
import dca.demand.Layout;
import dca.demand.PaperLayouts;
import dca.formulation.Formulation;
import dca.network.Network;
import dca.network.Radio;
import dca.suite.system.Provenance;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One step of one instance, as a campaign solves it.
 *
 * @param name its name, unique in the campaign
 * @param network the cells
 * @param demand their demand
 */
public record Problem(String name, Network network, Demand demand) {
  /** The default set: corners of our layout b that grow in size, up to the whole of it at t = 5. */
  public static List<Problem> defaults() {
    Layout layout = PaperLayouts.first(2).get(1);
    return List.of(
        corner("easy-3x3", layout, 3, 3),
        corner("easy-4x4", layout, 4, 2),
        corner("medium-5x5", layout, 5, 4),
        corner("hard-7x7", layout, 7, 6));
  }

  /** The bottom left square of a layout, with the variable cells at the given demand. */
  private static Problem corner(String name, Layout layout, int side, int variableDemand) {
    int[] cells =
        IntStream.range(0, side * side)
            .map(cell -> (layout.rows() - side + cell / side) * layout.columns() + cell % side)
            .toArray();
    return new Problem(
        name,
        Network.squareGrid(side, side, Radio.PAPER),
        layout.demand(variableDemand).restrictedTo(cells));
  }

  /** A digest of the demand and every gain, so that an edited file is another problem. */
  String digest() {
    Formulation.PATTERNS.requireFits(network, demand);
    long hash = Double.doubleToLongBits(network.threshold());
    for (int at = 0; at < network.size(); at++) {
      // As floats, since the last bit of a power may differ from one machine to another.
      for (int from = 0; from < network.size(); from++) {
        hash = hash * 1_000_003 + Float.floatToIntBits((float) network.gain(at, from));
      }
    }
    return Provenance.digest(hash + " " + demand);
  }
}
