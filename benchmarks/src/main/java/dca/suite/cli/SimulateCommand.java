package dca.suite.cli;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.demand.PaperLayouts;
import dca.heuristic.Policy;
import dca.io.AtomicFile;
import dca.io.Json;
import dca.simulation.BlockingCurve;
import dca.simulation.BlockingSimulation;
import dca.simulation.Traffic;
import dca.suite.study.Blocking;
import dca.suite.system.Progress;
import dca.suite.text.DataTable;
import dca.suite.text.Text;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Simulates random demand with the paper's heuristic, and says how many channels keep"
            + " blocking under a target.",
    footer = "%nExample:%n  dca simulate instances/layout-b.json --target 1%%")
final class SimulateCommand extends Subcommand {
  /**
   * By default a large network gets fewer steps: about this many cell pairs in all, or half a
   * minute.
   */
  private static final double DEFAULT_WORK = 2e10;

  @Parameters(
      paramLabel = "FILE",
      description =
          "An instance. The cells whose demand changes are variable; failing that, those above the"
              + " least demand; failing that, all with any.")
  Path file;

  @Option(
      names = "--target",
      order = 1,
      paramLabel = "PERCENT",
      converter = Converters.Percent.class,
      description = "The blocking to stay under, in percent. Default: 1.")
  double target = 0.01;

  @Option(
      names = "--steps",
      order = 2,
      paramLabel = "N",
      converter = Converters.FromOne.class,
      description = "Default: the paper's 30000, or fewer on a large network.")
  @Nullable Integer steps;

  @Option(
      names = "--policy",
      order = 3,
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: median.")
  Policy policy = Policy.MEDIAN;

  @Option(
      names = "--on-calls",
      order = 4,
      paramLabel = "N",
      description = "New calls a step in the on state. Default: ${DEFAULT-VALUE}.")
  int onCalls = Traffic.PAPER.onCalls();

  @Option(
      names = "--off-calls",
      order = 5,
      paramLabel = "N",
      description = "In the off state. Default: ${DEFAULT-VALUE}.")
  int offCalls = Traffic.PAPER.offCalls();

  @Option(
      names = "--off-to-on",
      order = 6,
      paramLabel = "P",
      description = "The chance of switching on. Default: ${DEFAULT-VALUE}.")
  double offToOn = Traffic.PAPER.offToOn();

  @Option(
      names = "--on-to-off",
      order = 7,
      paramLabel = "P",
      description = "The chance of switching off. Default: ${DEFAULT-VALUE}.")
  double onToOff = Traffic.PAPER.onToOff();

  @Option(
      names = "--min-hold",
      order = 8,
      paramLabel = "STEPS",
      description = "The shortest call. Default: ${DEFAULT-VALUE}.")
  int minHold = Traffic.PAPER.minHold();

  @Option(
      names = "--max-hold",
      order = 9,
      paramLabel = "STEPS",
      description = "The longest call. Default: ${DEFAULT-VALUE}.")
  int maxHold = Traffic.PAPER.maxHold();

  @Option(
      names = "--seed",
      order = 10,
      paramLabel = "N",
      description = "Default: ${DEFAULT-VALUE}.")
  long seed = PaperLayouts.SEED;

  @Option(names = "--json", order = 11, description = "Print JSON, with every channel count.")
  boolean json;

  @Option(names = "--out", order = 12, paramLabel = "CSV", description = "Save the whole curve.")
  @Nullable Path output;

  @Mixin InputOptions input;

  @Override
  public Integer call() {
    Traffic traffic = new Traffic(onCalls, offCalls, offToOn, onToOff, minHold, maxHold);
    Instance instance = input.read(file, this::notice);
    Optional.ofNullable(output).ifPresent(path -> requireOutput(path, file));
    int[] variable = variableCells(instance.steps());
    int size = instance.network().size();
    int length =
        steps != null
            ? steps
            : (int)
                Math.max(
                    BlockingSimulation.RUNS,
                    Math.min(Blocking.STEPS, DEFAULT_WORK / size / size / traffic.meanHold()));
    BlockingSimulation simulation =
        new BlockingSimulation(instance.network(), instance.steps().get(0), variable, traffic);
    BlockingCurve curve;
    try (Progress progress = new Progress("Runs", BlockingSimulation.RUNS)) {
      curve = simulation.run(policy, length, seed, progress::step);
    }
    double average = simulation.channelsAtMeanDemand(policy);
    DataTable whole = table(curve, average, estimate -> true);
    if (json) {
      print(
          Json.versioned(1)
              .put("instance", instance.name())
              .put("policy", policy)
              .put("steps", length)
              .put("seed", seed)
              .put("variableCells", variable.length)
              .put("meanDemand", traffic.meanDemand())
              .put("averageChannels", average)
              .put("target", target)
              .put("channels", curve.channelsFor(target))
              .put("channelsWithConfidence", curve.channelsSurelyFor(target))
              .put("curve", whole.json())
              .toString());
    } else {
      println(
          Text.format(
              "%s: %d of %,d cells variable, with mean demand %.2f; %,d steps, %s policy; C_avg"
                  + " %.1f\n",
              Text.printable(instance.name()),
              variable.length,
              size,
              traffic.meanDemand(),
              length,
              policy,
              average));
      println(
          table(
                  curve,
                  average,
                  estimate ->
                      estimate.blocking() <= Math.max(0.1, 2 * target) && estimate.blocked() > 0)
              .text());
      println(
          Text.format(
              "Channels that keep blocking under %s%%: %d (%d for the whole 95%% interval). The"
                  + " busiest step needed %d.",
              Text.significant(100 * target, 4),
              curve.channelsFor(target),
              curve.channelsSurelyFor(target),
              curve.peakChannels()));
    }
    Optional.ofNullable(output).ifPresent(path -> AtomicFile.write(path, whole.csv()));
    return 0;
  }

  private static DataTable table(
      BlockingCurve curve, double average, Predicate<BlockingCurve.Estimate> wanted) {
    DataTable table =
        new DataTable("blocking", "channels", "gamma", "blocking", "low", "high", "blocked calls");
    for (int channels = 1; channels <= curve.peakChannels(); channels++) {
      BlockingCurve.Estimate estimate = curve.at(channels);
      if (wanted.test(estimate)) {
        table.add(
            channels,
            average / channels,
            estimate.blocking(),
            estimate.low(),
            estimate.high(),
            estimate.blocked());
      }
    }
    return table;
  }

  private static int[] variableCells(List<Demand> series) {
    Demand first = series.get(0);
    int least = Arrays.stream(first.activeCells()).map(first::at).min().orElse(0);
    return Stream.<IntPredicate>of(
            cell -> series.stream().anyMatch(step -> step.at(cell) != first.at(cell)),
            cell -> first.at(cell) > least,
            cell -> first.at(cell) > 0)
        .map(rule -> IntStream.range(0, first.size()).filter(rule).toArray())
        .filter(cells -> cells.length > 0)
        .findFirst()
        .orElse(new int[0]);
  }
}
