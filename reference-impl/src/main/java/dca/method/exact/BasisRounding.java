package dca.method.exact;

import dca.demand.Demand;
import dca.method.exact.covering.ColumnGeneration.Use;
import dca.plan.Plan;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * Rounds the covering LP exactly when demand is high and the bound leaves almost no room.
 *
 * <p>An LP solution uses one pattern for each cell, its basis, a fractional number of times each.
 * Adding one channel of some other pattern shifts those counts by a fixed vector. We look for three
 * patterns whose shifts cancel every fractional part at once. Fractional parts add modulo 1, so a
 * random projection makes that a lookup among numbers. High demand keeps the counts from going
 * negative.
 *
 * <p>It may find nothing, and works in floating point, so its plan needs checking. This is Gomory's
 * group relaxation (Linear Algebra and its Applications 2, 1969). It costs O(cells³) for the basis
 * and a lookup for each pair of patterns.
 */
final class BasisRounding {
  /** The patterns sampled. Their pairs are looked up, so this allows a few million lookups. */
  private static final int MAX_COLUMNS = 3000;

  /** The most matches tested, since they are endless where many shifts share a key. */
  private static final int MAX_TRIALS = 100_000;

  /** A count this near a whole number is one, but for rounding in the inverse. */
  private static final double EPSILON = 1e-6;

  /** A projection is a fraction in a long, so sums wrap modulo 1. These low bits are noise. */
  private static final int NOISE_BITS = 34;

  private final Demand demand;
  private final List<double[]> basis;
  private final RealMatrix inverse;
  private final long[] direction;

  private BasisRounding(Demand demand, List<double[]> basis, SplittableRandom random) {
    this.demand = demand;
    this.basis = basis;
    inverse =
        MatrixUtils.inverse(
            MatrixUtils.createRealMatrix(basis.toArray(double[][]::new)).transpose());
    direction = random.longs(basis.size(), 1, 64).toArray();
  }

  /** A plan with no more channels than the shortlist's, if one lies that near the LP's solution. */
  static Optional<Plan> round(
      Demand demand,
      List<Use> uses,
      Shortlist shortlist,
      SplittableRandom random,
      Deadline deadline) {
    List<double[]> others = new ArrayList<>();
    random
        .ints(
            Math.min(MAX_COLUMNS, 2 * shortlist.patterns().size()),
            0,
            Math.max(1, shortlist.patterns().size()))
        .distinct()
        .forEach(index -> others.add(column(demand, shortlist.patterns().get(index).cells(), 1)));
    double[] served = new double[demand.size()];
    uses.forEach(
        use ->
            Arrays.stream(use.pattern().cells()).forEach(cell -> served[cell] += use.channels()));
    // A cell served beyond its demand has a basic surplus: a column of −1 that is no channel.
    List<double[]> surplus =
        IntStream.range(0, demand.size())
            .mapToObj(cell -> column(demand, new int[] {cell}, -1))
            .toList();
    List<double[]> basis =
        independent(
            Stream.of(
                    uses.stream().map(use -> column(demand, use.pattern().cells(), 1)),
                    IntStream.range(0, demand.size())
                        .filter(cell -> served[cell] > demand.at(cell) + EPSILON)
                        .mapToObj(surplus::get),
                    others.stream(),
                    surplus.stream())
                .flatMap(Function.identity())
                .toList());
    others.addAll(surplus);
    others.add(new double[demand.size()]);
    return new BasisRounding(demand, basis, random).search(others, shortlist.channels(), deadline);
  }

  private static double[] column(Demand demand, int[] cells, double value) {
    double[] column = new double[demand.size()];
    for (int cell : cells) {
      column[cell] = value;
    }
    return column;
  }

  /** The columns that no earlier columns span, found by Gram-Schmidt orthogonalisation. */
  private static List<double[]> independent(List<double[]> columns) {
    List<double[]> kept = new ArrayList<>();
    List<RealVector> axes = new ArrayList<>();
    for (int k = 0; k < columns.size() && kept.size() < columns.get(k).length; k++) {
      RealVector rest = MatrixUtils.createRealVector(columns.get(k));
      for (RealVector axis : axes) {
        rest.combineToSelf(1, -rest.dotProduct(axis), axis);
      }
      if (rest.getNorm() > EPSILON) {
        kept.add(columns.get(k));
        axes.add(rest.unitVector());
      }
    }
    return kept;
  }

  private long project(double[] counts) {
    long sum = 0;
    for (int k = 0; k < counts.length; k++) {
      sum += direction[k] * ((long) Math.scalb(counts[k] - Math.floor(counts[k]), 62) << 2);
    }
    return sum;
  }

  private static int key(long projection) {
    return (int) ((projection + (1L << (NOISE_BITS - 1))) >>> NOISE_BITS);
  }

  private Optional<Plan> search(List<double[]> columns, int channels, Deadline deadline) {
    double[] start = inverse.operate(Arrays.stream(demand.toArray()).asDoubleStream().toArray());
    double[][] shifts = columns.stream().map(inverse::operate).toArray(double[][]::new);
    long[] projected = Arrays.stream(shifts).mapToLong(this::project).toArray();
    Map<Integer, List<Integer>> byKey =
        IntStream.range(0, shifts.length)
            .boxed()
            .collect(Collectors.groupingBy(k -> key(projected[k])));
    long wanted = project(start);
    int trials = 0;
    for (int a = shifts.length - 1; a >= 0 && trials < MAX_TRIALS && !deadline.expired(); a--) {
      for (int b = a; b >= 0 && trials < MAX_TRIALS; b--) {
        for (int c : byKey.getOrDefault(key(wanted - projected[a] - projected[b]), List.of())) {
          trials++;
          int[] counts = wholeCounts(start, shifts[a], shifts[b], shifts[c]);
          Plan plan =
              counts == null
                  ? null
                  : plan(counts, List.of(columns.get(a), columns.get(b), columns.get(c)));
          if (plan != null && plan.channels() <= channels) {
            return Optional.of(plan);
          }
          // Building a plan costs far more than testing counts.
          trials += plan == null ? 0 : MAX_TRIALS / 100;
        }
      }
    }
    return Optional.empty();
  }

  /** The basic counts after three shifts, if all are whole and none is negative. */
  private static int @Nullable [] wholeCounts(double[] start, double[] a, double[] b, double[] c) {
    int[] counts = new int[start.length];
    for (int k = 0; k < counts.length; k++) {
      double count = start[k] - a[k] - b[k] - c[k];
      counts[k] = (int) Math.round(count);
      if (counts[k] < 0 || Math.abs(count - counts[k]) > EPSILON) {
        return null;
      }
    }
    return counts;
  }

  private Plan plan(int[] counts, List<double[]> added) {
    List<double[]> used = new ArrayList<>(added);
    IntStream.range(0, counts.length)
        .forEach(k -> used.addAll(Collections.nCopies(counts[k], basis.get(k))));
    return Plan.ofPatterns(
            demand.size(),
            used.stream()
                .map(
                    column ->
                        IntStream.range(0, column.length)
                            .filter(cell -> column[cell] > 0)
                            .toArray())
                .toList())
        .trimmedTo(demand);
  }
}
