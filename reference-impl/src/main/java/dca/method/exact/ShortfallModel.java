package dca.method.exact;

import dca.demand.Demand;
import dca.mip.Model;
import dca.plan.Plan;
import dca.plan.internal.ReusePattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The integer program that leaves the fewest calls unserved with C patterns from a list. */
final class ShortfallModel {
  private final Model model = new Model();
  private final Demand demand;
  private final List<ReusePattern> patterns;

  /** A model that leaves at most {@code mostUnserved} calls out, which lets a solver prune. */
  ShortfallModel(Demand demand, List<ReusePattern> patterns, int channels, int mostUnserved) {
    this.demand = demand;
    this.patterns = patterns;
    Model.Sum[] served = Stream.generate(model::sum).limit(demand.size()).toArray(Model.Sum[]::new);
    Model.Sum used = model.sum();
    for (int k = 0; k < patterns.size(); k++) {
      int column = model.integer("pattern_" + k, channels, 0);
      used.plus(1, column);
      Arrays.stream(patterns.get(k).cells()).forEach(cell -> served[cell].plus(1, column));
    }
    used.atMost(channels);
    Model.Sum unserved = model.sum();
    for (int cell : demand.activeCells()) {
      int column = model.integer("unserved_" + cell, demand.at(cell), 1);
      unserved.plus(1, column);
      served[cell].plus(1, column).atLeast(demand.at(cell));
    }
    unserved.atMost(mostUnserved);
  }

  Model model() {
    return model;
  }

  Plan decode(double[] values) {
    List<ReusePattern> chosen = new ArrayList<>();
    for (int k = 0; k < patterns.size(); k++) {
      chosen.addAll(Collections.nCopies((int) Math.round(values[k]), patterns.get(k)));
    }
    return ReusePattern.toPlan(chosen, demand);
  }
}
