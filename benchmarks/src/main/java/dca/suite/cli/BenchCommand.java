package dca.suite.cli;

import static java.util.Objects.requireNonNull;

import dca.io.AtomicFile;
import dca.method.Backends;
import dca.mip.Backend;
import dca.suite.pairing.PairedRun;
import dca.suite.regression.JmhFile;
import dca.suite.regression.JmhRunner;
import dca.suite.regression.Profile;
import dca.suite.regression.Revision;
import dca.suite.regression.Targets;
import dca.suite.system.Processes;
import dca.suite.system.Provenance;
import dca.suite.text.DataTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Runs the JMH harnesses with allocation profiling, and saves standard JMH JSON.",
    footer = "%nExample:%n  dca bench Simulation --against HEAD~1")
final class BenchCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILTER",
      arity = "0..1",
      description =
          "Run the benchmarks whose names match this regular expression, in any letter case.")
  String filter = "";

  @Option(
      names = "--profile",
      order = 1,
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: quick.")
  Profile profile = Profile.QUICK;

  @Option(
      names = "--forks",
      order = 2,
      paramLabel = "N",
      converter = Converters.FromOne.class,
      description =
          "Default: 5 for quick and 10 for full. In a comparison, as many pairs as a verdict"
              + " takes.")
  @Nullable Integer forks;

  @Option(
      names = "--param",
      order = 3,
      paramLabel = "NAME=VALUES",
      description = "Replace a parameter's values, such as policy=median.")
  List<String> parameters = new ArrayList<>();

  @Option(
      names = "--against",
      order = 4,
      paramLabel = "REF",
      description =
          "Also build this git revision, run forks of both as pairs, and compare. Exits 1 on a"
              + " regression.")
  @Nullable String against;

  @Option(
      names = "--jar",
      order = 5,
      paramLabel = "NEW",
      description = "Run this self-contained JMH jar in place of our harnesses.")
  @Nullable Path jar;

  @Option(
      names = "--against-jar",
      order = 6,
      paramLabel = "OLD",
      description = "Compare --jar with this one, as --against does with a revision.")
  @Nullable Path againstJar;

  @Option(
      names = "--time-limit",
      order = 7,
      paramLabel = "SECONDS",
      converter = Converters.Positive.class,
      description =
          "Add no pair that would end after this time, builds aside. Default: 55 for each"
              + " benchmark, pooled; five times that for the full profile.")
  @Nullable Double seconds;

  @Option(
      names = "--targets",
      order = 8,
      description =
          "Measure the project's speed targets that match the filter, in place of running JMH.")
  boolean targets;

  @Option(names = "--list", order = 9, description = "List the benchmarks, and stop.")
  boolean list;

  @Option(
      names = "--out",
      order = 10,
      paramLabel = "FILE",
      description = "Default: a new file in results/latest/bench.")
  @Nullable Path output;

  @Mixin ComparisonOptions comparison;

  @Override
  public Integer call() {
    Pattern pattern = pattern();
    if (targets) {
      DataTable table = Targets.measure(pattern, System.getProperty("dca.launcher", "dca"));
      print(table.text());
      Optional.ofNullable(output).ifPresent(file -> AtomicFile.write(file, table.csv()));
      return 0;
    }
    parameters.forEach(
        parameter ->
            require(
                parameter.matches("\\w+=.+"),
                "--param takes NAME=VALUE,VALUE, not '" + parameter + "'"));
    require(
        against == null || (jar == null && againstJar == null),
        "--against builds our own harnesses; for jars use --jar with --against-jar");
    require(againstJar == null || jar != null, "--against-jar needs --jar, the new build");
    boolean comparing = against != null || againstJar != null;
    require(
        comparing || (seconds == null && !comparison.failOnInconclusive),
        "--time-limit and --fail-on-inconclusive need --against or --against-jar");
    JmhRunner runner =
        jar == null ? JmhRunner.ofSuite(Processes.classPath()) : JmhRunner.ofJar(jar);
    List<String> benchmarks = runner.list(pattern);
    require(!benchmarks.isEmpty(), "no benchmark matches '" + filter + "'; --list shows them");
    if (list) {
      benchmarks.forEach(this::println);
      return 0;
    }
    Provenance provenance = jar == null ? Provenance.current() : Provenance.current().withJar(jar);
    Path file =
        output != null
            ? output
            : latestResults()
                .resolve("bench")
                .resolve(provenance.time().replace(":", "") + ".json");
    AtomicFile.requireWritable(file);
    Stream.of(jar, againstJar)
        .filter(Objects::nonNull)
        .forEach(input -> requireOutput(file, input));
    List<String> all = jar == null ? withAvailableBackends(benchmarks) : parameters;
    if (comparing) {
      return compare(new PairedRun.Side(runner, provenance, file), all);
    }
    JmhFile.save(
        file,
        runner.run(benchmarks, profile.timing(), forks != null ? forks : profile.forks(), all),
        new JmhFile.Meta(profile, provenance));
    print(JmhFile.read(file).table().text());
    notice("Saved " + file);
    return 0;
  }

  private Pattern pattern() {
    try {
      return Pattern.compile(filter, Pattern.CASE_INSENSITIVE);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "the filter '" + filter + "' is not a regular expression: " + e.getDescription(), e);
    }
  }

  private List<String> withAvailableBackends(List<String> benchmarks) {
    List<String> all = new ArrayList<>(parameters);
    if (benchmarks.stream().anyMatch(name -> name.contains("MipSolve"))
        && all.stream().noneMatch(parameter -> parameter.startsWith("backend="))) {
      all.add(
          Backends.all().stream()
              .filter(backend -> Backends.whyUnavailable(backend).isEmpty())
              .map(Backend::name)
              .collect(Collectors.joining(",", "backend=", "")));
    }
    return all;
  }

  private int compare(PairedRun.Side after, List<String> all) {
    Path baseline = after.file().resolveSibling("against").resolve(after.file().getFileName());
    AtomicFile.requireWritable(baseline);
    // The two shortest profiles are for a look, and keep their one fork.
    Optional<Integer> pairs =
        Optional.ofNullable(forks)
            .or(() -> Optional.of(profile.forks()).filter(count -> count == 1));
    PairedRun.Settings settings =
        new PairedRun.Settings(
            pattern(), all, profile, pairs, Optional.ofNullable(seconds), comparison.threshold);
    return Processes.inScratchFolder(
        folder -> {
          PairedRun.measure(
              before(after.provenance(), baseline, folder), after, settings, this::notice);
          notice("Saved " + baseline + " and " + after.file());
          return comparison.compare(this, baseline, after.file());
        });
  }

  /** The old build: the jar, or the revision built in a folder. */
  private PairedRun.Side before(Provenance here, Path baseline, Path folder) {
    if (againstJar != null) {
      return new PairedRun.Side(JmhRunner.ofJar(againstJar), here.withJar(againstJar), baseline);
    }
    Path checkout =
        Provenance.checkout()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "--against needs git and a clone of this project; run it with the clone's"
                            + " ./dca, or use --jar and --against-jar"));
    notice("Building " + against + "...");
    Revision revision = Revision.build(checkout, requireNonNull(against), folder);
    return new PairedRun.Side(
        JmhRunner.ofSuite(revision.classPath()), here.withCommit(revision.commit()), baseline);
  }
}
