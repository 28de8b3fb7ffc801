package dca.suite.regressions.history;

import static java.util.Objects.requireNonNull;

import dca.suite.regressions.results.JmhFile;
import dca.suite.regressions.results.Warnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Stored runs, oldest first.
 *
 * <p>A run is a file, or a folder whose files share no benchmark and so are its parts. The folder
 * that holds the whole history is never taken for one run.
 *
 * @param runs every run, the empty ones too
 * @param files the files that were read
 * @param warnings what was skipped or reordered, and which runs are not to be trusted
 */
public record History(List<StoredRun> runs, List<Path> files, List<String> warnings) {
  /**
   * Reads files, and folders of files or of further folders.
   *
   * @param keepOrder whether the paths stay in their order even if a shell seems to have sorted
   *     them
   */
  public static History read(List<Path> paths, boolean keepOrder) {
    List<String> warnings = new ArrayList<>();
    Map<Path, JmhFile> read = RunFiles.read(paths, keepOrder, warnings::add);
    Map<Path, JmhFile> files = new LinkedHashMap<>();
    read.forEach(
        (file, results) -> {
          files.put(file.toAbsolutePath().normalize(), results);
          warnAbout(file, results, warnings);
        });
    List<Map.Entry<Path, JmhFile>> found = new ArrayList<>();
    List<Path> all = List.copyOf(files.keySet());
    group(all, sharedStart(all), files, found);
    List<String> names = names(found.stream().map(Map.Entry::getKey).toList());
    return new History(
        IntStream.range(0, found.size())
            .mapToObj(run -> new StoredRun(run + 1, names.get(run), found.get(run).getValue()))
            .toList(),
        List.copyOf(read.keySet()),
        warnings);
  }

  private static void warnAbout(Path file, JmhFile results, List<String> warnings) {
    if (results.benchmarks().isEmpty()) {
      warnings.add(
          "Skipped "
              + file
              + ", which is empty"
              + (results.unmeasured().isEmpty() ? "." : ": its run timed no benchmark."));
    } else if (results.partial()) {
      warnings.add(file + " is partial: its run was stopped before its end.");
    }
    if (results.smoke()) {
      warnings.add(file + ": " + Warnings.SMOKE);
    }
  }

  /** Adds the runs among paths that agree in their first {@code depth} names. */
  private static void group(
      List<Path> paths, int depth, Map<Path, JmhFile> files, List<Map.Entry<Path, JmhFile>> runs) {
    int start = 0;
    while (start < paths.size()) {
      Path child = paths.get(start).subpath(0, depth + 1);
      Map<Path, JmhFile> parts = new LinkedHashMap<>();
      while (start < paths.size() && paths.get(start).subpath(0, depth + 1).equals(child)) {
        parts.put(paths.get(start), requireNonNull(files.get(paths.get(start))));
        start++;
      }
      List<Path> inside = List.copyOf(parts.keySet());
      if (shareNoBenchmark(parts)) {
        // A folder that comes again later needs the file's name to tell its runs apart.
        boolean whole =
            paths.stream().filter(path -> path.subpath(0, depth + 1).equals(child)).count()
                == parts.size();
        Path first = inside.get(0);
        runs.add(
            Map.entry(
                whole ? child : first.subpath(0, first.getNameCount()), JmhFile.merged(parts)));
      } else {
        group(inside, depth + 1, files, runs);
      }
    }
  }

  private static boolean shareNoBenchmark(Map<Path, JmhFile> parts) {
    Set<String> keys = new HashSet<>();
    return parts.values().stream()
        .flatMap(part -> part.benchmarks().keySet().stream())
        .allMatch(keys::add);
  }

  /** Each path without the names that all of them begin or end with. */
  private static List<String> names(List<Path> paths) {
    int start = sharedStart(paths);
    int end = shared(paths, start, place -> path -> path.getNameCount() - 1 - place);
    return paths.stream()
        .map(path -> path.subpath(start, path.getNameCount() - end).toString())
        .toList();
  }

  private static int sharedStart(List<Path> paths) {
    return shared(paths, 0, place -> path -> place);
  }

  /** In how many places in a row all paths have one name. Each keeps a name besides those taken. */
  private static int shared(List<Path> paths, int taken, IntFunction<ToIntFunction<Path>> index) {
    int most = paths.stream().mapToInt(Path::getNameCount).min().orElse(0) - 1 - taken;
    int count = 0;
    while (count < most) {
      ToIntFunction<Path> at = index.apply(count);
      if (paths.stream().map(path -> path.getName(at.applyAsInt(path))).distinct().count() > 1) {
        break;
      }
      count++;
    }
    return count;
  }

  /** The runs that have scores. */
  public List<StoredRun> measured() {
    return runs.stream().filter(run -> !run.empty()).toList();
  }
}
