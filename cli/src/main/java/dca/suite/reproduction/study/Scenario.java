package dca.suite.reproduction.study;

import dca.network.Network;
import dca.network.Radio;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.suite.common.inputs.PaperGrid;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The conditions of the paper's experiment, which {@code --vary} changes one at a time.
 *
 * @param rows the height and width of the grid
 * @param radio its propagation and threshold
 * @param probability p_v, the chance that a cell is variable
 */
public record Scenario(int rows, Radio radio, double probability) {
  /** The paper's own. */
  public static final Scenario PAPER =
      new Scenario(PaperLayouts.SIDE, Radio.PAPER, PaperLayouts.VARIABLE_SHARE);

  public boolean isPapers() {
    return equals(PAPER);
  }

  Network network() {
    return isPapers() ? PaperGrid.GRID : Network.squareGrid(rows, rows, radio);
  }

  /**
   * The layouts to judge on. Away from the paper's conditions they are only as many as the costly
   * studies take. The range of g_max by which our rule keeps a draw holds only for the paper's size
   * and share, so elsewhere any draw with a variable cell is kept.
   */
  public Layouts layouts() {
    if (rows == PAPER.rows && probability == PAPER.probability) {
      return isPapers() ? Layouts.DRAWN : new Layouts(Layouts.DRAWN.costly(), Optional.empty());
    }
    Random random = new Random(PaperLayouts.SEED);
    return new Layouts(
        Stream.generate(() -> Layout.bernoulli(rows, rows, probability, random))
            .filter(layout -> !layout.variableCells().isEmpty())
            .limit(Layouts.DRAWN.costly().size())
            .toList(),
        Optional.empty());
  }
}
