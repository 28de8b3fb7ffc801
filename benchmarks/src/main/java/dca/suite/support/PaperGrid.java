package dca.suite.support;

import dca.demand.PaperLayouts;
import dca.network.Network;
import dca.network.Radio;

/** The paper's 7×7 network. */
public final class PaperGrid {
  /** At B2, the threshold of most of the paper. */
  public static final Network GRID = at(Radio.B2);

  private PaperGrid() {}

  /** At any threshold. */
  public static Network at(double threshold) {
    return Network.squareGrid(
        PaperLayouts.SIDE, PaperLayouts.SIDE, Radio.PAPER.withThreshold(threshold));
  }
}
