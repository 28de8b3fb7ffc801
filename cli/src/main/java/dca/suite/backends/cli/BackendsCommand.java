package dca.suite.backends.cli;

import static java.util.Objects.requireNonNull;

import dca.demand.Instance;
import dca.method.Backends;
import dca.method.Planner;
import dca.mip.Backend;
import dca.suite.backends.campaign.BackendTable;
import dca.suite.backends.campaign.Campaign;
import dca.suite.backends.campaign.CampaignComparison;
import dca.suite.backends.campaign.CampaignFolder;
import dca.suite.backends.campaign.CampaignSettings;
import dca.suite.backends.campaign.Headlines;
import dca.suite.backends.campaign.Job;
import dca.suite.backends.campaign.Problem;
import dca.suite.backends.campaign.Scoreboard;
import dca.suite.backends.campaign.Worker;
import dca.suite.backends.campaign.WorkerPool;
import dca.suite.backends.library.Library;
import dca.suite.backends.library.RankingSet;
import dca.suite.backends.report.CampaignReport;
import dca.suite.common.command.Converters;
import dca.suite.common.command.DelegatingCommand;
import dca.suite.common.command.ExitCodes;
import dca.suite.common.command.Heading;
import dca.suite.common.command.InputOptions;
import dca.suite.common.system.Child;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code dca backends}. */
@Command(
    description =
        "Ranks MIP back ends on each formulation, in a campaign of solves. A rerun resumes, and"
            + " adds any new entrant. Exits 1 on a provably wrong answer or a faulty merge, and 4"
            + " if an entrant only fails.",
    footer = "%nExample:%n  dca backends --backend highs --entrant bare=highs:presolve=off")
public final class BackendsCommand extends DelegatingCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..*",
      description =
          "Instances, each step a problem, in place of a set. With --merge or --compare, campaigns'"
              + " folders.")
  List<Path> files = new ArrayList<>();

  @Heading("Solvers")
  @Option(
      names = "--list",
      description = "Show each back end's version and limits, or why it is unavailable.")
  boolean list;

  @Heading("Instances")
  @Option(
      names = "--set",
      paramLabel = "NAME",
      description =
          "Instances from our library: ranking, quick, standard, numerics, open, radio or all."
              + " Default: ranking.")
  String set = RankingSet.NAME;

  @Option(
      names = "--draw",
      paramLabel = "N",
      converter = Converters.FromOne.class,
      description = "Which draw of the set ranking. Each has other layouts. Default: 1.")
  int draw = 1;

  @Mixin EntrantOptions entrants;

  @Mixin CampaignOptions options;

  @Heading("Instances")
  @Option(
      names = "--step",
      paramLabel = "T",
      converter = Converters.FromZero.class,
      description = "This step of each instance alone.")
  @Nullable Integer step;

  @Heading("Splitting, joining and comparing campaigns")
  @Option(names = "--shard", paramLabel = "I/N", description = "Run share I of N, counting from 1.")
  String shard = "1/1";

  @Option(
      names = "--jobs",
      paramLabel = "N",
      converter = Converters.Threads.class,
      description =
          "Solves at a time, up to "
              + Planner.MAX_THREADS
              + ". Give each its own cores. Default: 1.")
  int jobs = 1;

  @Option(
      names = "--merge",
      description = "Join shards, and name missing, doubled or unlike solves.")
  boolean merge;

  @Option(
      names = "--compare",
      description =
          "Say whether the entrants are faster in the second of two campaigns. Exits 1 if one is"
              + " newly wrong.")
  boolean compare;

  @Heading(Heading.OUTPUT)
  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/latest/backends.")
  Path output = latestResults().resolve("backends");

  @Mixin InputOptions input;

  @Override
  public UnaryOperator<String> work(String name) {
    List<String> backends = Backends.all().stream().map(Backend::name).toList();
    return new Worker(problems(note -> {}), requireNonNull(terms(backends).get(name)));
  }

  @Override
  public Integer call() {
    require(
        !given("--set") || files.isEmpty(),
        "--set takes the place of files; give one or the other");
    require(!given("--draw") || isDrawn(), "--draw is for the set ranking");
    require(!(merge && compare), "--merge and --compare exclude each other");
    if (compare) {
      return compareCampaigns();
    }
    CampaignFolder folder = new CampaignFolder(output);
    if (merge) {
      require(!files.isEmpty(), "--merge needs the shards' folders");
      outputs().folder(output, CampaignReport.contents(output));
      List<CampaignFolder> shards = files.stream().map(CampaignFolder::new).toList();
      // A wrong name is refused before the lock makes the folder.
      shards.forEach(CampaignFolder::settings);
      return folder.exclusively(() -> report(folder, folder.merge(shards)));
    }
    Map<String, String> unavailable = new LinkedHashMap<>();
    Map<String, String> versions = entrants.versions(list, unavailable, this::notice);
    if (list) {
      print(BackendTable.of(versions, unavailable).text());
      return 0;
    }
    return run(folder, terms(versions.keySet()), unavailable);
  }

  /** Prints and writes what the folder holds, and returns the exit code. */
  private int report(CampaignFolder folder, List<String> faults) {
    Scoreboard board = scoreboardOf(folder);
    CampaignReport.write(board, output);
    Headlines headlines = new Headlines(board);
    headlines.orders().forEach(this::paragraph);
    board
        .orders()
        .forEach(
            (formulation, order) ->
                print(
                    "\nOn the formulation "
                        + formulation
                        + ":\n"
                        + order.tables().stream()
                            .map(DataTable::text)
                            .collect(Collectors.joining("\n"))));
    paragraph("\n" + board.meanInWords() + " A formulation's intervals hold together at 95%.");
    Stream.concat(board.conclusions().stream(), faults.stream()).forEach(this::println);
    Stream.of(
            headlines.wrongAnswers(),
            headlines.formulations(),
            Optional.of(headlines.recommendation()))
        .flatMap(Optional::stream)
        .forEach(text -> paragraph("\n" + text));
    println("");
    println("Report: " + output.resolve("report.html"));
    if (board.contradicted() || !faults.isEmpty()) {
      return ExitCodes.NEGATIVE;
    }
    return board.unanswered() ? ExitCodes.FAULT : 0;
  }

  private void paragraph(String text) {
    print(Text.wrapped(text) + "\n");
  }

  private static Scoreboard scoreboardOf(CampaignFolder folder) {
    return new Scoreboard(folder.settings(), folder.ownSolves());
  }

  private int compareCampaigns() {
    require(files.size() == 2, "--compare takes two campaigns' folders, the old one first");
    CampaignComparison comparison =
        CampaignComparison.of(
            scoreboardOf(new CampaignFolder(files.get(0))),
            scoreboardOf(new CampaignFolder(files.get(1))));
    print(comparison.table().text() + "\n");
    comparison.newlyWrong().forEach(this::println);
    comparison.warnings().forEach(this::println);
    return comparison.newlyWrong().isEmpty() ? 0 : ExitCodes.NEGATIVE;
  }

  private int run(
      CampaignFolder folder, Map<String, Worker.Terms> terms, Map<String, String> unavailable) {
    Matcher share = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})").matcher(shard);
    require(
        share.matches() && Integer.parseInt(share.group(1)) <= Integer.parseInt(share.group(2)),
        "--shard takes I/N with I from 1 to N, not '" + shard + "'");
    require(!terms.isEmpty(), "there is no entrant; name a --backend, an --entrant or a --solver");
    int cores = Runtime.getRuntime().availableProcessors();
    require(
        jobs == 1 || jobs * Collections.max(options.threadCounts()) <= cores,
        "--jobs times --threads is over the limit of "
            + Text.count(cores, "core")
            + " here, so the solves would slow each other; lower --jobs");
    requireRereadable(files);
    List<Problem> problems = problems(this::notice);
    Optional<String> title =
        files.isEmpty()
            ? Optional.of(Library.installed().title(set) + (isDrawn() ? ", draw " + draw : ""))
            : Optional.empty();
    outputs().folder(output, CampaignReport.contents(output));
    try (WorkerPool workers =
        new WorkerPool(
            this::startWorker, terms, Child.hardDeadline(options.seconds), options.megabytes)) {
      Map<String, String> versions = new LinkedHashMap<>();
      terms.keySet().forEach(name -> versions.put(name, workers.version(name, folder.lacks(name))));
      CampaignSettings settings = options.settings(problems, title, terms, versions, unavailable);
      require(
          !settings.jobs().isEmpty(),
          "no formulation that was asked for applies to these instances");
      List<Job> own =
          settings.shard(Integer.parseInt(share.group(1)), Integer.parseInt(share.group(2)));
      return folder.exclusively(
          () -> {
            Campaign.run(settings, problems, own, folder, workers::solve, jobs);
            return report(folder, List.of());
          });
    }
  }

  private boolean isDrawn() {
    return files.isEmpty() && RankingSet.draws(set);
  }

  private Map<String, Worker.Terms> terms(Collection<String> backends) {
    if (isDrawn() && !given("--time-limit")) {
      options.seconds = RankingSet.SECONDS;
    }
    return options.terms(entrants.after(backends));
  }

  private List<Problem> problems(Consumer<String> notes) {
    if (files.isEmpty()) {
      return Library.installed().problems(set, draw);
    }
    List<Problem> problems = new ArrayList<>();
    for (Path file : files) {
      Instance instance = input.read(file, notes);
      for (int each : InputOptions.steps(file, instance, step)) {
        problems.add(
            new Problem(
                instance.name() + (instance.steps().size() > 1 ? "-t" + each : ""),
                instance.network(),
                instance.steps().get(each)));
      }
    }
    return Library.find()
        .map(library -> problems.stream().map(library::recognised).toList())
        .orElse(problems);
  }
}
