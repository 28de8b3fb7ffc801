package dca.suite.regressions.history;

import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.regressions.results.JmhFile;
import dca.suite.regressions.results.JmhFiles;
import dca.suite.regressions.results.Metric;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Random histories with a known answer. Its main method prints the rates in docs/history.md.
 *
 * @param runs how many runs each has
 * @param benchmarks how many benchmarks, of which only the first ever changes
 * @param forks the forks of each, which differ by 0.5%
 * @param noise the deviation of the logarithm of a run's cost about its level
 * @param threshold the least change that counts
 */
record MadeUpHistory(int runs, int benchmarks, int forks, double noise, double threshold) {
  static final Predicate<Trend> PASSES = trend -> trend.conclusive() && !trend.regressed();

  MadeUpHistory(int runs, int benchmarks, int forks, double noise) {
    this(runs, benchmarks, forks, noise, 0.05);
  }

  static Trend trendOf(List<JmhFile> files, double threshold) {
    List<StoredRun> stored =
        IntStream.range(0, files.size())
            .mapToObj(run -> new StoredRun(run + 1, "run" + (run + 1), files.get(run)))
            .toList();
    return Trend.of(new History(stored, List.of(), List.of()), threshold);
  }

  Trend trend(Random random, IntToDoubleFunction level) {
    return trendOf(
        IntStream.range(0, runs)
            .mapToObj(
                run ->
                    JmhFiles.of(
                        Metric.Kind.SPEED,
                        IntStream.range(0, benchmarks)
                            .mapToObj(
                                each -> score(random, each == 0 ? level.applyAsDouble(run) : 1))
                            .toArray(Metric[]::new)))
            .toList(),
        threshold);
  }

  private Metric score(Random random, double level) {
    double mean = level * Math.exp(noise * random.nextGaussian());
    return new Metric(
        "ns/op",
        DoubleStream.generate(() -> mean * (1 + 0.005 * random.nextGaussian()))
            .limit(forks)
            .toArray(),
        false);
  }

  /** The share of so many histories of which something holds. */
  double share(int count, IntToDoubleFunction level, Predicate<Trend> holds) {
    Random random = new Random(1);
    return (double) Stream.generate(() -> trend(random, level)).limit(count).filter(holds).count()
        / count;
  }

  /** Prints how often a history ends in exit 0, 5 and 1. */
  public static void main(String[] arguments) {
    DataTable table =
        new DataTable(
            "rates",
            "benchmarks",
            "noise",
            "threshold",
            "runs",
            "no change",
            "2T at half",
            "2T last",
            "2x last");
    for (MadeUpHistory history :
        List.of(
            new MadeUpHistory(10, 1, 3, 0.02),
            new MadeUpHistory(30, 1, 3, 0.05),
            new MadeUpHistory(5, 54, 3, 0.3),
            new MadeUpHistory(10, 54, 3, 0.01),
            new MadeUpHistory(10, 54, 3, 0.02),
            new MadeUpHistory(30, 54, 3, 0.02),
            new MadeUpHistory(60, 54, 3, 0.03),
            new MadeUpHistory(180, 54, 3, 0.05),
            new MadeUpHistory(30, 54, 3, 0.1),
            new MadeUpHistory(30, 54, 3, 0.1, 0.25))) {
      int runs = history.runs;
      double twice = 1 + 2 * history.threshold;
      table.add(
          history.benchmarks,
          Text.percent(history.noise),
          Text.percent(history.threshold),
          runs,
          history.exits(run -> 1),
          history.exits(run -> run < runs / 2 ? 1 : twice),
          history.exits(run -> run < runs - 1 ? 1 : twice),
          history.exits(run -> run < runs - 1 ? 1 : 2));
    }
    System.out.print(table.markdown());
  }

  private String exits(IntToDoubleFunction level) {
    Random random = new Random(1);
    double[] percent = new double[3];
    for (int trial = 0; trial < 100; trial++) {
      Trend trend = trend(random, level);
      percent[trend.regressed() ? 2 : trend.conclusive() ? 0 : 1] += 1;
    }
    return Text.format("%.0f / %.0f / %.0f", percent[0], percent[1], percent[2]);
  }
}
