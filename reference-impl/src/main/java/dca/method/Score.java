package dca.method;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * How a method did in an {@link Experiment}. Each total is over the instances that it finished, and
 * each comparison is with the others' plans for those same instances.
 *
 * @param rows one for each instance
 */
public record Score(List<Row> rows) {
  /**
   * One instance.
   *
   * @param attempt what the method made of it
   * @param heuristic the channels of the paper's heuristic, summed over the steps
   * @param optima each step's fewest channels, where those were proven in time
   */
  public record Row(Attempt attempt, int heuristic, List<OptionalInt> optima) {}

  /**
   * The channels that a method needs beyond the heuristic's, as a share of those.
   *
   * @param share over the instances planned; below 0 if it needs fewer
   * @param low the lower end of a 95% interval for instances of that kind; NaN with under two
   * @param high the upper end
   */
  public record Excess(double share, double low, double high) {}

  private Stream<Row> finishedRows() {
    return rows.stream().filter(row -> row.attempt().finished());
  }

  /** The instances for which it gave checked plans. */
  public int finished() {
    return (int) finishedRows().count();
  }

  /** Whether any of its plans failed the checker. */
  public boolean invalid() {
    return rows.stream()
        .flatMap(row -> row.attempt().failure().stream())
        .anyMatch(Attempt.Failure::invalid);
  }

  /** The channels, summed over all steps. */
  public long channels() {
    return finishedRows().mapToLong(row -> row.attempt().channels()).sum();
  }

  /** The calls that change channel. */
  public long reassignments() {
    return finishedRows().mapToLong(row -> row.attempt().reassignments()).sum();
  }

  /** The mean of the instances' reuse rates. */
  public double reuse() {
    return finishedRows().mapToDouble(row -> row.attempt().reuse()).average().orElse(Double.NaN);
  }

  /** Its channels beyond the optimum's, as a share of those, at the steps with a proven optimum. */
  public double gap() {
    double own = 0;
    double optimum = 0;
    for (Row row : finishedRows().toList()) {
      for (int step = 0; step < row.optima().size(); step++) {
        if (row.optima().get(step).isPresent()) {
          own += row.attempt().plans().get(step).channels();
          optimum += row.optima().get(step).getAsInt();
        }
      }
    }
    return own / optimum - 1;
  }

  /** The instances on which it needs fewer channels than the heuristic. */
  public int wins() {
    return (int) finishedRows().filter(row -> row.attempt().channels() < row.heuristic()).count();
  }

  /** The instances on which it needs as many. */
  public int ties() {
    return (int) finishedRows().filter(row -> row.attempt().channels() == row.heuristic()).count();
  }

  /** The instances on which it needs more, or has no plan. */
  public int losses() {
    return rows.size() - wins() - ties();
  }

  /** The ratio estimator, with Student's interval over its paired residuals. */
  public Excess excess() {
    double heuristic = finishedRows().mapToDouble(Row::heuristic).sum();
    double ratio = (double) channels() / heuristic;
    double[] residuals =
        finishedRows()
            .mapToDouble(row -> row.attempt().channels() - ratio * row.heuristic())
            .toArray();
    int count = residuals.length;
    double margin =
        count < 2
            ? Double.NaN
            : new TDistribution(count - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(count * StatUtils.variance(residuals))
                / heuristic;
    return new Excess(ratio - 1, ratio - 1 - margin, ratio - 1 + margin);
  }
}
