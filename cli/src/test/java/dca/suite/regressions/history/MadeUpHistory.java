package dca.suite.regressions.history;

import static java.util.stream.Collectors.joining;

import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.regressions.history.Step.Evidence;
import dca.suite.regressions.results.JmhFile;
import dca.suite.regressions.results.JmhFiles;
import dca.suite.regressions.results.Metric;
import java.util.Arrays;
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
 * @param benchmarks how many benchmarks
 * @param forks the forks of each, which differ by 0.5%
 * @param drift the deviation of the logarithm of a run's cost about its level, in the first
 *     benchmark
 * @param mostDrift the same in the last; those between rise by a constant factor
 */
record MadeUpHistory(int runs, int benchmarks, int forks, double drift, double mostDrift) {
  /** Histories in which all benchmarks drift alike. */
  MadeUpHistory(int runs, int benchmarks, int forks, double drift) {
    this(runs, benchmarks, forks, drift, drift);
  }

  static Trend trendOf(List<JmhFile> files) {
    List<StoredRun> stored =
        IntStream.range(0, files.size())
            .mapToObj(run -> new StoredRun(run + 1, "run" + (run + 1), files.get(run)))
            .toList();
    return Trend.of(new History(stored, List.of(), List.of()), 0.05);
  }

  Trend trend(Random random, IntToDoubleFunction level) {
    return trendOf(
        IntStream.range(0, runs)
            .mapToObj(
                run ->
                    JmhFiles.of(
                        Metric.Kind.SPEED,
                        IntStream.range(0, benchmarks)
                            .mapToObj(each -> score(random, each, level.applyAsDouble(run)))
                            .toArray(Metric[]::new)))
            .toList());
  }

  private Metric score(Random random, int benchmark, double level) {
    double own = drift * Math.pow(mostDrift / drift, benchmark / Math.max(1.0, benchmarks - 1));
    double mean = level * Math.exp(own * random.nextGaussian());
    return new Metric(
        "ns/op",
        DoubleStream.generate(() -> mean * (1 + 0.005 * random.nextGaussian()))
            .limit(forks)
            .toArray(),
        false);
  }

  private List<Trend> sample(int count, IntToDoubleFunction level) {
    Random random = new Random(1);
    return Stream.generate(() -> trend(random, level)).limit(count).toList();
  }

  /** The share of so many histories of which something holds. */
  double share(int count, IntToDoubleFunction level, Predicate<Trend> holds) {
    return share(sample(count, level), holds);
  }

  private static double share(List<Trend> trends, Predicate<Trend> holds) {
    return (double) trends.stream().filter(holds).count() / trends.size();
  }

  static Predicate<Trend> has(Evidence evidence) {
    return trend -> trend.steps().stream().anyMatch(step -> step.evidence() == evidence);
  }

  /** Prints how often pure noise gives a step, and how often a step at the last run is found. */
  public static void main(String[] arguments) {
    DataTable table =
        new DataTable(
            "rates",
            "benchmarks",
            "runs",
            "drift",
            "proven",
            "suspected",
            "exit 1",
            "finds 1.5x",
            "finds 10x");
    int[][] sizes = {{1, 4}, {1, 7}, {1, 30}, {5, 7}, {50, 4}, {50, 7}, {50, 30}};
    for (int[] size : sizes) {
      for (double[] drift : new double[][] {{0.03, 0.03}, {0.1, 0.1}, {0.3, 0.3}, {0.01, 0.2}}) {
        if (size[0] == 1 && drift[0] != drift[1]) {
          continue;
        }
        MadeUpHistory history = new MadeUpHistory(size[1], size[0], 1, drift[0], drift[1]);
        int count = size[0] == 1 ? 2000 : 500;
        List<Trend> noise = history.sample(count, run -> 1);
        table.add(
            size[0],
            size[1],
            Arrays.stream(drift).distinct().mapToObj(Text::percent).collect(joining(" to ")),
            Text.percent(share(noise, has(Evidence.PROVEN))),
            Text.percent(share(noise, has(Evidence.SUSPECTED))),
            Text.percent(share(noise, Trend::regressed)),
            history.found(1.5),
            history.found(10));
      }
    }
    System.out.print(table.markdown());
  }

  /** Of 2,000 benchmarks that slow down at the last run, the share that are flagged there. */
  private String found(double factor) {
    return Text.percent(
        sample(2000 / benchmarks, run -> run == runs - 1 ? factor : 1).stream()
                .flatMap(trend -> trend.steps().stream())
                .filter(step -> step.regression() && step.after().run().number() == runs)
                .count()
            / 2000.0);
  }
}
