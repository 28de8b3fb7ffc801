package dca.suite.backends.campaign;

import dca.io.AtomicFile;
import dca.io.InputException;
import dca.suite.common.system.Processes;
import dca.suite.common.system.Redaction;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A campaign on disk: settings.json, and for each finished solve a file in solves/ and its log in
 * logs/.
 *
 * @param path the folder
 */
public record CampaignFolder(Path path) {
  static final int VERSION = 1;

  /** The settings that the campaign was begun with. */
  public CampaignSettings settings() {
    return CampaignSettings.read(path.resolve("settings.json"));
  }

  /**
   * Does work as the only campaign in this folder. The system frees the lock if the process is
   * killed.
   */
  public <T> T exclusively(Supplier<T> work) {
    try (FileChannel lock =
        FileChannel.open(
            Files.createDirectories(path).resolve(".dca-lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      if (isTaken(lock)) {
        throw new InputException(path, "another campaign is running in it; choose another --out");
      }
      return work.get();
    } catch (IOException e) {
      throw InputException.of(path, "write it", e);
    }
  }

  private static boolean isTaken(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (IOException noLocksOnSomeClusters) {
      return false;
    }
  }

  /** Whether a campaign is here that does not have an entrant yet. */
  public boolean lacks(String entrant) {
    return Files.exists(path.resolve("settings.json"))
        && !settings().backends().containsKey(entrant);
  }

  /** Begins a campaign here, or joins the one here, which may only differ in who enters. */
  void open(CampaignSettings wanted) {
    Path file = path.resolve("settings.json");
    CampaignSettings held = Files.exists(file) ? settings() : wanted;
    List<String> conflicts = held.conflictsWith(wanted);
    if (!conflicts.isEmpty()) {
      throw new InputException(
          path,
          "it holds a campaign that differs in: "
              + String.join(", ", conflicts)
              + "; choose another --out, or remove it");
    }
    if (!Files.exists(file) || !held.stamps().containsAll(wanted.stamps())) {
      AtomicFile.write(file, held.joinedBy(wanted).json().toString());
    }
  }

  /**
   * Every stored solve, whatever its settings. A damaged file is named to {@code problems} and left
   * out.
   */
  List<Solve> solves(Consumer<String> problems) {
    List<Solve> solves = new ArrayList<>();
    for (Path file : Processes.filesEndingIn(".json", path.resolve("solves"))) {
      try {
        solves.add(Solve.read(file));
      } catch (InputException e) {
        problems.accept("damaged: " + e.getMessage());
      }
    }
    return solves;
  }

  /** The stored solves of the campaign's own settings, in the campaign's order. */
  public List<Solve> ownSolves() {
    CampaignSettings settings = settings();
    Set<String> stamps = settings.stamps();
    Map<Job, Solve> byJob = new HashMap<>();
    solves(problem -> {}).stream()
        .filter(solve -> stamps.contains(solve.settings()))
        .forEach(solve -> byJob.put(solve.job(), solve));
    return settings.jobs().stream().map(byJob::get).filter(Objects::nonNull).toList();
  }

  /** Where a solve's log is, from the folder, if it has one. */
  public Optional<String> logOf(Job job) {
    return Optional.of(logName(job)).filter(name -> Files.exists(path.resolve(name)));
  }

  private static String logName(Job job) {
    return "logs/" + job.id() + ".txt";
  }

  void saveLog(Job job, String printed) {
    AtomicFile.write(path.resolve(logName(job)), printed);
  }

  private void copyLog(CampaignFolder shard, Job job) {
    Path log = shard.path.resolve(logName(job));
    try {
      if (Files.exists(log)) {
        saveLog(job, Redaction.text(new String(Files.readAllBytes(log), StandardCharsets.UTF_8)));
      }
    } catch (IOException e) {
      throw InputException.of(log, "read it", e);
    }
  }

  void save(Solve solve) {
    AtomicFile.write(
        path.resolve("solves").resolve(solve.job().id() + ".json"), solve.json().toString());
  }

  /**
   * Copies the solves of shards into this folder. If two shards have the same solve, the first copy
   * that did not fail is kept. A failure never replaces a solve that is here, and a solve that was
   * made with other settings is never kept.
   *
   * @return a line for each solve that is missing, doubled, unlike the first shard's or damaged
   */
  public List<String> merge(List<CampaignFolder> shards) {
    CampaignSettings settings = shards.get(0).settings();
    open(settings);
    List<String> problems = new ArrayList<>();
    Map<Job, Solve> merged = new LinkedHashMap<>();
    Set<Job> finished =
        ownSolves().stream()
            .filter(solve -> !solve.worthRetrying())
            .map(Solve::job)
            .collect(Collectors.toSet());
    for (CampaignFolder shard : shards) {
      List<String> differences = shard.settings().differencesFrom(settings);
      for (Solve solve : shard.solves(problems::add)) {
        if (!settings.stamps().contains(solve.settings())) {
          problems.add(
              "unlike: "
                  + solve.job().id()
                  + " in "
                  + shard.path()
                  + " has other settings"
                  + (differences.isEmpty() ? "" : " (" + String.join(", ", differences) + ")"));
        } else if (!solve.worthRetrying() || !finished.contains(solve.job())) {
          if (merged.containsKey(solve.job())) {
            problems.add("doubled: " + solve.job().id() + " is also in " + shard.path());
          }
          Solve first = merged.get(solve.job());
          if (first == null || first.worthRetrying()) {
            merged.put(solve.job(), solve);
            copyLog(shard, solve.job());
          }
        }
      }
    }
    merged.values().forEach(this::save);
    Set<Job> held = ownSolves().stream().map(Solve::job).collect(Collectors.toSet());
    settings.jobs().stream()
        .filter(job -> !held.contains(job))
        .forEach(job -> problems.add("missing: " + job.id()));
    return problems;
  }
}
