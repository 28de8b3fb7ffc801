package dca.simulation.internal;

import dca.demand.Demand;
import dca.formulation.pattern.Effort;
import dca.method.search.MoveTree;
import dca.method.search.Shuffle;
import dca.method.search.Spectrum;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Calls keep their channels, and are never cut off. A waiting call takes the lowest channel that
 * admits it. Failing that, {@link MoveTree} looks for the fewest other calls to move, up to {@code
 * moves}.
 */
record OnlineAssigner(int moves, SplittableRandom random) implements IncrementalAssigner {
  /**
   * The search nodes allowed for one call. On the paper's grid, every search for two moves finishes
   * within them.
   */
  private static final long NODES = 20_000;

  @Override
  public void serve(Spectrum spectrum, Demand demand) {
    int[] wanted = new int[demand.size()];
    Arrays.setAll(wanted, spectrum::held);
    MoveTree tree = new MoveTree(spectrum, wanted);
    // Calls of one step come in no order, and a fixed one would favour some cells.
    for (int cell : Shuffle.of(spectrum.waiting(demand), random)) {
      wanted[cell]++;
      Effort effort = new Effort(NODES, Deadline.never());
      boolean placed = spectrum.addToLowest(cell);
      for (int allowed = 1; !placed && allowed <= moves && effort.spend(1); allowed++) {
        placed = tree.place(new int[] {cell}, allowed, spectrum.size(), effort);
      }
      wanted[cell] = spectrum.held(cell);
    }
  }
}
