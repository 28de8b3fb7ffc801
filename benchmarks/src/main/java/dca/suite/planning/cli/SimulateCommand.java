package dca.suite.planning.cli;

import dca.demand.Instance;
import dca.demand.PaperLayouts;
import dca.heuristic.Policy;
import dca.io.AtomicFile;
import dca.io.InputException;
import dca.io.Json;
import dca.simulation.AssignerComparison;
import dca.simulation.Curve;
import dca.simulation.SimulatedAssigner;
import dca.simulation.Simulation;
import dca.simulation.Traffic;
import dca.suite.common.command.Converters;
import dca.suite.common.command.Heading;
import dca.suite.common.command.InputOptions;
import dca.suite.common.command.Subcommand;
import dca.suite.common.system.Progress;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.planning.report.AssignerTables;
import dca.suite.planning.report.BlockingChart;
import dca.suite.planning.report.Ignored;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code dca simulate}. */
@Command(
    description =
        "Simulates random demand, and says how many channels keep blocking under a target.",
    footer =
        "%nExample:%n  dca simulate instances/layout-b.json --target 1%%%n"
            + "  dca simulate instances/layout-b.json --assigner heuristic,online --out curves.svg")
public final class SimulateCommand extends Subcommand {
  /** Every decision sets up each channel, and no network is known to need more. */
  private static final int MAX_CHANNELS = 50_000;

  @Parameters(
      paramLabel = "FILE",
      description =
          "An instance. The cells whose demand changes are variable; failing that, those above the"
              + " least demand; failing that, all with any.")
  Path file;

  @Heading("What to simulate")
  @Option(
      names = "--target",
      paramLabel = "PERCENT",
      converter = Converters.Percent.class,
      description = "The blocking to stay under, in percent. Default: 1.")
  double target = 0.01;

  @Option(
      names = "--assigner",
      paramLabel = "NAME",
      split = ",",
      description =
          "One or more of ${COMPLETION-CANDIDATES}, with their moves, time and the floor. Default:"
              + " heuristic, with blocking alone.")
  List<SimulatedAssigner> assigners = new ArrayList<>();

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: median.")
  Policy policy = Policy.MEDIAN;

  @Option(
      names = "--moves",
      paramLabel = "N",
      converter = Converters.FromZero.class,
      description = "For online: the calls that an arrival may move. Default: ${DEFAULT-VALUE}.")
  int moves = 2;

  @Option(
      names = "--channels",
      paramLabel = "C",
      split = ",",
      converter = Converters.FromOne.class,
      description = "Simulate these numbers of channels. Default: those around the target.")
  List<Integer> counts = new ArrayList<>();

  @Mixin TrafficOptions traffic;
  @Mixin InputOptions input;

  @Heading("What to simulate")
  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  long seed = PaperLayouts.SEED;

  @Heading(Heading.OUTPUT)
  @Option(names = "--json", description = "Print JSON, with every channel count.")
  boolean json;

  @Option(
      names = "--out",
      paramLabel = "CSV",
      description = "Save the whole curves: a chart if the name ends in .svg. May be repeated.")
  List<Path> outputs = new ArrayList<>();

  /**
   * A simulation with the description of its traffic.
   *
   * @param length its steps or calls
   * @param json the start of the JSON result
   * @param heading the first line of the text
   * @param averageChannels C_avg; NaN unless the traffic is the paper's
   */
  private record Setup(
      Simulation simulation, int length, Json json, String heading, double averageChannels) {}

  @Override
  public Integer call() {
    requireOptionsFit();
    Instance instance = input.read(file, this::notice);
    for (Path output : outputs) {
      requireOutput(output, file);
      traffic.loadFile().ifPresent(loads -> requireOutput(output, loads));
    }
    Setup setup = traffic.erlangs == null ? inSteps(instance) : inErlangs(instance);
    long needed = setup.simulation().lengthForTarget();
    Ignored.addTo(setup.json(), instance)
        .put("tooShort", setup.length() < needed)
        .put("lengthForTarget", needed);
    if (assigners.isEmpty() && counts.isEmpty() && traffic.erlangs == null) {
      simulateInOnePass(instance, setup);
    } else {
      compareAssigners(instance, setup);
    }
    if (setup.length() < needed) {
      Consumer<String> tell = json ? this::notice : this::println;
      tell.accept(tooShort(needed));
    }
    print(json ? "" : Ignored.text(instance));
    return 0;
  }

  private String tooShort(long needed) {
    String unit = traffic.erlangs == null ? "steps" : "calls";
    long round =
        new BigDecimal(needed)
            .round(new MathContext(2, RoundingMode.UP))
            .min(BigDecimal.valueOf(Long.MAX_VALUE))
            .longValue();
    return Text.format(
        "This run is too short for a target of %s%%, so its answer is rough. That takes about %,d"
            + " %s%s.",
        Text.significant(100 * target, 4),
        round,
        unit,
        round <= Integer.MAX_VALUE
            ? ": --" + unit + " " + round
            : ", which is more than we can simulate");
  }

  private void requireOptionsFit() {
    traffic.markov();
    require(
        traffic.erlangs != null || traffic.calls == null,
        "--calls needs --erlangs; the paper's traffic takes --steps");
    for (String name : TrafficOptions.OF_STEPS) {
      require(
          traffic.erlangs == null || !given(name),
          name + " is for the paper's traffic, and cannot go with --erlangs");
    }
    for (int count : counts) {
      require(count <= MAX_CHANNELS, "--channels takes up to " + MAX_CHANNELS + ", not " + count);
    }
    if (given("--moves") && !assigners.contains(SimulatedAssigner.ONLINE)) {
      notice("--moves is ignored: it applies to --assigner online alone.");
    }
    if (given("--policy") && !chosenAssigners().contains(SimulatedAssigner.HEURISTIC)) {
      notice("--policy chooses no channel here: it applies to --assigner heuristic alone.");
    }
  }

  private List<SimulatedAssigner> chosenAssigners() {
    return assigners.isEmpty()
        ? List.of(SimulatedAssigner.HEURISTIC)
        : assigners.stream().distinct().toList();
  }

  private Simulation withOptions(Simulation simulation) {
    return simulation.policy(policy).moves(moves).target(target).channels(counts);
  }

  private Setup inSteps(Instance instance) {
    Traffic markov = traffic.markov();
    int variable = instance.variableCells().length;
    int length =
        traffic.steps(
            instance.network().size(),
            chosenAssigners().equals(List.of(SimulatedAssigner.HEURISTIC)));
    Simulation simulation = withOptions(Simulation.ofSteps(instance, markov, length, seed));
    double average = simulation.averageChannels();
    return new Setup(
        simulation,
        length,
        Json.versioned(1)
            .put("instance", instance.name())
            .put("policy", policy)
            .put("steps", length)
            .put("seed", seed)
            .put("variableCells", variable)
            .put("meanDemand", markov.meanDemand())
            .put("averageChannels", average)
            .put("target", target),
        Text.format(
            "%s: %d of %,d cells variable, with mean demand %.2f; %,d steps, %s policy; C_avg"
                + " %.1f\n",
            Text.printable(instance.name()),
            variable,
            instance.network().size(),
            markov.meanDemand(),
            length,
            policy,
            average),
        average);
  }

  private Setup inErlangs(Instance instance) {
    double[] loads = traffic.loads(instance);
    double total = Arrays.stream(loads).sum();
    int calls = traffic.calls(total);
    return new Setup(
        withOptions(Simulation.ofErlangs(instance.network(), loads, calls, seed)),
        calls,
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

  private void simulateInOnePass(Instance instance, Setup setup) {
    Curve curve;
    try (Progress progress = new Progress("Runs", Simulation.RUNS)) {
      curve = setup.simulation().onePass(progress::step);
    }
    double average = setup.averageChannels();
    if (json) {
      print(CurvesText.onePassJson(setup.json(), curve, target, average));
    } else {
      println(setup.heading());
      println(CurvesText.onePassText(curve, target, average));
      notice("That is for the paper's heuristic. --assigner search or online often needs fewer.");
    }
    save(
        instance,
        () -> CurvesText.onePassTable(curve, average, estimate -> true),
        new AssignerComparison(
            target, Map.of(SimulatedAssigner.HEURISTIC, curve), new TreeMap<>()));
  }

  private void compareAssigners(Instance instance, Setup setup) {
    Simulation simulation = setup.simulation();
    if (simulation.offeredLoad() == 0) {
      throw new InputException(file, "no cell has any traffic");
    }
    simulation.whyNoFloor().ifPresent(why -> notice("There is no floor on blocking: " + why + "."));
    AssignerComparison curves;
    try (Progress progress = new Progress("Assigners", chosenAssigners().size())) {
      curves = simulation.compare(chosenAssigners(), progress::step);
    }
    print(
        json
            ? CurvesText.json(setup.json(), curves, setup.averageChannels())
            : setup.heading()
                + "\n"
                + CurvesText.text(curves, !counts.isEmpty(), traffic.erlangs != null));
    save(
        instance,
        () -> AssignerTables.full(curves, chosenAssigners(), setup.averageChannels()),
        curves);
  }

  private void save(Instance instance, Supplier<DataTable> table, AssignerComparison curves) {
    for (Path output : outputs) {
      String content =
          ending(output).equals("svg")
              ? BlockingChart.of(Text.printable(Text.cut(instance.name(), 50)), curves).svg()
              : table.get().csv();
      if (content.isEmpty()) {
        throw new InputException(
            output,
            "this machine has no font to draw a chart with; install fontconfig and a font, or save"
                + " a .csv");
      }
      AtomicFile.write(output, content);
    }
  }
}
