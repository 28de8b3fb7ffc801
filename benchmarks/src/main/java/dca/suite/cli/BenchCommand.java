package dca.suite.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dca.io.AtomicFile;
import dca.method.Backends;
import dca.mip.Backend;
import dca.suite.regression.AlternatingRun;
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
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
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
      description = "Default: 5 for quick; 10 for full, and for quick with --against.")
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
          "Also build this git revision, alternate forks of both, and compare. Exits 1 on a"
              + " regression.")
  @Nullable String against;

  @Option(
      names = "--targets",
      order = 5,
      description =
          "Measure the project's speed targets that match the filter, in place of running JMH.")
  boolean targets;

  @Option(names = "--list", order = 6, description = "List the benchmarks, and stop.")
  boolean list;

  @Option(
      names = "--out",
      order = 7,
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
    List<String> benchmarks =
        new JmhRunner(Processes.classPath(), profile, List.of()).list(pattern);
    require(!benchmarks.isEmpty(), "no benchmark matches '" + filter + "'; --list shows them");
    if (list) {
      benchmarks.forEach(this::println);
      return 0;
    }
    Provenance provenance = Provenance.current();
    Path file =
        output != null
            ? output
            : latestResults()
                .resolve("bench")
                .resolve(provenance.time().replace(":", "") + ".json");
    AtomicFile.requireWritable(file);
    List<String> all = withAvailableBackends(benchmarks);
    JmhRunner runner = new JmhRunner(Processes.classPath(), profile, all);
    int count = forks != null ? forks : defaultForks();
    if (against != null) {
      return compareWith(against, runner, all, count, provenance, file);
    }
    JmhRunner.save(file, runner.run(benchmarks, count), provenance, profile);
    print(JmhFile.read(file).table().text());
    notice("Saved " + file);
    return 0;
  }

  /** On a noisy machine the quick profile's own forks miss one 20% slowdown in five. */
  private int defaultForks() {
    return against != null && profile == Profile.QUICK ? Profile.FULL.forks() : profile.forks();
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

  private int compareWith(
      String ref,
      JmhRunner current,
      List<String> all,
      int count,
      Provenance provenance,
      Path file) {
    Path checkout =
        Provenance.checkout()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "--against needs git and a clone of this project; run it with the clone's"
                            + " ./dca"));
    Path baseline = file.resolveSibling("against").resolve(file.getFileName());
    return Processes.inScratchFolder(
        folder -> {
          notice("Building " + ref + "...");
          Revision revision = Revision.build(checkout, ref, folder);
          List<ArrayNode> results =
              AlternatingRun.measure(
                  new JmhRunner(revision.classPath(), profile, all), current, pattern(), count);
          JmhRunner.save(
              baseline, results.get(0), provenance.withCommit(revision.commit()), profile);
          JmhRunner.save(file, results.get(1), provenance, profile);
          notice("Saved " + baseline + " and " + file);
          return comparison.compare(this, baseline, file);
        });
  }
}
