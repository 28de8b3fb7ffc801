package dca.suite.methods.cli;

import static java.util.Objects.requireNonNull;

import dca.demand.Instance;
import dca.method.Attempt;
import dca.method.Experiment;
import dca.method.Method;
import dca.method.Score;
import dca.method.SeriesMethod;
import dca.mip.Backend;
import dca.simulation.Curve;
import dca.suite.common.command.BackendOption;
import dca.suite.common.command.Converters;
import dca.suite.common.command.DelegatingCommand;
import dca.suite.common.command.ExitCodes;
import dca.suite.common.command.Heading;
import dca.suite.common.command.InputOptions;
import dca.suite.common.command.MethodJars;
import dca.suite.common.system.Progress;
import dca.suite.methods.report.Findings;
import dca.suite.methods.report.MethodsReport;
import dca.suite.methods.report.Standing;
import dca.suite.methods.report.Standings;
import dca.suite.methods.run.BlockingRuns;
import dca.suite.methods.run.ClassMethod;
import dca.suite.methods.run.Contender;
import dca.suite.methods.run.Corpus;
import dca.suite.methods.run.OutsideMethod;
import dca.suite.methods.run.ProgramMethod;
import dca.suite.methods.run.Timing;
import dca.suite.planning.report.NamedCurves;
import dca.suite.regressions.results.JmhFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The command {@code dca methods}. */
@Command(
    description =
        "Runs the paper's experiment on any methods, and scores them against its heuristic and the"
            + " proven optimum. Exits 1 if a method has an invalid plan, or no plan at all.",
    footer =
        "%nExample:%n  dca methods --jar mine.jar --method Greedy --method 'py=python3"
            + " examples/greedy.py'")
public final class MethodsCommand extends DelegatingCommand {
  /** Every score is against these two. */
  private static final List<String> REFERENCES =
      List.of(Method.EXACT.toString(), Method.HEURISTIC.toString());

  @Heading("Methods")
  @Option(
      names = "--method",
      paramLabel = "A,B",
      completionCandidates = MethodJars.MethodNames.class,
      description =
          "Any of ${COMPLETION-CANDIDATES}, a class in --jar, or NAME=COMMAND for a program, which"
              + " gets an instance's file and a plan's. May be repeated.")
  List<String> methods = new ArrayList<>();

  @Mixin MethodJars jars;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Converters.Positive.class,
      description = "For each step. Default: 1. The proof of an optimum gets at least 10.")
  double seconds = 1;

  @Mixin BackendOption backend;
  @Mixin CorpusOptions what;

  @Heading("What to add")
  @Option(
      names = "--blocking",
      description = "Blocking curves under the paper's traffic, and the floor.")
  boolean blocking;

  @Option(
      names = "--time",
      description = "JMH's cost per unit of demand, for the heuristic and each class.")
  boolean time;

  @Heading(Heading.OUTPUT)
  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/latest/methods.")
  Path output = latestResults().resolve("methods");

  @Mixin InputOptions input;

  @Override
  public UnaryOperator<String> work(String className) {
    Corpus corpus = what.read(input, note -> {});
    List<Instance> all = new ArrayList<>(corpus.instances());
    if (blocking) {
      all.addAll(BlockingRuns.of(corpus).instances());
    }
    return ClassMethod.work(
        SeriesMethod.of(jars.find("--method", className, Method.values()), seconds), all);
  }

  @Override
  public Integer call() {
    for (OptionSpec option : requireNonNull(spec.mixins().get("input")).options()) {
      require(
          !what.files.isEmpty() || !given(option.longestName()),
          option.longestName() + " says how to read a file, and none is given");
    }
    Corpus corpus = what.read(input, this::notice);
    Optional<BlockingRuns> simulation =
        blocking ? Optional.of(BlockingRuns.of(corpus)) : Optional.empty();
    List<Instance> runs = simulation.map(BlockingRuns::instances).orElse(List.of());
    List<Instance> all = Stream.concat(corpus.instances().stream(), runs.stream()).toList();

    List<Contender> asked = Contender.all(methods.isEmpty() ? REFERENCES : methods);
    require(
        jars.jars.isEmpty() || asked.stream().anyMatch(Contender::isClass),
        "--jar needs a class of yours in --method");
    Backend solver = backend.open(this::notice);
    Experiment experiment = new Experiment(corpus.instances(), solver, seconds);
    Map<Contender, SeriesMethod> opened = new LinkedHashMap<>();
    asked.forEach(contender -> opened.put(contender, open(contender, experiment, all)));
    for (Contender reference : Contender.all(REFERENCES)) {
      if (asked.stream().noneMatch(contender -> contender.ours().equals(reference.ours()))) {
        opened.put(reference, open(reference, experiment, all));
      }
    }
    outputs()
        .folder(
            output,
            Stream.concat(
                    MethodsReport.contents(output).stream(),
                    Stream.of(MethodsReport.records(output)))
                .toList());

    inProgress(
        "Optima",
        corpus.instances(),
        step -> Attempt.ofAll(experiment.named(Method.EXACT), corpus.instances(), step));
    List<Standing> measured = new ArrayList<>();
    opened.forEach(
        (contender, method) ->
            measured.add(
                measure(contender, asked.contains(contender), method, experiment, corpus, runs)));

    Standings standings =
        new Standings(
            corpus,
            measured,
            simulation.map(each -> curves(each, measured)),
            time ? Optional.of(timings(measured)) : Optional.empty());
    // The screen comes first, so that a file that cannot be written loses nothing.
    print(json ? standings.json(Contender::given) : new Findings(standings).text());
    MethodsReport.removeEarlier(output, time);
    MethodsReport.write(standings, output, solver, seconds);
    Consumer<String> tell = json ? this::notice : this::println;
    tell.accept("Report: " + output.resolve("report.html"));
    return measured.stream().allMatch(Standing::ranked) ? 0 : ExitCodes.NEGATIVE;
  }

  /** Refuses a method that cannot run, and starts nothing. */
  private SeriesMethod open(Contender contender, Experiment experiment, List<Instance> all) {
    if (contender.command().isPresent()) {
      return new ProgramMethod(contender.name(), contender.command().get(), all, seconds);
    }
    if (!contender.isClass()) {
      return experiment.named(contender.ours().orElseThrow());
    }
    jars.find("--method", contender.given(), Method.values());
    requireRereadable(what.files);
    return new ClassMethod(
        all, seconds, () -> startWorker(contender.given(), ClassMethod.JVM_OPTIONS));
  }

  private static Standing measure(
      Contender contender,
      boolean asked,
      SeriesMethod method,
      Experiment experiment,
      Corpus corpus,
      List<Instance> runs) {
    try {
      Score score =
          inProgress(contender.name(), corpus.instances(), step -> experiment.score(method, step));
      // The floor stands for the optimum, whose curve takes most of a minute.
      boolean simulated =
          (asked || contender.is(Method.HEURISTIC)) && !score.invalid() && score.finished() > 0;
      return new Standing(
          contender,
          asked,
          score,
          simulated
              ? inProgress(
                  "Blocking under " + contender.name(),
                  runs,
                  step -> Attempt.ofAll(method, runs, step))
              : List.of());
    } finally {
      if (method instanceof OutsideMethod outside) {
        outside.close();
      }
    }
  }

  private static <T> T inProgress(
      String task, List<Instance> instances, Function<Runnable, T> work) {
    try (Progress progress = new Progress(task, instances.size())) {
      return work.apply(progress::step);
    }
  }

  private NamedCurves curves(BlockingRuns runs, List<Standing> measured) {
    runs.simulation()
        .whyNoFloor()
        .ifPresent(why -> notice("There is no floor on blocking: " + why + "."));
    Map<String, Curve> curves = new LinkedHashMap<>();
    measured.forEach(
        method -> runs.curve(method.runs()).ifPresent(curve -> curves.put(method.name(), curve)));
    return NamedCurves.of(runs.simulation(), BlockingRuns.TARGET, curves);
  }

  /** A class that has failed once is not timed, since a fork would wait minutes for a hang. */
  private JmhFile timings(List<Standing> measured) {
    List<String> classes =
        measured.stream()
            .filter(
                method ->
                    method.contender().isClass()
                        && method.ranked()
                        && method.score().finished() == method.score().rows().size())
            .map(Standing::name)
            .toList();
    return Timing.of(classes, jars.jars, output.resolve(MethodsReport.TIMINGS));
  }
}
