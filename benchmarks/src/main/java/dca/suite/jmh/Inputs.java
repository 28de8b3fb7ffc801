package dca.suite.jmh;

import dca.demand.Demand;
import dca.paper.PaperLayouts;
import dca.suite.common.inputs.PaperGrid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Hands out many different inputs in turn, so that no branch predictor can learn one. */
final class Inputs<T> {
  private final List<T> all;
  private int next;

  Inputs(List<T> all) {
    this.all = all;
  }

  /**
   * Every step of the first {@code layouts} layouts, shuffled so that any stretch of them is a fair
   * sample.
   */
  static List<Demand> growthSteps(int layouts) {
    List<Demand> steps = new ArrayList<>(PaperGrid.growthSteps(PaperLayouts.first(layouts)));
    Collections.shuffle(steps, new Random(PaperLayouts.SEED));
    return steps;
  }

  T next() {
    next = (next + 1) % all.size();
    return all.get(next);
  }
}
