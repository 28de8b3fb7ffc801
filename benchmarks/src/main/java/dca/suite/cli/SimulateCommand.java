package dca.suite.cli;

import dca.demand.Instance;
import dca.demand.PaperLayouts;
import dca.dynamic.internal.Curve;
import dca.dynamic.internal.ErlangOffer;
import dca.dynamic.internal.Floor;
import dca.dynamic.internal.Offer;
import dca.dynamic.internal.StepOffer;
import dca.dynamic.internal.Strategy;
import dca.heuristic.Policy;
import dca.io.AtomicFile;
import dca.io.InputException;
import dca.io.Json;
import dca.network.Network;
import dca.simulation.BlockingCurve;
import dca.simulation.BlockingSimulation;
import dca.simulation.Traffic;
import dca.suite.report.DynamicFigures;
import dca.suite.study.AssignerCurves;
import dca.suite.system.Progress;
import dca.suite.text.DataTable;
import dca.suite.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Simulates random demand, and says how many channels keep blocking under a target.",
    footer =
        "%nExample:%n  dca simulate instances/layout-b.json --target 1%%%n"
            + "  dca simulate instances/layout-b.json --assigner heuristic,online --out curves.svg")
final class SimulateCommand extends Subcommand {
  /** Every decision sets up each channel, and no network is known to need more. */
  private static final int MAX_CHANNELS = 50_000;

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
      names = "--policy",
      order = 3,
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: median.")
  Policy policy = Policy.MEDIAN;

  @Option(
      names = "--seed",
      order = 10,
      paramLabel = "N",
      description = "Default: ${DEFAULT-VALUE}.")
  long seed = PaperLayouts.SEED;

  @Option(
      names = "--assigner",
      order = 1,
      paramLabel = "NAME",
      split = ",",
      description =
          "One or more of ${COMPLETION-CANDIDATES}, with their moves, time and the floor. Default:"
              + " heuristic, with blocking alone.")
  List<Strategy> assigners = new ArrayList<>();

  @Option(
      names = "--moves",
      order = 3,
      paramLabel = "N",
      converter = Converters.FromZero.class,
      description = "For online: the calls that an arrival may move. Default: ${DEFAULT-VALUE}.")
  int moves = 2;

  @Option(
      names = "--channels",
      order = 3,
      paramLabel = "C",
      split = ",",
      converter = Converters.FromOne.class,
      description = "Simulate these numbers of channels. Default: those around the target.")
  List<Integer> counts = new ArrayList<>();

  @Option(names = "--json", order = 11, description = "Print JSON, with every channel count.")
  boolean json;

  @Option(
      names = "--out",
      order = 12,
      paramLabel = "CSV",
      description = "Save the whole curves: a chart if the name ends in .svg. May be repeated.")
  List<Path> outputs = new ArrayList<>();

  @Mixin TrafficOptions traffic;
  @Mixin InputOptions input;

  /**
   * The traffic of this run.
   *
   * @param offer its calls
   * @param json the start of the JSON result
   * @param heading the first line of the text
   * @param averageChannels C_avg; NaN unless the traffic is the paper's
   */
  private record Offered(Offer offer, Json json, String heading, double averageChannels) {}

  @Override
  public Integer call() {
    requireOptionsFit();
    Instance instance = input.read(file, this::notice);
    for (Path output : outputs) {
      requireOutput(output, file);
      traffic.loadFile().ifPresent(loads -> requireOutput(output, loads));
    }
    Offered offered = traffic.erlangs == null ? inSteps(instance) : inErlangs(instance);
    if (assigners.isEmpty() && counts.isEmpty() && offered.offer() instanceof StepOffer steps) {
      simulateAsThePaper(instance, offered, steps);
    } else {
      compareAssigners(instance, offered);
    }
    return 0;
  }

  private void requireOptionsFit() {
    traffic.markov();
    require(
        traffic.erlangs != null || traffic.calls == null,
        "--calls needs --erlangs; the paper's traffic takes --steps");
    TrafficOptions.OF_STEPS.forEach(
        name ->
            require(
                traffic.erlangs == null || !given(name),
                name + " is for the paper's traffic, and cannot go with --erlangs"));
    counts.forEach(
        count ->
            require(
                count <= MAX_CHANNELS,
                "--channels takes up to " + MAX_CHANNELS + ", not " + count));
    if (given("--moves") && !assigners.contains(Strategy.ONLINE)) {
      notice("--moves is ignored: it applies to --assigner online alone.");
    }
    if (given("--policy") && !strategies().contains(Strategy.HEURISTIC)) {
      notice("--policy chooses no channel here: it applies to --assigner heuristic alone.");
    }
  }

  private boolean given(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  private List<Strategy> strategies() {
    return assigners.isEmpty()
        ? List.of(Strategy.HEURISTIC)
        : assigners.stream().distinct().toList();
  }

  private int steps(Instance instance) {
    return traffic.steps(
        instance.network().size(), strategies().equals(List.of(Strategy.HEURISTIC)));
  }

  private Offered inSteps(Instance instance) {
    Traffic markov = traffic.markov();
    int[] variable = TrafficOptions.variableCells(instance.steps());
    int length = steps(instance);
    StepOffer offer =
        new StepOffer(instance.network(), instance.steps().get(0), variable, markov, length, seed);
    double average = offer.simulation().channelsAtMeanDemand(policy);
    return new Offered(
        offer,
        Json.versioned(1)
            .put("instance", instance.name())
            .put("policy", policy)
            .put("steps", length)
            .put("seed", seed)
            .put("variableCells", variable.length)
            .put("meanDemand", markov.meanDemand())
            .put("averageChannels", average)
            .put("target", target),
        Text.format(
            "%s: %d of %,d cells variable, with mean demand %.2f; %,d steps, %s policy; C_avg"
                + " %.1f\n",
            Text.printable(instance.name()),
            variable.length,
            instance.network().size(),
            markov.meanDemand(),
            length,
            policy,
            average),
        average);
  }

  private Offered inErlangs(Instance instance) {
    double[] loads = traffic.loads(instance);
    double total = Arrays.stream(loads).sum();
    int calls = traffic.calls(total);
    return new Offered(
        new ErlangOffer(loads, calls, seed),
        Json.versioned(1)
            .put("instance", instance.name())
            .put("policy", policy)
            .put("calls", calls)
            .put("seed", seed)
            .put("erlangs", total)
            .put("target", target),
        Text.format(
            "%s: %s Erlangs in %s; about %,d calls, of which blocked ones are lost\n",
            Text.printable(instance.name()),
            Text.significant(total, 6),
            Text.count(Arrays.stream(loads).filter(load -> load > 0).count(), "cell"),
            calls),
        Double.NaN);
  }

  private void simulateAsThePaper(Instance instance, Offered offered, StepOffer steps) {
    BlockingCurve curve;
    try (Progress progress = new Progress("Runs", BlockingSimulation.RUNS)) {
      curve = steps.simulation().run(policy, steps(instance), seed, progress::step);
    }
    DataTable whole = table(curve, offered.averageChannels(), estimate -> true);
    if (json) {
      print(
          offered
              .json()
              .put("channels", curve.channelsFor(target))
              .put("channelsWithConfidence", curve.channelsSurelyFor(target))
              .put("curve", whole.json())
              .toString());
    } else {
      println(offered.heading());
      println(
          table(
                  curve,
                  offered.averageChannels(),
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
      notice("That is for the paper's heuristic. --assigner search or online often needs fewer.");
    }
    save(
        instance,
        whole,
        new AssignerCurves(
            target, Map.of(Strategy.HEURISTIC, Curve.of(curve)), new TreeMap<>(), Map.of()));
  }

  private void compareAssigners(Instance instance, Offered offered) {
    Network network = instance.network();
    if (IntStream.range(0, network.size())
        .allMatch(cell -> offered.offer().meanDemand(cell) == 0)) {
      throw new InputException(file, "no cell has any traffic");
    }
    Floor.whyNone(network).ifPresent(why -> notice("There is no floor on blocking: " + why + "."));
    AssignerCurves curves =
        AssignerCurves.simulate(
            new AssignerCurves.Setup(
                network,
                offered.offer(),
                new Strategy.Options(policy, moves, seed),
                counts,
                target),
            strategies());
    print(
        json
            ? CurvesText.json(offered.json(), curves, offered.averageChannels())
            : offered.heading() + "\n" + CurvesText.text(curves, !counts.isEmpty()));
    save(instance, curves.table(strategies(), offered.averageChannels()), curves);
  }

  private void save(Instance instance, DataTable table, AssignerCurves curves) {
    for (Path output : outputs) {
      String content =
          ending(output).equals("svg")
              ? DynamicFigures.blocking(Text.printable(Text.cut(instance.name(), 50)), curves).svg()
              : table.csv();
      if (content.isEmpty()) {
        throw new InputException(
            output,
            "this machine has no font to draw a chart with; install fontconfig and a font, or save"
                + " a .csv");
      }
      AtomicFile.write(output, content);
    }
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
}
