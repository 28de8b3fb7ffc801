package dca.suite.jmh;

import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.formulation.LocalityZero;
import dca.mip.Model;
import dca.network.Network;
import dca.paper.MaxReuse;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.paper.Tiling;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.suite.common.inputs.PaperGrid;
import dca.time.Deadline;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The models that the building and solving harnesses share, each for all nine layouts. */
final class Models {
  private static final int VARIABLE_DEMAND = 3;

  private Models() {}

  /** Ways to build the model of a name. What is not part of building is done here, once. */
  static List<Supplier<Model>> named(String name) {
    // CIP′ has no demand, so there is only one.
    return PaperLayouts.first(name.equals("max-reuse") ? 1 : 9).stream()
        .map(layout -> builder(name, layout.demand(VARIABLE_DEMAND)))
        .toList();
  }

  private static Supplier<Model> builder(String name, Demand demand) {
    Network grid = PaperGrid.GRID;
    return switch (name) {
      case "max-reuse" -> () -> MaxReuse.model(grid);
      case "locality-0" -> {
        Plan tiling = Tiling.of(grid).orElseThrow();
        yield () ->
            LocalityZero.build(grid, tiling, demand, Deadline.never()).orElseThrow().model();
      }
      case "window" -> {
        int[] window =
            Collections.max(grid.geometry().windows(), Comparator.comparingInt(demand::total));
        // As printed, its symmetry keeps some back ends busy for minutes.
        yield compact(
            Formulation.STRENGTHENED, grid.restrictedTo(window), demand.restrictedTo(window));
      }
      default -> compact(Formulation.valueOf(name.toUpperCase(Locale.ROOT)), grid, demand);
    };
  }

  private static Supplier<Model> compact(Formulation formulation, Network network, Demand demand) {
    int channels = new TunedHeuristic(network, Policy.MEDIAN).plan(demand).channels();
    return () -> formulation.build(network, demand, channels).model();
  }
}
