package dca.formulation;

import dca.demand.Demand;
import dca.mip.Encoding;
import dca.mip.Model;
import dca.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Covers the demand with the fewest patterns from a list. It needs no interference row, since every
 * pattern satisfies Eq. 3.
 *
 * <p>For locality 0 it also takes kept channels: each is in use whatever happens, and picks one
 * pattern from a list of its own.
 */
public final class PatternCover implements Encoding {
  private final Model model = new Model();
  private final Demand demand;
  private final List<int[]> patterns = new ArrayList<>();

  /** The model over the given patterns, each in rising order. */
  public PatternCover(Demand demand, List<int[]> free) {
    this(demand, List.of(), free);
  }

  /** The model with kept channels, which come first in a decoded plan and in the order given. */
  public PatternCover(Demand demand, List<List<int[]>> choicesOfKeptChannels, List<int[]> free) {
    this.demand = demand;
    Model.Sum[] served = Stream.generate(model::sum).limit(demand.size()).toArray(Model.Sum[]::new);
    for (List<int[]> choices : choicesOfKeptChannels) {
      Model.Sum picked = model.sum();
      choices.forEach(pattern -> picked.plus(1, addColumn(pattern, 1, served)));
      picked.exactly(1);
    }
    free.forEach(
        pattern ->
            addColumn(pattern, Arrays.stream(pattern).map(demand::at).max().orElse(0), served));
    for (int cell : demand.activeCells()) {
      served[cell].atLeast(demand.at(cell));
    }
  }

  private int addColumn(int[] pattern, int upper, Model.Sum[] served) {
    patterns.add(pattern);
    int column = model.integer("pattern_" + patterns.size(), upper, 1);
    for (int cell : pattern) {
      served[cell].plus(1, column);
    }
    return column;
  }

  /** Allows at most {@code channels} channels, so that a solver may prune by that number. */
  public void allowAtMost(int channels) {
    Model.Sum total = model.sum();
    IntStream.range(0, patterns.size()).forEach(column -> total.plus(1, column));
    total.atMost(channels);
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public double[] encode(Plan plan) {
    double[] values = new double[patterns.size()];
    for (int[] holders : plan.patterns()) {
      int column =
          IntStream.range(0, values.length)
              .filter(
                  k ->
                      Arrays.stream(holders)
                          .allMatch(cell -> Arrays.binarySearch(patterns.get(k), cell) >= 0))
              .findFirst()
              .orElseThrow();
      values[column] = Math.min(values[column] + 1, model.variables().get(column).upper());
    }
    return values;
  }

  @Override
  public Plan decode(double[] values) {
    List<int[]> chosen = new ArrayList<>();
    for (int column = 0; column < values.length; column++) {
      chosen.addAll(Collections.nCopies((int) Math.round(values[column]), patterns.get(column)));
    }
    return Plan.ofPatterns(demand.size(), chosen).trimmedTo(demand);
  }
}
