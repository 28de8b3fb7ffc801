package dca.suite.regressions.results;

import dca.suite.common.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * A benchmark's own counter, on both sides of a comparison.
 *
 * @param name its name in JMH's results
 * @param before its old values
 * @param after its new values
 */
record CounterPair(String name, Metric before, Metric after) {
  /** Means of one value can differ in their last bits. This share is well above that error. */
  private static final double SAME_WITHIN = 1e-14;

  /** The counters that both sides have, in the order of the new side. */
  static List<CounterPair> all(BenchmarkScores before, BenchmarkScores after) {
    List<CounterPair> pairs = new ArrayList<>();
    for (var now : after.counters().entrySet()) {
      Metric old = before.counters().get(now.getKey());
      if (old != null) {
        pairs.add(new CounterPair(now.getKey(), old, now.getValue()));
      }
    }
    return pairs;
  }

  boolean differs() {
    return Math.abs(after.mean() - before.mean()) > SAME_WITHIN * Math.abs(before.mean());
  }

  boolean rose() {
    return differs() && after.mean() > before.mean();
  }

  /** Whether some iterations of one side disagree, so that a difference may be chance. */
  boolean varies() {
    return !before.constant() || !after.constant();
  }

  /**
   * Whether each side has one value in several forks. One fork cannot show that a count repeats.
   */
  boolean repeats() {
    return !varies() && before.forkMeans().length > 1 && after.forkMeans().length > 1;
  }

  String oldValue() {
    return show(before);
  }

  String newValue() {
    return show(after);
  }

  /** An exact count keeps all its digits, so that two counts that differ never look alike. */
  private static String show(Metric counter) {
    double mean = counter.mean();
    return counter.constant() && mean == Math.rint(mean)
        ? Text.format("%.0f", mean)
        : counter.show(mean);
  }
}
