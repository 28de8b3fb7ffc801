package dca.paper;

import dca.mip.Model;
import dca.network.Network;
import java.util.stream.IntStream;

/** CIP′ (Section 3.6.1): one channel, given to as many cells as Eq. 9 allows. */
public final class MaxReuse {
  private MaxReuse() {}

  /** The model. Variable i says whether cell i holds the channel; it minimises minus their sum. */
  public static Model model(Network network) {

    Model model = new Model();
    PrintedCip.addInterferenceRows(
        model,
        network,
        IntStream.range(0, network.size())
            .map(cell -> model.binary("holds_" + (cell + 1), -1))
            .toArray());
    return model;
  }
}
