package dca.suite.backends.cli;

import dca.demand.Instance;
import dca.formulation.Formulation;
import dca.method.Planner;
import dca.suite.backends.campaign.BackendTable;
import dca.suite.backends.campaign.Campaign;
import dca.suite.backends.campaign.CampaignComparison;
import dca.suite.backends.campaign.CampaignFolder;
import dca.suite.backends.campaign.CampaignSettings;
import dca.suite.backends.campaign.ChildSolver;
import dca.suite.backends.campaign.Entrant;
import dca.suite.backends.campaign.Headlines;
import dca.suite.backends.campaign.Problem;
import dca.suite.backends.campaign.Ranking;
import dca.suite.backends.campaign.Scoreboard;
import dca.suite.backends.campaign.Scores;
import dca.suite.backends.library.Library;
import dca.suite.backends.report.CampaignReport;
import dca.suite.common.command.Converters;
import dca.suite.common.command.ExitCodes;
import dca.suite.common.command.Heading;
import dca.suite.common.command.InputOptions;
import dca.suite.common.command.Subcommand;
import dca.suite.common.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code dca backends}. */
@Command(
    description =
        "Compares MIP back ends and formulations in a campaign of solves. A rerun resumes. Exits 1"
            + " on a provably wrong answer or a faulty merge.",
    footer = "%nExample:%n  dca backends --seeds 3 --out campaign")
public final class BackendsCommand extends Subcommand {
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
          "Instances from our library: quick, standard, numerics, open, radio or all. Default:"
              + " quick.")
  @Nullable String set;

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

  @Option(
      names = "--worker",
      hidden = true,
      arity = "5",
      description =
          "Run one solve: its problem's index (or -1 for a tiny one), formulation, back end, seed"
              + " and scratch folder.")
  List<String> worker = new ArrayList<>();

  @Mixin InputOptions input;

  @Override
  public Integer call() {
    if (!worker.isEmpty()) {
      WorkerCall.answer(worker, this::problem, entrants, options.terms());
      return 0;
    }
    require(
        set == null || files.isEmpty(), "--set takes the place of files; give one or the other");
    require(!(merge && compare), "--merge and --compare exclude each other");
    if (compare) {
      return compareCampaigns();
    }
    CampaignFolder folder = new CampaignFolder(output);
    List<String> faults = new ArrayList<>();
    if (merge) {
      require(!files.isEmpty(), "--merge needs the shards' folders");
      declareOutputs();
      faults.addAll(folder.merge(files.stream().map(CampaignFolder::new).toList()));
    } else {
      Map<String, String> unavailable = new LinkedHashMap<>();
      Map<String, String> versions = entrants.versions(list, unavailable, this::notice);
      if (list) {
        print(BackendTable.of(versions, unavailable).text());
        return 0;
      }
      run(folder, versions, unavailable);
    }
    Scoreboard board = scoreboardOf(folder);
    CampaignReport.write(board, output);
    Ranking ranking = new Ranking(board);
    for (Formulation formulation : board.formulations()) {
      println("On the formulation " + formulation + ":");
      print(ranking.on(formulation).results().text() + "\n");
    }
    println(
        "Mean time is the geometric mean shifted by "
            + Text.significant(Scores.SHIFT_SECONDS, 2)
            + " s. An attempt that is not solved counts at the limit.");
    Stream.concat(board.conclusions().stream(), faults.stream()).forEach(this::println);
    Headlines headlines = new Headlines(board);
    Stream.of(
            headlines.wrongAnswers(),
            headlines.formulations(),
            Optional.of(ranking.recommendation()))
        .flatMap(Optional::stream)
        .forEach(paragraph -> print("\n" + Text.wrapped(Text.printable(paragraph)) + "\n"));
    println("");
    println("Report: " + output.resolve("report.html"));
    return board.contradicted() || !faults.isEmpty() ? ExitCodes.NEGATIVE : 0;
  }

  private void declareOutputs() {
    outputs().folder(output, CampaignReport.contents(output));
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

  private void run(
      CampaignFolder folder, Map<String, String> versions, Map<String, String> unavailable) {
    Matcher share = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})").matcher(shard);
    require(
        share.matches() && Integer.parseInt(share.group(1)) <= Integer.parseInt(share.group(2)),
        "--shard takes I/N with I from 1 to N, not '" + shard + "'");
    require(
        !versions.isEmpty(), "there is no entrant; name a --backend, an --entrant or a --solver");
    List<Problem> problems =
        files.isEmpty()
            ? setNames().stream().map(Library.installed()::problem).toList()
            : fromFiles(this::notice);
    CampaignSettings settings =
        options.settings(
            problems,
            files.isEmpty() ? Optional.of(Library.installed().title(setName())) : Optional.empty(),
            entrants.defined(),
            versions,
            unavailable);
    require(
        !settings.shard(1, 1).isEmpty(),
        "no formulation that was asked for applies to these instances");
    int cores = Runtime.getRuntime().availableProcessors();
    require(
        jobs == 1 || jobs * options.threads <= cores,
        "--jobs times --threads is over the limit of "
            + Text.count(cores, "core")
            + " here, so the solves would slow each other; lower --jobs");
    declareOutputs();
    List<String> arguments = spec.commandLine().getParent().getParseResult().originalArgs();
    ChildSolver solver =
        WorkerCall.solver(
            settings, spec.root().userObject().getClass(), arguments.subList(1, arguments.size()));
    for (Entrant entrant : entrants.defined()) {
      if (entrant instanceof Entrant.BuiltIn) {
        Campaign.requireAccepted(WorkerCall.trial(entrant), solver);
      }
    }
    Campaign.run(
        settings,
        problems,
        settings.shard(Integer.parseInt(share.group(1)), Integer.parseInt(share.group(2))),
        folder,
        solver,
        jobs);
  }

  private Problem problem(int index) {
    return files.isEmpty()
        ? Library.installed().problem(setNames().get(index))
        : fromFiles(note -> {}).get(index);
  }

  private String setName() {
    return set == null ? "quick" : set;
  }

  private List<String> setNames() {
    return Library.installed().set(setName());
  }

  private List<Problem> fromFiles(Consumer<String> notes) {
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
    return problems;
  }
}
