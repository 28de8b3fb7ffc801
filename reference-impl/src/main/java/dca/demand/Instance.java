package dca.demand;

import dca.network.CellMap;
import dca.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A network with its demand over time.
 *
 * @param name what to call it
 * @param network the cells and their gains
 * @param steps the demand at t = 0, 1, …
 * @param map how to show the cells
 * @param assumptions what was chosen and left out in reading it
 */
public record Instance(
    String name, Network network, List<Demand> steps, CellMap map, Assumptions assumptions) {
  /** Refuses an instance with no step, or with demand for another number of cells. */
  public Instance {
    steps = List.copyOf(steps);
    if (steps.isEmpty() || steps.stream().anyMatch(demand -> demand.size() != network.size())) {
      throw new IllegalArgumentException(
          "an instance needs a step or more, each with a demand for every cell");
    }
  }

  /** An instance with no assumptions. */
  public Instance(String name, Network network, List<Demand> steps, CellMap map) {
    this(name, network, steps, map, Assumptions.NONE);
  }

  /**
   * The cells that a simulation treats as variable: those whose demand changes between steps;
   * failing that, those above the least positive demand; failing that, all with any demand.
   */
  public int[] variableCells() {
    Demand first = steps.get(0);
    int least = Arrays.stream(first.activeCells()).map(first::at).min().orElse(0);
    return Stream.<IntPredicate>of(
            cell -> steps.stream().anyMatch(step -> step.at(cell) != first.at(cell)),
            cell -> first.at(cell) > least,
            cell -> first.at(cell) > 0)
        .map(rule -> IntStream.range(0, first.size()).filter(rule).toArray())
        .filter(cells -> cells.length > 0)
        .findFirst()
        .orElse(new int[0]);
  }
}
