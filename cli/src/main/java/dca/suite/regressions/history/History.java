package dca.suite.regressions.history;

import static java.util.Comparator.comparing;

import dca.io.InputException;
import dca.suite.common.system.Processes;
import dca.suite.regressions.results.JmhFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Stored runs, oldest first.
 *
 * <p>Each path is one run, but a folder that is given alone holds the runs: its result files, or
 * its subfolders. The files anywhere in a run's folder are its parts.
 *
 * @param runs every run, the empty ones too
 * @param files the files that were read
 * @param warnings what was left out or reordered
 */
public record History(List<StoredRun> runs, List<Path> files, List<String> warnings) {
  /** Where the old sides of paired runs go, and the data of a page; and hidden folders. */
  private static final String NO_RUN = "against|figures|\\.\\w.*";

  /**
   * Reads the runs.
   *
   * @param keepOrder whether the paths stay in their order even if a shell may have sorted them
   * @param withEdits whether the runs of uncommitted edits in a folder belong to the history
   */
  public static History read(List<Path> paths, boolean keepOrder, boolean withEdits) {
    boolean folder = paths.size() == 1 && Files.isDirectory(paths.get(0));
    List<Path> given = withoutRepeats(folder ? runsIn(paths.get(0)) : paths);
    History history = new History(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Map<Path, JmhFile> kept = new LinkedHashMap<>();
    for (Path path : given) {
      Path name = nameOf(path, given);
      JmhFile run = history.readRun(path, name);
      if (run.smoke()) {
        history.warn("Left out", name, "is a smoke run: its scores mean nothing");
      } else if (folder
          && !withEdits
          && run.records().stream().anyMatch(own -> own.provenance().commit().endsWith("-dirty"))) {
        history.warn("Left out", name, "is a run of uncommitted edits");
      } else {
        kept.put(path, run);
      }
    }
    List<Path> order = List.copyOf(kept.keySet());
    if (folder || (!keepOrder && RunOrder.alphabetical(order))) {
      List<Path> sorted = RunOrder.oldestFirst(kept, !folder);
      if (!folder && !sorted.equals(order)) {
        history.warnings.add(
            "The paths came in alphabetical order, as from a shell pattern, and were reordered."
                + " --keep-order takes them as given.");
      }
      order = sorted;
    }
    for (Path path : order) {
      String name = nameOf(path, given).toString();
      history.runs.add(
          new StoredRun(history.runs.size() + 1, name, Objects.requireNonNull(kept.get(path))));
    }
    return history;
  }

  private void warn(String verb, Path name, String why) {
    warnings.add(verb + " " + name + ", which " + why + ".");
  }

  private static List<Path> runsIn(Path folder) {
    List<Path> files = resultsIn(folder);
    for (Path other : subfoldersOf(folder)) {
      if (!files.isEmpty() && !partsOf(other).isEmpty()) {
        throw new InputException(
            folder,
            "it holds results both in files (%s) and in folders (%s); name the runs one by one"
                .formatted(files.get(0).getFileName(), other.getFileName()));
      }
    }
    return files.isEmpty() ? subfoldersOf(folder) : files;
  }

  private static List<Path> resultsIn(Path folder) {
    return JmhFile.filesIn(folder).stream().filter(Files::isRegularFile).toList();
  }

  private static List<Path> subfoldersOf(Path folder) {
    return Processes.filesEndingIn("", folder).stream()
        .filter(each -> Files.isDirectory(each) && !holdsNoRun(each))
        .toList();
  }

  private static boolean holdsNoRun(Path path) {
    return JmhFile.isRecord(path)
        || (Files.isDirectory(path) && String.valueOf(path.getFileName()).matches(NO_RUN));
  }

  private static List<Path> partsOf(Path run) {
    if (!Files.isDirectory(run)) {
      return List.of(run);
    }
    Stream<Path> inner = subfoldersOf(run).stream().filter(each -> !Files.isSymbolicLink(each));
    return Stream.concat(resultsIn(run).stream(), inner.flatMap(each -> partsOf(each).stream()))
        .toList();
  }

  /** A run to which a link such as "latest" leads is read once, under its own name. */
  private static List<Path> withoutRepeats(List<Path> paths) {
    Map<Path, Path> byTarget = new HashMap<>();
    for (Path path : paths.stream().sorted(comparing(Files::isSymbolicLink)).toList()) {
      try {
        byTarget.putIfAbsent(Files.exists(path) ? path.toRealPath() : path, path);
      } catch (IOException e) {
        throw InputException.of(path, "read it", e);
      }
    }
    Set<Path> kept = new HashSet<>(byTarget.values());
    return paths.stream().filter(path -> kept.remove(path) && !holdsNoRun(path)).toList();
  }

  private JmhFile readRun(Path run, Path name) {
    Map<Path, JmhFile> parts = new LinkedHashMap<>();
    Map<String, Path> sources = new HashMap<>();
    for (Path file : partsOf(run)) {
      // The folder of a run often holds other files too, such as a description of the machine.
      JmhFile part = JmhFile.readInHistory(file, !file.equals(run)).orElse(null);
      if (part == null) {
        warn("Skipped", name.resolve(run.relativize(file)), "is not a file of JMH results");
        continue;
      }
      for (String key : part.benchmarks().keySet()) {
        Path other = sources.put(key, run.relativize(file));
        if (other != null) {
          throw new InputException(
              run,
              "this folder is one run, but both %s and %s have %s; name the runs one by one"
                  .formatted(other, run.relativize(file), key));
        }
      }
      parts.put(file, part);
      files.add(file);
    }
    if (sources.isEmpty()) {
      warn("Found no score in", name, "is empty");
    }
    return JmhFile.merged(parts);
  }

  /**
   * A run's name is the fewest last names of its path that no other run has, so that no report
   * shows the user's folders. A file name that all runs have is left out.
   */
  private static Path nameOf(Path run, List<Path> all) {
    List<Path> others = all.stream().filter(path -> !path.equals(run)).toList();
    Path whole = run.toAbsolutePath().normalize();
    int end = whole.getNameCount();
    int start = end - 1;
    while (start > 0 && anyEndsIn(whole.subpath(start, end), others)) {
      start--;
    }
    boolean alike =
        start < end - 1 && others.stream().allMatch(path -> path.endsWith(whole.getFileName()));
    return whole.subpath(start, alike ? end - 1 : end);
  }

  private static boolean anyEndsIn(Path ending, List<Path> paths) {
    return paths.stream().anyMatch(path -> path.toAbsolutePath().endsWith(ending));
  }
}
