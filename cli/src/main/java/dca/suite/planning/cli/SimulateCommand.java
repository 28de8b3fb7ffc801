package dca.suite.planning.cli;

import dca.demand.Instance;
import dca.io.AtomicFile;
import dca.io.InputException;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.simulation.Curve;
import dca.simulation.SimulatedAssigner;
import dca.simulation.Simulation;
import dca.suite.common.command.Converters;
import dca.suite.common.command.ExitCodes;
import dca.suite.common.command.Heading;
import dca.suite.common.command.InputOptions;
import dca.suite.common.command.MethodJars;
import dca.suite.common.command.Outputs;
import dca.suite.common.command.Subcommand;
import dca.suite.common.system.Progress;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.planning.report.AssignerTables;
import dca.suite.planning.report.BlockingChart;
import dca.suite.planning.report.NamedCurves;
import dca.suite.planning.report.ReadingKeys;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
  /** An interval narrows with the root of the length, so this many times as long halves it. */
  private static final int LONGER = 4;

  static final class AssignerNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(SimulatedAssigner.values()).map(String::valueOf).iterator();
    }
  }

  static final class Moves extends Converters.Whole {
    Moves() {
      super(0, Simulation.MAX_MOVES);
    }
  }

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
      completionCandidates = AssignerNames.class,
      description =
          "One or more of ${COMPLETION-CANDIDATES}, or classes in --jar, with their moves, time and"
              + " the floor. Default: heuristic, with blocking alone.")
  List<String> assigners = new ArrayList<>();

  @Mixin MethodJars jars;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: median.")
  Policy policy = Policy.MEDIAN;

  @Option(
      names = "--moves",
      paramLabel = "N",
      converter = Moves.class,
      description =
          "For online: the calls that an arrival may move, up to "
              + Simulation.MAX_MOVES
              + ". Default: ${DEFAULT-VALUE}.")
  int moves = 2;

  @Option(
      names = "--channels",
      paramLabel = "C",
      split = ",",
      converter = Converters.FromOne.class,
      description =
          "Simulate these numbers of channels, each up to "
              + Simulation.MAX_CHANNELS
              + ". Default: those around the target.")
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
      description = "Save the whole curves: a table as .csv, or a chart as .svg. May be repeated.")
  List<Path> outputs = new ArrayList<>();

  private List<ChosenAssigner> chosen = List.of();

  @Override
  public Integer call() {
    chosen = ChosenAssigner.all(assigners, jars);
    requireOptionsFit();
    Outputs declared = outputs().reading(traffic.loadFile().stream().toList());
    outputs.forEach(output -> declared.file(output, "csv", "svg"));
    Instance instance = input.read(file, this::notice);
    SimulationSetup setup = setUp(instance);
    setup.simulation().moves(moves).target(target).channels(counts);
    long needed =
        kinds().stream()
            .mapToLong(setup.simulation()::lengthToSettle)
            .reduce(setup.simulation().lengthForTarget(), Math::max);
    ReadingKeys.addTo(setup.json().put("target", target), instance)
        .put("tooShort", setup.length() < needed)
        .put("lengthForTarget", needed);
    Collection<ChannelsNeeded> answers =
        assigners.isEmpty() && counts.isEmpty() && traffic.erlangs == null
            ? List.of(simulateInOnePass(instance, setup))
            : compareAssigners(instance, setup);
    if (answers.stream().anyMatch(ChannelsNeeded::inDoubt)) {
      Consumer<String> tell = json ? this::notice : this::println;
      tell.accept(longerRun(setup.length(), needed));
    }
    return answers.stream().anyMatch(ChannelsNeeded::couldNotTell) ? ExitCodes.COULD_NOT_TELL : 0;
  }

  private String longerRun(long length, long needed) {
    String unit = traffic.erlangs == null ? "steps" : "calls";
    BigDecimal round =
        new BigDecimal(length < needed ? needed : LONGER * length)
            .round(new MathContext(2, RoundingMode.UP));
    return (length < needed
            ? "This run is too short for a target of "
                + Text.significant(100 * target, 4)
                + "%. That takes "
            : "A longer run may tell. That takes ")
        + (round.doubleValue() <= Simulation.MAX_LENGTH
            ? "--" + unit + " " + round.toPlainString() + "."
            : Text.format("more than the limit of %,d %s.", Simulation.MAX_LENGTH, unit));
  }

  private void requireOptionsFit() {
    traffic.inSteps();
    require(
        traffic.erlangs != null || traffic.calls == null,
        "--calls needs --erlangs; the paper's traffic takes --steps");
    for (String name : TrafficOptions.OF_STEPS) {
      require(
          traffic.erlangs == null || !given(name),
          name + " is for the paper's traffic, and cannot go with --erlangs");
    }
    if (given("--moves") && !kinds().contains(SimulatedAssigner.ONLINE)) {
      notice("--moves is ignored: it applies to --assigner online alone.");
    }
    if (given("--policy") && !kinds().contains(SimulatedAssigner.HEURISTIC)) {
      notice("--policy chooses no channel here: it applies to --assigner heuristic alone.");
    }
  }

  private List<SimulatedAssigner> kinds() {
    return chosen.stream().map(ChosenAssigner::kind).toList();
  }

  private SimulationSetup setUp(Instance instance) {
    if (traffic.erlangs == null) {
      int steps = traffic.steps(instance, kinds().equals(List.of(SimulatedAssigner.HEURISTIC)));
      return SimulationSetup.inSteps(instance, traffic.inSteps(), steps, policy, seed);
    }
    double[] loads = traffic.loads(instance, input);
    return SimulationSetup.inErlangs(
        instance, loads, traffic.calls(Arrays.stream(loads).sum()), policy, seed);
  }

  private ChannelsNeeded simulateInOnePass(Instance instance, SimulationSetup setup) {
    Curve curve;
    try (Progress progress = new Progress("Runs", Simulation.RUNS)) {
      curve = setup.simulation().onePass(progress::step);
    }
    double average = setup.averageChannels();
    ChannelsNeeded answer = ChannelsNeeded.of(curve, target, true);
    if (json) {
      print(CurvesText.onePassJson(setup.json(), curve, answer, average));
    } else {
      print(setup.heading() + "\n" + CurvesText.onePassText(curve, answer, target, average));
      notice("That is for the paper's heuristic. --assigner search or online often needs fewer.");
    }
    save(
        instance,
        () -> CurvesText.onePassTable(curve, average, curve.points().keySet()),
        new NamedCurves(target, Map.of(chosen.get(0).name(), curve), new TreeMap<>()));
    return answer;
  }

  private Collection<ChannelsNeeded> compareAssigners(Instance instance, SimulationSetup setup) {
    Simulation simulation = setup.simulation();
    if (simulation.offeredLoad() == 0) {
      throw new InputException(file, "no cell has any traffic");
    }
    simulation.whyNoFloor().ifPresent(why -> notice("There is no floor on blocking: " + why + "."));
    Map<String, Curve> simulated = new LinkedHashMap<>();
    try (Progress progress = new Progress("Assigners", chosen.size())) {
      for (ChosenAssigner assigner : chosen) {
        simulated.put(assigner.name(), assigner.simulated().apply(simulation));
        progress.step();
      }
    }
    NamedCurves curves = NamedCurves.of(simulation, target, simulated);
    Map<String, ChannelsNeeded> answers = new LinkedHashMap<>();
    for (ChosenAssigner assigner : chosen) {
      boolean settled = setup.length() >= simulation.lengthToSettle(assigner.kind());
      Curve curve = curves.curve(assigner.name());
      ChannelsNeeded answer = ChannelsNeeded.of(curve, target, settled);
      answers.put(
          assigner.name(),
          traffic.erlangs == null
              ? answer
              : answer.atLeast(curves.floorChannels().orElse(1), curve));
    }
    // In steps the floor is that of the calls drawn, which says little of the traffic if they are
    // few.
    OptionalInt floor =
        traffic.erlangs == null && setup.length() < simulation.lengthForTarget()
            ? OptionalInt.empty()
            : curves.floorChannels();
    print(
        json
            ? CurvesText.json(setup.json(), curves, answers, floor, setup.averageChannels())
            : setup.heading()
                + "\n"
                + CurvesText.text(
                    curves, answers, floor, !counts.isEmpty(), traffic.erlangs != null));
    save(
        instance,
        () -> AssignerTables.full(curves, answers.keySet(), setup.averageChannels()),
        curves);
    return answers.values();
  }

  private void save(Instance instance, Supplier<DataTable> table, NamedCurves curves) {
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
