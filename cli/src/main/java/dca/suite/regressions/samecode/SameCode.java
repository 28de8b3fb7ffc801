package dca.suite.regressions.samecode;

import static java.util.Objects.requireNonNull;

import dca.io.InputException;
import dca.suite.common.system.Progress;
import dca.suite.common.text.Text;
import dca.suite.regressions.results.JmhFile;
import dca.suite.regressions.runner.LoadedClasses;
import dca.suite.regressions.runner.Workload;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Sorts the benchmarks of two builds into those that run the same code in both, and those that must
 * be timed. Any doubt means timing.
 *
 * <p>The classes that a fork loads are no proof, since another fork may load more, or the same fork
 * later. The classes that the code names are no proof either, since reflection can load others. So
 * it takes all that can be {@linkplain Reach reached} from the classes that a fork loads.
 *
 * @param keys the benchmarks that run the same code
 * @param doubts for each other benchmark that both builds have, why it must be timed
 */
public record SameCode(Set<String> keys, Map<String, String> doubts) {
  /** Each fork may take a large heap, as in a paired run, which also has up to four at once. */
  private static final int MOST_FORKS_AT_ONCE = 4;

  /** A benchmark in both builds. */
  private record Twins(Workload old, Workload now) {}

  /** Compares the workloads of the old build with those of the new. */
  public static SameCode between(List<Workload> old, List<Workload> now, Deadline deadline) {
    Map<String, Workload> oldByKey = new HashMap<>();
    old.forEach(workload -> oldByKey.put(workload.key(), workload));
    List<Twins> shared =
        now.stream()
            .filter(workload -> oldByKey.containsKey(workload.key()))
            .map(workload -> new Twins(requireNonNull(oldByKey.get(workload.key())), workload))
            .toList();
    SameCode sorted = new SameCode(new LinkedHashSet<>(), new LinkedHashMap<>());
    if (!shared.isEmpty()) {
      try (CodeComparison code =
          new CodeComparison(old.get(0).build().classPath(), now.get(0).build().classPath())) {
        sorted.sort(shared, code, deadline);
      } catch (InputException unreadable) {
        sorted.keys.clear();
        String doubt = "the builds could not be compared (" + unreadable.getMessage() + ")";
        shared.forEach(twins -> sorted.doubts.put(twins.now.key(), doubt));
      }
    }
    return sorted;
  }

  private void sort(List<Twins> shared, CodeComparison code, Deadline deadline) {
    // A benchmark whose code names a difference needs no fork to show it.
    List<Twins> open = new ArrayList<>();
    for (Twins twins : shared) {
      doubtAbout(twins, code, List.of())
          .ifPresentOrElse(doubt -> doubts.put(twins.now.key(), doubt), () -> open.add(twins));
    }
    boolean bothBuilds = code.anyClassHasGone();
    List<Optional<List<String>>> loaded =
        Progress.inParallel(
            "Finding the classes that each benchmark loads",
            open,
            Math.min(MOST_FORKS_AT_ONCE, Runtime.getRuntime().availableProcessors()),
            twins -> loadedBy(twins, bothBuilds, deadline));
    for (int index = 0; index < open.size(); index++) {
      Twins twins = open.get(index);
      String key = twins.now.key();
      loaded
          .get(index)
          .map(classes -> doubtAbout(twins, code, classes))
          .orElse(Optional.of("a first fork did not show which classes it loads"))
          .ifPresentOrElse(doubt -> doubts.put(key, doubt), () -> keys.add(key));
    }
  }

  /**
   * Both builds do the same until one loads a class that differs. The new build's log shows that
   * class, unless only the old build has it.
   */
  private static Optional<List<String>> loadedBy(
      Twins twins, boolean bothBuilds, Deadline deadline) {
    Optional<List<String>> now = LoadedClasses.of(twins.now, deadline);
    return bothBuilds
        ? now.flatMap(
            own ->
                LoadedClasses.of(twins.old, deadline)
                    .map(old -> Stream.concat(own.stream(), old.stream()).toList()))
        : now;
  }

  /** A benchmark's own JVM options and parameters are in JMH's list, which is compared too. */
  private static Optional<String> doubtAbout(
      Twins twins, CodeComparison code, List<String> loaded) {
    Workload workload = twins.now;
    List<String> names = new ArrayList<>(loaded);
    Stream.concat(workload.parameters().values().stream(), workload.jvmArgs().stream())
        .forEach(setting -> names.addAll(Names.in(setting)));
    return code.doubtAbout(workload.declaration().generatedClass(), names);
  }

  /** What was decided and why, in a few lines. */
  public List<String> inWords() {
    Map<String, List<String>> byDoubt = new LinkedHashMap<>();
    doubts.forEach(
        (key, doubt) -> byDoubt.computeIfAbsent(doubt, unused -> new ArrayList<>()).add(key));
    List<String> lines = new ArrayList<>();
    lines.add(
        Text.format(
            "The code is the same for %d of %s.",
            keys.size(), Text.count(keys.size() + doubts.size(), "benchmark")));
    for (var alike : byDoubt.entrySet()) {
      List<String> timed = alike.getValue();
      String which =
          timed.size() == 1
              ? JmhFile.shortName(timed.get(0))
              : Text.count(timed.size(), "benchmark");
      lines.add("Timing " + which + ": " + alike.getKey() + ".");
    }
    return lines;
  }
}
