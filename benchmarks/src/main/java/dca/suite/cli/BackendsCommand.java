package dca.suite.cli;

import dca.demand.Instance;
import dca.formulation.Formulation;
import dca.method.Backends;
import dca.mip.Backend;
import dca.suite.campaign.Campaign;
import dca.suite.campaign.CampaignFolder;
import dca.suite.campaign.CampaignSettings;
import dca.suite.campaign.ChildSolver;
import dca.suite.campaign.Job;
import dca.suite.campaign.Problem;
import dca.suite.campaign.Scoreboard;
import dca.suite.campaign.Scores;
import dca.suite.campaign.Worker;
import dca.suite.report.CampaignReport;
import dca.suite.system.Processes;
import dca.suite.system.Provenance;
import dca.suite.text.Text;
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

@Command(
    description =
        "Compares MIP back ends and formulations in a campaign of solves. A rerun resumes. Exits 1"
            + " on a provably wrong answer or a faulty merge.",
    footer = "%nExample:%n  dca backends --seeds 3 --out campaign")
final class BackendsCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..*",
      description =
          "Instances, each step a problem. Default: four easy, medium and hard ones. With --merge,"
              + " the shards' folders.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--list",
      order = 1,
      description = "Show each back end's version and limits, or why it is unavailable.")
  boolean list;

  @Option(
      names = {"--backend", "--backends"},
      order = 2,
      paramLabel = "NAME",
      split = ",",
      description = "Default: all that are available.")
  List<String> names = new ArrayList<>();

  @Option(
      names = {"--formulation", "--formulations"},
      order = 3,
      paramLabel = "NAME",
      split = ",",
      description = "From ${COMPLETION-CANDIDATES}. Default: all.")
  List<Formulation> formulations = new ArrayList<>();

  @Option(
      names = "--seeds",
      order = 4,
      paramLabel = "N",
      converter = Converters.FromOne.class,
      description = "How many seeds. Default: 1; it takes more to name a winner.")
  int seeds = 1;

  @Option(
      names = "--time-limit",
      order = 5,
      paramLabel = "SECONDS",
      converter = Converters.Positive.class,
      description = "For each solve. Default: 10.")
  double seconds = 10;

  @Option(
      names = "--threads",
      order = 6,
      paramLabel = "N",
      converter = Converters.FromOne.class,
      description = "For each solve. Default: 1.")
  int threads = 1;

  @Option(
      names = "--memory",
      order = 7,
      paramLabel = "MB",
      converter = Converters.FromOne.class,
      description = "For each solve. Default: 4096.")
  int megabytes = 4096;

  @Option(
      names = "--warm",
      order = 8,
      description = "Start from the heuristic's plan, where the back end takes one.")
  boolean warm;

  @Option(
      names = "--step",
      order = 9,
      paramLabel = "T",
      converter = Converters.FromZero.class,
      description = "This step of each instance alone.")
  @Nullable Integer step;

  @Option(
      names = "--shard",
      order = 10,
      paramLabel = "I/N",
      description = "Run share I of N, counting from 1.")
  String shard = "1/1";

  @Option(
      names = "--merge",
      order = 11,
      description = "Join shards, and name missing, doubled or unlike solves.")
  boolean merge;

  @Option(
      names = "--out",
      order = 12,
      paramLabel = "DIR",
      description = "Default: results/latest/backends.")
  Path output = latestResults().resolve("backends");

  @Option(
      names = "--worker",
      hidden = true,
      arity = "5",
      description =
          "Run one solve: its problem's index, formulation, back end, seed and scratch folder.")
  List<String> worker = new ArrayList<>();

  @Mixin InputOptions input;

  @Override
  public Integer call() {
    if (!worker.isEmpty()) {
      return work();
    }
    CampaignFolder folder = new CampaignFolder(output);
    List<String> faults = new ArrayList<>();
    if (merge) {
      require(!files.isEmpty(), "--merge needs the shards' folders");
      faults.addAll(folder.merge(files.stream().map(CampaignFolder::new).toList()));
    } else {
      Map<String, String> versions = new LinkedHashMap<>();
      Map<String, String> unavailable = new LinkedHashMap<>();
      probe(versions, unavailable);
      if (list) {
        print(Scoreboard.backendTable(versions, unavailable).text());
        return 0;
      }
      run(folder, versions, unavailable);
    }
    Scoreboard board = new Scoreboard(folder.settings(), folder.ownSolves());
    CampaignReport.write(board, output);
    println(board.scores().text());
    println(
        "Mean time is the geometric mean shifted by "
            + Text.significant(Scores.SHIFT_SECONDS, 2)
            + " s, with time-outs and failures at the limit.");
    Stream.concat(board.conclusions().stream(), faults.stream())
        .forEach(line -> println(Text.printable(line)));
    println("Report: " + output.resolve("report.html"));
    return board.contradicted() || !faults.isEmpty() ? Dca.NEGATIVE : 0;
  }

  private void probe(Map<String, String> versions, Map<String, String> unavailable) {
    for (Backend backend :
        names.isEmpty()
            ? Backends.all()
            : names.stream().map(name -> Backends.named(name, this::notice)).toList()) {
      Optional<String> reason =
          names.isEmpty() || list ? Backends.whyUnavailable(backend) : Optional.empty();
      reason.ifPresentOrElse(
          why -> unavailable.put(backend.name(), why),
          () -> versions.put(backend.name(), backend.version()));
    }
  }

  private void run(
      CampaignFolder folder, Map<String, String> versions, Map<String, String> unavailable) {
    Matcher share = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})").matcher(shard);
    require(
        share.matches() && Integer.parseInt(share.group(1)) <= Integer.parseInt(share.group(2)),
        "--shard takes I/N with I from 1 to N, not '" + shard + "'");
    require(seeds <= 1000 && threads <= 1024, "the limits are 1000 seeds and 1024 threads");
    List<Problem> problems = problems(this::notice);
    CampaignSettings settings =
        new CampaignSettings(
            CampaignSettings.digestsOf(problems),
            formulations.isEmpty()
                ? List.of(Formulation.values())
                : formulations.stream().distinct().toList(),
            versions,
            unavailable,
            seeds,
            seconds,
            threads,
            warm,
            megabytes,
            Provenance.codeDigest(),
            Provenance.current());
    List<String> order = List.copyOf(settings.problems().keySet());
    // The child gets our own arguments, so that it reads the same files in the same way.
    List<String> own = spec.commandLine().getParent().getParseResult().originalArgs();
    ChildSolver solver =
        new ChildSolver(
            (job, scratch) ->
                Processes.java(
                    Processes.classPath(),
                    Worker.jvmOptions(scratch, megabytes),
                    Dca.class.getName(),
                    Stream.concat(
                            Stream.of(
                                "backends",
                                "--worker",
                                "" + order.indexOf(job.problem()),
                                job.formulation().name(),
                                job.backend(),
                                "" + job.seed(),
                                scratch.toString()),
                            own.stream().skip(1))
                        .toList()),
            ChildSolver.hardDeadline(seconds),
            megabytes);
    Campaign.run(
        settings,
        problems,
        settings.shard(Integer.parseInt(share.group(1)), Integer.parseInt(share.group(2))),
        folder,
        solver);
  }

  private int work() {
    Problem problem = problems(note -> {}).get(Integer.parseInt(worker.get(0)));
    Worker.run(
        problem,
        new Job(
            problem.name(),
            Formulation.valueOf(worker.get(1)),
            worker.get(2),
            Integer.parseInt(worker.get(3))),
        seconds,
        threads,
        warm,
        Path.of(worker.get(4)));
    return 0;
  }

  private List<Problem> problems(Consumer<String> notes) {
    List<Problem> problems = new ArrayList<>(files.isEmpty() ? Problem.defaults() : List.of());
    for (Path file : files) {
      Instance instance = input.read(file, notes);
      InputOptions.steps(file, instance, step)
          .forEach(
              each ->
                  problems.add(
                      new Problem(
                          instance.name() + (instance.steps().size() > 1 ? "-t" + each : ""),
                          instance.network(),
                          instance.steps().get(each))));
    }
    return problems;
  }
}
