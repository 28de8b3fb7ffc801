package dca.paper;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Radio;
import dca.network.SquareGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Which cells of a grid have variable demand (Type_v, Section 2). The others need one channel.
 *
 * @param rows the height in cells
 * @param columns the width in cells
 * @param variableCells the variable cells, numbered row by row from 0, in rising order
 */
public record Layout(int rows, int columns, List<Integer> variableCells) {
  /** Keeps a sorted copy of the cells. */
  public Layout {
    variableCells = variableCells.stream().sorted().toList();
  }

  /** Makes each cell variable with the given probability (Eq. 1), drawing row by row. */
  public static Layout bernoulli(int rows, int columns, double probability, Random random) {
    List<Integer> variable = new ArrayList<>();
    for (int cell = 0; cell < rows * columns; cell++) {
      if (random.nextDouble() < probability) {
        variable.add(cell);
      }
    }
    return new Layout(rows, columns, variable);
  }

  /** The variable cells, as an array. */
  public int[] variable() {
    return variableCells.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The demand when every variable cell needs {@code variableDemand} channels. */
  public Demand demand(int variableDemand) {
    int[] units = Demand.uniform(rows * columns, 1).toArray();
    variableCells.forEach(cell -> units[cell] = variableDemand);
    return Demand.of(units);
  }

  /** Linear growth: a variable cell needs t + 1 channels at step t. */
  public List<Demand> linearGrowth(int steps) {
    return IntStream.rangeClosed(1, steps).mapToObj(this::demand).toList();
  }

  /** This layout on a square grid, under {@linkplain #linearGrowth linear growth}. */
  public Instance instance(String name, int steps, Radio radio) {
    return new Instance(
        name,
        Network.squareGrid(rows, columns, radio),
        linearGrowth(steps),
        CellMap.grid(rows, columns, false));
  }

  /**
   * g_max: the least locality size that reaches every cell from the variable ones. Empty if no cell
   * is variable.
   */
  public OptionalInt maxLocality() {
    if (variableCells.isEmpty()) {
      return OptionalInt.empty();
    }

    return Arrays.stream(new SquareGrid(rows, columns, 1).localitySizes(variable())).max();
  }
}
