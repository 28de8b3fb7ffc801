package dca.suite.common.inputs;

import dca.method.search.Shuffle;
import dca.mip.Model;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A model with its rows and columns in a random order. That changes nothing but a solver's luck, so
 * it shows how much of a time is luck, even for a solver that takes no seed.
 */
public final class ShuffledModel {
  private final Model model = new Model();

  /** Each original column's new index. */
  private final int[] places;

  /** The seed sets the order. */
  public ShuffledModel(Model original, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    places = new int[original.variables().size()];
    for (int index : Shuffle.of(IntStream.range(0, places.length).toArray(), random)) {
      Model.Variable column = original.variables().get(index);
      places[index] = model.integer(column.name(), column.upper(), column.cost());
      if (column.lower() == column.upper()) {
        model.fix(places[index], column.lower());
      }
    }
    for (int index : Shuffle.of(IntStream.range(0, original.rows().size()).toArray(), random)) {
      add(original.rows().get(index));
    }
  }

  private void add(Model.Row row) {
    Model.Sum sum = model.sum();
    for (int k = 0; k < row.variables().length; k++) {
      sum.plus(row.coefficients()[k], places[row.variables()[k]]);
    }
    switch (row.sense()) {
      case AT_MOST -> sum.atMost(row.rightSide());
      case AT_LEAST -> sum.atLeast(row.rightSide());
      default -> sum.exactly(row.rightSide());
    }
  }

  /** The model in its new order. */
  public Model model() {
    return model;
  }

  /** Values of the original's columns, in this model's order. */
  public double[] shuffled(double[] values) {
    double[] result = new double[values.length];
    IntStream.range(0, values.length).forEach(index -> result[places[index]] = values[index]);
    return result;
  }

  /** Values of this model's columns, in the original's order. */
  public double[] restored(double[] values) {
    return Arrays.stream(places).mapToDouble(place -> values[place]).toArray();
  }
}
