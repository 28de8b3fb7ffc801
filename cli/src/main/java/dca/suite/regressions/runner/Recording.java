package dca.suite.regressions.runner;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dca.io.AtomicFile;
import dca.io.InputException;
import dca.suite.common.system.Provenance;
import dca.suite.regressions.results.Conditions;
import dca.suite.regressions.results.JmhFile;
import dca.suite.regressions.results.JmhMeta;
import dca.suite.regressions.results.Pairing;
import dca.suite.regressions.results.Unmeasured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One build's results as they come in. They are saved after each step, so that a run that is
 * stopped in any way keeps what it had finished.
 *
 * <p>Only a whole run replaces an earlier file. Until then, its results go beside that file, as
 * NAME.partial.json.
 */
public final class Recording {
  private final Path target;
  private final Path draft;
  private final boolean stream;
  private final Profile profile;
  private final Provenance provenance;
  private final List<String> expected = new ArrayList<>();

  /** In the order expected, whichever ends first. */
  private final Map<String, Measured> measured =
      new TreeMap<>(Comparator.comparingInt(expected::indexOf));

  private final Map<String, Unmeasured> unmeasured = new LinkedHashMap<>();
  private Optional<Pairing> pairing = Optional.empty();
  private Optional<Path> saved = Optional.empty();
  private boolean partial = true;

  /**
   * Saves nothing yet.
   *
   * @param replaces whether an earlier run would be overwritten: at the target, or at its
   *     counterpart in a paired run
   */
  public Recording(Path target, boolean replaces, Profile profile, Provenance provenance) {
    this.target = target;
    this.profile = profile;
    this.provenance = provenance;
    // A pipe or a device holds nothing to lose, and takes the results only once, at the end.
    stream = AtomicFile.isStream(target);
    draft = replaces && !stream ? JmhMeta.beside(target, ".partial.json") : target;
  }

  /** Names what is to be measured, so that a partial result can say what it lacks. */
  public void expect(List<Workload> workloads) {
    workloads.forEach(workload -> expected.add(workload.key()));
    expected.forEach(key -> unmeasured.put(key, Unmeasured.STOPPED));
  }

  /** Adds a fork. */
  public void add(String key, Measured fork) {
    unmeasured.remove(key);
    measured.merge(key, fork, Measured::and);
  }

  /** Adds a fork that has no partner, unless there are pairs for it to fall out of step with. */
  public void addIfFirst(String key, Measured fork) {
    if (!measured.containsKey(key)) {
      add(key, fork);
    }
  }

  /** Says that a fork has failed. The forks before it are kept. */
  public void fail(String key, String reason) {
    unmeasured.put(key, Unmeasured.failure(reason));
  }

  /** Drops a benchmark's forks, and says why it has no score. */
  public void omit(String key, Unmeasured why) {
    measured.remove(key);
    unmeasured.put(key, why);
  }

  /** Says how the forks were paired with those of another recording. */
  public void paired(Pairing how) {
    pairing = Optional.of(how);
  }

  /** Whether a benchmark ended with an error. */
  public boolean anyFailed() {
    return unmeasured.values().stream().anyMatch(Unmeasured::failed);
  }

  /** Saves the results so far, if there are any. */
  public void save() {
    if (!stream && (!measured.isEmpty() || saved.isPresent())) {
      saveAs(draft);
    }
  }

  /**
   * Saves the recordings of a run for the last time: under their targets' names if the run is
   * whole, which it is if it was not interrupted and every benchmark that needs a score has one.
   */
  public static void conclude(List<Recording> recordings, boolean interrupted) {
    boolean whole = !interrupted && recordings.stream().allMatch(Recording::lacksNothing);
    boolean anyScore = recordings.stream().anyMatch(each -> !each.measured.isEmpty());
    for (Recording recording : recordings) {
      recording.partial = interrupted;
      if (whole) {
        recording.replaceTarget();
      } else if (anyScore || recording.saved.isPresent()) {
        recording.saveAs(recording.draft);
      }
    }
  }

  private boolean lacksNothing() {
    return unmeasured.values().stream().allMatch(Unmeasured.SAME_CODE::equals);
  }

  private void replaceTarget() {
    saveAs(target);
    if (!draft.equals(target)) {
      try {
        Files.deleteIfExists(draft);
        Files.deleteIfExists(JmhMeta.fileOf(draft));
      } catch (IOException e) {
        throw InputException.of(draft, "remove it", e);
      }
    }
  }

  private void saveAs(Path file) {
    JmhFile.save(file, entries(), meta());
    saved = Optional.of(file);
  }

  /** The file that has the results, unless there were none to save. */
  public Optional<Path> file() {
    return saved;
  }

  /** The results so far, just as {@code dca compare} would read them from the file. */
  public JmhFile results() {
    return JmhFile.of(target, entries(), meta());
  }

  private ArrayNode entries() {
    ArrayNode entries = JsonNodeFactory.instance.arrayNode();
    measured.values().forEach(each -> entries.add(each.entry()));
    return entries;
  }

  private JmhMeta meta() {
    Map<String, Conditions> conditions = new LinkedHashMap<>();
    measured.forEach((key, each) -> conditions.put(key, each.conditions()));
    return new JmhMeta(
        Optional.of(profile.toString()),
        provenance,
        pairing,
        Optional.of(partial),
        Optional.of(conditions),
        Optional.<Map<String, Unmeasured>>of(new LinkedHashMap<>(unmeasured))
            .filter(all -> !all.isEmpty()));
  }
}
