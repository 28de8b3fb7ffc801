package dca.suite.planning.cli;

import dca.demand.Instance;
import dca.simulation.Simulation;
import dca.simulation.Traffic;
import dca.suite.common.command.Converters;
import dca.suite.common.command.Heading;
import dca.suite.common.command.InputOptions;
import dca.suite.common.command.Subcommand;
import dca.suite.common.inputs.PaperGrid;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The traffic that {@code simulate} offers: the paper's Markov steps, or loads in Erlangs. */
final class TrafficOptions {
  /** The options that only the paper's traffic takes. */
  static final List<String> OF_STEPS =
      List.of(
          "--steps",
          "--on-calls",
          "--off-calls",
          "--off-to-on",
          "--on-to-off",
          "--min-hold",
          "--max-hold");

  /**
   * By default a large network gets fewer steps, so that steps × cells × calls in progress is at
   * most this. That takes a quarter of a minute or less.
   */
  private static final double DEFAULT_WORK = 6e9;

  /** Divides that work for an assigner that needs a simulation for each number of channels. */
  private static final double SIMULATIONS_PER_CURVE = 20;

  /**
   * An arrival's cost grows with the load, so the default number of calls is this divided by the
   * total Erlangs, kept between the two limits below.
   */
  private static final double DEFAULT_CALL_WORK = 4e7;

  /** What {@link Simulation#lengthToSettle} asks under the paper's traffic. */
  private static final int STEPS_TO_SETTLE = 300;

  private static final int FEWEST_CALLS = 30_000;
  private static final int MOST_CALLS = 1_000_000;

  /** A value of --erlangs that is no file's name, whether or not it is a usable load. */
  private static final String MEANT_AS_NUMBER =
      "(?i)(?![.,]+$)[+\\-\u2212]?([\\d.,]+(e[+-]?\\d+)?|nan|inf(inity)?)";

  @Heading("The paper's traffic, which switches on and off")
  @Option(
      names = "--steps",
      paramLabel = "N",
      converter = Converters.FromOne.class,
      description = "Up to 100 million. Default: the paper's 30000, or fewer on a large network.")
  @Nullable Integer steps;

  @Option(
      names = "--on-calls",
      paramLabel = "N",
      description = "New calls a step in the on state. Default: ${DEFAULT-VALUE}.")
  int onCalls = Traffic.PAPER.onCalls();

  @Option(
      names = "--off-calls",
      paramLabel = "N",
      description = "In the off state. Default: ${DEFAULT-VALUE}.")
  int offCalls = Traffic.PAPER.offCalls();

  @Option(
      names = "--off-to-on",
      paramLabel = "P",
      description = "The chance of switching on. Default: ${DEFAULT-VALUE}.")
  double offToOn = Traffic.PAPER.offToOn();

  @Option(
      names = "--on-to-off",
      paramLabel = "P",
      description = "The chance of switching off. Default: ${DEFAULT-VALUE}.")
  double onToOff = Traffic.PAPER.onToOff();

  @Option(
      names = "--min-hold",
      paramLabel = "STEPS",
      description = "The shortest call. Default: ${DEFAULT-VALUE}.")
  int minHold = Traffic.PAPER.minHold();

  @Option(
      names = "--max-hold",
      paramLabel = "STEPS",
      description = "The longest call. Default: ${DEFAULT-VALUE}.")
  int maxHold = Traffic.PAPER.maxHold();

  @Heading("Poisson traffic")
  @Option(
      names = "--erlangs",
      paramLabel = "E|FILE",
      description =
          "Poisson calls with exponential holding, in place of the paper's traffic: this load in"
              + " each cell with demand, or a file with each cell's load.")
  @Nullable String erlangs;

  @Option(
      names = "--calls",
      paramLabel = "N",
      converter = Converters.FromOne.class,
      description =
          "With --erlangs: the calls to simulate, up to 100 million. Default: up to a million, by"
              + " the load.")
  @Nullable Integer calls;

  Traffic inSteps() {
    return new Traffic(onCalls, offCalls, offToOn, onToOff, minHold, maxHold);
  }

  int steps(Instance instance, boolean onePass) {
    double work = DEFAULT_WORK / (onePass ? 1 : SIMULATIONS_PER_CURVE);
    double load = Simulation.ofSteps(instance, inSteps(), Simulation.RUNS, 0).offeredLoad();
    double affordable =
        Math.min(PaperGrid.SIMULATED_STEPS, work / instance.network().size() / load);
    return steps != null
        ? steps
        : (int) Math.max(onePass ? Simulation.RUNS : STEPS_TO_SETTLE, affordable);
  }

  int calls(double totalLoad) {
    int count =
        calls != null
            ? calls
            : (int) Math.max(FEWEST_CALLS, Math.min(MOST_CALLS, DEFAULT_CALL_WORK / totalLoad));
    Subcommand.require(
        count >= FEWEST_CALLS / 10,
        "a simulation needs " + FEWEST_CALLS / 10 + " calls or more, not " + count);
    return count;
  }

  /** The file of loads, if {@code --erlangs} names one. */
  Optional<Path> loadFile() {
    return Optional.ofNullable(erlangs)
        .filter(text -> !text.matches(MEANT_AS_NUMBER))
        .map(Path::of);
  }

  /** Each cell's load. */
  double[] loads(Instance instance, InputOptions input) {
    if (loadFile().isPresent()) {
      return input.readLoads(loadFile().get(), instance);
    }
    double load = NumberUtils.toDouble(erlangs, Double.NaN);
    Subcommand.require(
        load > 0,
        "--erlangs takes a positive number, such as 7.5, or a file; not '" + erlangs + "'");
    return IntStream.range(0, instance.network().size())
        .mapToDouble(
            cell -> instance.steps().stream().anyMatch(step -> step.at(cell) > 0) ? load : 0)
        .toArray();
  }
}
