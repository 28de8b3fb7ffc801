package dca.method.exact;

import dca.demand.Demand;
import dca.formulation.LocalityZero;
import dca.method.exact.covering.CoveringProgram;
import dca.method.exact.covering.CoveringProgram.Optimum;
import dca.method.exact.covering.CoveringSimplex;
import dca.mip.Backend;
import dca.mip.Model;
import dca.network.Network;
import dca.plan.Plan;
import dca.time.Deadline;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the optimum of {@link LocalityZero} by a dive on its LP, and asks a solver only if the dive
 * misses the LP's bound. On the paper's layouts that is seldom, and the dive is many times quicker.
 *
 * <p>It reads each row as "at least". A kept channel that is then picked twice does no harm: its
 * constant cells need only the first copy, and the second is a new channel.
 */
public final class LocalityZeroDive {
  /** The LPs of one dive, with its backtracking. Past this the bound is seldom within reach. */
  private static final int MOST_LPS = 300;

  /** The patterns that a step tries to round up, the most used first. */
  private static final int BRANCHES = 3;

  /** Far more than the LP's rounding, and far less than a channel. */
  private static final double EPSILON = 1e-6;

  private final int[] required;
  private final int[][] rowsByColumn;
  private final CoveringProgram lp;
  private final Deadline deadline;
  private int lpsLeft = MOST_LPS;

  private LocalityZeroDive(Model model, Deadline deadline) {
    this.deadline = deadline;
    // The constant cells of one kept channel all have the same row.
    Set<List<Object>> seen = new HashSet<>();
    List<Model.Row> rows =
        model.rows().stream()
            .filter(row -> seen.add(List.of(IntBuffer.wrap(row.variables()), row.lower())))
            .toList();
    required = rows.stream().mapToInt(row -> (int) row.lower()).toArray();
    List<IntStream.Builder> columns =
        Stream.generate(IntStream::builder).limit(model.variables().size()).toList();
    for (int row = 0; row < rows.size(); row++) {
      for (int column : rows.get(row).variables()) {
        columns.get(column).add(row);
      }
    }
    rowsByColumn = columns.stream().map(column -> column.build().toArray()).toArray(int[][]::new);
    lp = new CoveringSimplex(required.length);
    Arrays.stream(rowsByColumn).forEach(lp::addColumn);
  }

  /** The checked optimum, unless the patterns are too many to list or the deadline comes first. */
  public static Optional<Plan> optimum(
      Network network, Plan previous, Demand demand, Backend backend, Deadline deadline) {
    return LocalityZero.build(network, previous, demand, deadline)
        .flatMap(
            locality ->
                new LocalityZeroDive(locality.model(), deadline)
                    .atBound()
                    .flatMap(locality::decode)
                    .or(() -> locality.optimum(backend, deadline)));
  }

  /** How often each pattern is used in a cover that meets the LP's bound, if the dive finds one. */
  private Optional<double[]> atBound() {
    return lp.solve(required, deadline)
        .flatMap(root -> dive(new int[rowsByColumn.length], bound(root.duals())))
        .map(uses -> Arrays.stream(uses).asDoubleStream().toArray());
  }

  /** Farley's bound, which is true for any duals, and so does not rest on the simplex method. */
  private int bound(double[] duals) {
    IntToDoubleFunction weight = row -> Math.max(0, duals[row]);
    double cap =
        Arrays.stream(rowsByColumn)
            .mapToDouble(rows -> Arrays.stream(rows).mapToDouble(weight).sum())
            .max()
            .orElse(0);
    double weighted =
        IntStream.range(0, required.length)
            .mapToDouble(row -> required[row] * weight.applyAsDouble(row))
            .sum();
    return (int) Math.ceil(weighted / cap - EPSILON);
  }

  private Optional<int[]> dive(int[] fixed, int channels) {
    int[] left = required.clone();
    for (int column = 0; column < fixed.length; column++) {
      for (int row : rowsByColumn[column]) {
        left[row] = Math.max(0, left[row] - fixed[column]);
      }
    }
    int spare = channels - Arrays.stream(fixed).sum();
    if (Arrays.stream(left).sum() == 0) {
      return Optional.of(fixed).filter(unused -> spare >= 0);
    }
    Optional<Optimum> rest = lpsLeft-- > 0 ? lp.solve(left, deadline) : Optional.empty();
    for (int[] next :
        rest.filter(optimum -> optimum.objective() <= spare + EPSILON)
            .map(optimum -> steps(fixed, optimum.values()))
            .orElse(List.of())) {
      Optional<int[]> cover = dive(next, channels);
      if (cover.isPresent()) {
        return cover;
      }
    }
    return Optional.empty();
  }

  /**
   * The ways to go on: with the LP's whole channels if it has any, and then with one pattern more.
   */
  private static List<int[]> steps(int[] fixed, double[] uses) {
    List<int[]> steps = new ArrayList<>();
    int[] whole =
        IntStream.range(0, fixed.length)
            .map(column -> fixed[column] + (int) (uses[column] + EPSILON))
            .toArray();
    if (!Arrays.equals(whole, fixed)) {
      steps.add(whole);
    }
    IntStream.range(0, fixed.length)
        .filter(column -> uses[column] > EPSILON)
        .boxed()
        .sorted(Comparator.comparingDouble(column -> -uses[column]))
        .limit(BRANCHES)
        .forEach(
            column -> {
              int[] more = fixed.clone();
              more[column]++;
              steps.add(more);
            });
    return steps;
  }
}
