package dca.suite.regressions.cli;

import static java.util.Objects.requireNonNull;

import dca.io.AtomicFile;
import dca.method.Backends;
import dca.mip.Backend;
import dca.suite.common.command.Converters;
import dca.suite.common.command.Heading;
import dca.suite.common.command.Subcommand;
import dca.suite.common.system.Processes;
import dca.suite.common.system.Provenance;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Shell;
import dca.suite.regressions.probe.Declaration;
import dca.suite.regressions.runner.Build;
import dca.suite.regressions.runner.JmhJar;
import dca.suite.regressions.runner.Profile;
import dca.suite.regressions.runner.Revision;
import dca.suite.regressions.runner.Selection;
import dca.suite.regressions.targets.Targets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code dca bench}. */
@Command(
    description =
        "Runs JMH benchmarks, each warmed until the JIT is quiet, and saves standard JMH JSON.",
    footer = "%nExample:%n  dca bench Simulation --against HEAD~1")
public final class BenchCommand extends Subcommand {
  /** The parameter by which a harness names its solver. */
  private static final String BACKEND = "backend";

  @Parameters(
      paramLabel = "FILTER",
      arity = "0..1",
      description =
          "Run the benchmarks whose names match this regular expression, in any letter case.")
  String filter = "";

  @Heading("What to run")
  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: quick.")
  Profile profile = Profile.QUICK;

  @Option(
      names = "--forks",
      paramLabel = "N",
      converter = Converters.Repeats.class,
      description =
          "Up to 1000. Default: 3 to 5 for quick, as time allows, and 10 for full. In a comparison,"
              + " as many pairs as a verdict takes.")
  @Nullable Integer forks;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUES",
      description = "Replace a parameter's values, such as policy=median.")
  List<String> parameters = new ArrayList<>();

  @Option(
      names = "--jvm-args",
      paramLabel = "OPTIONS",
      description =
          "Options for every fork's JVM, such as '-Xmx2g -Dmode=fast'. They come after a"
              + " benchmark's own.")
  List<String> jvmArgs = new ArrayList<>();

  @Heading("Comparing two builds")
  @Option(
      names = "--against",
      paramLabel = "REF",
      description =
          "Also build this git revision, run forks of both as pairs, and compare. Exits 1 on a"
              + " regression.")
  @Nullable String against;

  @Heading("What to run")
  @Option(
      names = "--jar",
      paramLabel = "NEW",
      description = "Run this JMH jar in place of our harnesses.")
  @Nullable Path jar;

  @Heading("Comparing two builds")
  @Option(
      names = "--against-jar",
      paramLabel = "OLD",
      description = "Compare --jar with this one, as --against does with a revision.")
  @Nullable Path againstJar;

  @Mixin PairingOptions pairing;

  @Heading("What to run")
  @Option(
      names = "--targets",
      description =
          "Measure the project's speed targets that match the filter, in place of running JMH.")
  boolean targets;

  @Option(names = "--list", description = "List the benchmarks, and stop.")
  boolean list;

  @Heading(Heading.OUTPUT)
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Default: a new file in results/latest/bench.")
  @Nullable Path output;

  @Mixin ComparisonOptions comparison;

  @Override
  public Integer call() {
    boolean comparing = against != null || againstJar != null;
    refuseOptionsWithNoEffect(comparing);
    Pattern pattern = pattern();
    if (targets) {
      Optional.ofNullable(output).ifPresent(file -> outputs().file(file, "csv"));
      DataTable table = Targets.measure(pattern, System.getProperty("dca.launcher", "dca"));
      print(table.text());
      Optional.ofNullable(output).ifPresent(file -> AtomicFile.write(file, table.csv()));
      return 0;
    }
    Selection selection = new Selection(pattern, Selection.parameters(parameters), jvmOptions());
    require(
        against == null || (jar == null && againstJar == null),
        "--against builds our own harnesses; for jars use --jar with --against-jar");
    require(againstJar == null || jar != null, "--against-jar needs --jar, the new build");
    Optional<JmhJar> newJar = Optional.ofNullable(jar).map(JmhJar::open);
    try (Build build = newJar.map(Build::of).orElseGet(Build::ofSuite)) {
      if (!comparing) {
        selection.requireMatchIn(List.of(build));
      }
      if (list) {
        selection.in(build).stream()
            .map(Declaration::benchmark)
            .distinct()
            .sorted()
            .forEach(this::println);
        return 0;
      }
      Provenance here = Provenance.current();
      BenchRun.Source now = new BenchRun.Source(build, jar == null ? here : here.withJar(jar));
      Path standard =
          latestResults().resolve("bench").resolve(here.time().replace(":", "") + ".json");
      BenchRun run =
          new BenchRun(
              this,
              jar == null ? withAvailableBackends(selection, build) : selection,
              profile,
              Optional.ofNullable(forks),
              output == null ? standard : output,
              output == null || AtomicFile.isStream(output) ? standard : output);
      run.declareOutputs(comparing, pairing.explain);
      if (!comparing) {
        return run.plain(now);
      }
      return Processes.inScratchFolder(
          folder -> {
            BenchRun.Source old =
                againstJar == null
                    ? revision(here, folder)
                    : oldJar(againstJar, newJar.orElseThrow(), here);
            try (Build oldBuild = old.build()) {
              selection.requireMatchIn(List.of(oldBuild, build));
              return run.paired(old, now, pairing, comparison);
            }
          });
    }
  }

  private void refuseOptionsWithNoEffect(boolean comparing) {
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      String name = option.longestName();
      require(
          !targets || List.of("--targets", "--out").contains(name),
          name + " has no effect with --targets, which takes only a filter and --out");
      require(
          !list || List.of("--list", "--jar").contains(name),
          name + " has no effect with --list, which takes only a filter and --jar");
      require(
          comparing
              || Stream.of("pairing", "comparison")
                  .allMatch(
                      mixin -> requireNonNull(spec.mixins().get(mixin)).findOption(name) == null),
          name + " needs --against or --against-jar");
    }
    comparison.requireOneFormat(this);
  }

  private List<String> jvmOptions() {
    List<String> options = new ArrayList<>();
    for (String line : jvmArgs) {
      Optional<List<String>> words = Shell.words(line);
      require(words.isPresent(), "--jvm-args has a quote that is not closed: " + line);
      words.orElseThrow().stream().filter(word -> !word.isEmpty()).forEach(options::add);
    }
    require(
        options.isEmpty() || options.get(0).startsWith("-") || options.get(0).startsWith("@"),
        "--jvm-args takes options such as -Xmx2g, not '" + String.join(" ", options) + "'");
    return options;
  }

  private Pattern pattern() {
    try {
      return Pattern.compile(filter, Pattern.CASE_INSENSITIVE);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "the filter '" + filter + "' is not a regular expression: " + e.getDescription(), e);
    }
  }

  /**
   * Looking for a back end loads its library, so that is done only for a harness that needs one.
   */
  private static Selection withAvailableBackends(Selection selection, Build build) {
    if (selection.in(build).stream().noneMatch(each -> each.parameters().containsKey(BACKEND))) {
      return selection;
    }
    return selection.withDefault(
        BACKEND,
        Backends.all().stream()
            .filter(backend -> Backends.whyUnavailable(backend).isEmpty())
            .map(Backend::name)
            .toList());
  }

  private BenchRun.Source oldJar(Path file, JmhJar newJar, Provenance here) {
    JmhJar old = JmhJar.open(file);
    newJar.requireApartFrom(old).ifPresent(warning -> notice("Warning: " + warning));
    return new BenchRun.Source(Build.of(old), here.withJar(file));
  }

  /** The revision of {@code --against}, built in a folder. */
  private BenchRun.Source revision(Provenance here, Path folder) {
    Path checkout =
        Provenance.checkout()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "--against needs git and a clone of this project; run it with the clone's"
                            + " ./dca, or use --jar and --against-jar"));
    notice("Building " + against + "...");
    Revision revision = Revision.build(checkout, requireNonNull(against), folder);
    return new BenchRun.Source(Build.of(revision), here.withCommit(revision.commit()));
  }
}
