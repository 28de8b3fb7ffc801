package dca.suite.regressions.history;

import dca.io.InputException;
import dca.suite.common.system.Processes;
import dca.suite.regressions.results.JmhFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Finds and reads the result files that a command line names, oldest first. */
final class RunFiles {
  /** Where {@code dca bench} puts the old sides of paired runs, which are no part of a history. */
  private static final String OLD_SIDES = "against";

  /** Where a page puts its data, which lies among the runs if the page does. */
  private static final String FIGURES = "figures";

  private final Map<Path, JmhFile> files = new LinkedHashMap<>();
  private final Consumer<String> warnings;

  private RunFiles(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /**
   * The results in each file.
   *
   * @param keepOrder whether the paths stay in their order even if a shell seems to have sorted
   *     them
   */
  static Map<Path, JmhFile> read(List<Path> paths, boolean keepOrder, Consumer<String> warnings) {
    RunFiles found = new RunFiles(warnings);
    List<Path> named = paths.stream().filter(path -> !JmhFile.isRecord(path)).toList();
    for (Path path : keepOrder ? named : found.withoutShellOrder(named)) {
      if (!Files.isDirectory(path)) {
        found.add(path, false);
      } else if (path.endsWith(OLD_SIDES) && isBesideOthers(path, named)) {
        warnings.accept("Skipped " + path + ", which holds the old sides of paired runs.");
      } else {
        found.addFolder(path, named.size() > 1);
      }
    }
    return found.files;
  }

  private static boolean isBesideOthers(Path folder, List<Path> named) {
    return named.stream()
        .anyMatch(
            other -> Files.isRegularFile(other) && other.resolveSibling(OLD_SIDES).equals(folder));
  }

  private List<Path> withoutShellOrder(List<Path> paths) {
    if (!NameOrder.alphabetical(paths)) {
      return paths;
    }
    if (NameOrder.byHash(paths)) {
      warnOfHashes(paths);
      return paths;
    }
    List<Path> sorted = NameOrder.sorted(paths);
    for (int place = 0; place < paths.size(); place++) {
      if (!sorted.get(place).equals(paths.get(place))) {
        warnings.accept(
            "The paths came in alphabetical order, as from a shell pattern, and were reordered so"
                + " that "
                + sorted.get(place)
                + " comes before "
                + paths.get(place)
                + ". --keep-order takes them as given.");
        break;
      }
    }
    return sorted;
  }

  private void warnOfHashes(List<Path> paths) {
    // Two names are in alphabetical order half of the time, whoever gave them.
    if (paths.size() > 2) {
      warnings.accept(
          "The runs seem to be named after commits, and are in order of name, which may not be the"
              + " order of the commits. Name the files one by one, oldest first.");
    }
  }

  /** A folder with several result files is a history by itself, whatever its subfolders hold. */
  private void addFolder(Path folder, boolean oneOfSeveral) {
    List<Path> own = resultsIn(folder);
    List<Path> all = new ArrayList<>();
    collect(folder, new HashSet<>(), all);
    if (own.size() > 1 && all.size() > own.size() && !oneOfSeveral) {
      warnings.accept(
          "The subfolders of " + folder + " were not read, since it has result files of its own.");
      all = own;
    }
    if (!oneOfSeveral && NameOrder.byHash(all)) {
      warnOfHashes(all);
    }
    boolean flat = !oneOfSeveral && all.size() == own.size();
    for (Path run :
        oneOfSeveral ? List.of(folder) : flat ? List.<Path>of() : subfoldersOf(folder)) {
      if (!Files.isSymbolicLink(run) && all.stream().noneMatch(file -> file.startsWith(run))) {
        warnings.accept("Skipped " + run + ", which is empty of result files.");
      }
    }
    // The folder of a run often holds other files too, such as a description of the machine.
    NameOrder.sorted(all).forEach(file -> add(file, !flat));
  }

  /** Links come last, so that a run to which "latest" leads is read once, under its own name. */
  private static void collect(Path folder, Set<Path> seen, List<Path> all) {
    if (!seen.add(real(folder))) {
      return;
    }
    all.addAll(resultsIn(folder));
    List<Path> subfolders = subfoldersOf(folder);
    for (boolean links : new boolean[] {false, true}) {
      subfolders.stream()
          .filter(each -> Files.isSymbolicLink(each) == links)
          .forEach(each -> collect(each, seen, all));
    }
  }

  private static List<Path> subfoldersOf(Path folder) {
    return Processes.filesEndingIn("", folder).stream()
        .filter(Files::isDirectory)
        .filter(each -> !each.endsWith(OLD_SIDES) && !each.endsWith(FIGURES))
        .filter(each -> !String.valueOf(each.getFileName()).startsWith("."))
        .toList();
  }

  private static List<Path> resultsIn(Path folder) {
    List<Path> files = JmhFile.filesIn(folder).stream().filter(Files::isRegularFile).toList();
    Set<Path> targets = new HashSet<>();
    files.stream()
        .filter(file -> !Files.isSymbolicLink(file))
        .forEach(file -> targets.add(real(file)));
    return files.stream()
        .filter(file -> !Files.isSymbolicLink(file) || targets.add(real(file)))
        .toList();
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw InputException.of(path, "read it", e);
    }
  }

  private void add(Path file, boolean mayBeOther) {
    JmhFile.readInHistory(file, mayBeOther)
        .ifPresentOrElse(
            results -> files.put(file, results),
            () -> warnings.accept("Skipped " + file + ", which is not a file of JMH results."));
  }
}
