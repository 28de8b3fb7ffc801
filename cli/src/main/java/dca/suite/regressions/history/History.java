package dca.suite.regressions.history;

import static java.util.Objects.requireNonNull;

import dca.suite.regressions.results.JmhFile;
import dca.suite.regressions.results.Warnings;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    List<Path> hidden = foldersAbove(paths);
    List<String> names = names(found.stream().map(run -> below(hidden, run.getKey())).toList());
    for (Path folder : hidden) {
      warnings.replaceAll(warning -> warning.replace(folder + File.separator, ""));
    }
    return new History(
        IntStream.range(0, found.size())
            .mapToObj(run -> new StoredRun(run + 1, names.get(run), found.get(run).getValue()))
            .toList(),
        List.copyOf(read.keySet()),
        warnings);
  }

  /**
   * The user's own folders, which no report shows, deepest first. They are what stands before the
   * last names that tell the given paths apart.
   */
  private static List<Path> foldersAbove(List<Path> given) {
    List<Path> paths = given.stream().filter(Path::isAbsolute).distinct().toList();
    int kept = 1;
    while (endings(paths, kept) < endings(paths, Integer.MAX_VALUE)) {
      kept++;
    }
    int count = kept;
    return paths.stream()
        .flatMap(
            path -> Stream.iterate(path, Objects::nonNull, Path::getParent).skip(count).limit(1))
        .filter(folder -> folder.getNameCount() > 0)
        .distinct()
        .sorted(Comparator.comparingInt(Path::getNameCount).reversed())
        .toList();
  }

  private static long endings(List<Path> paths, int names) {
    return paths.stream()
        .filter(path -> path.getNameCount() > 0)
        .map(path -> path.subpath(Math.max(0, path.getNameCount() - names), path.getNameCount()))
        .distinct()
        .count();
  }

  /** A run's path, which has no root, from below a hidden folder on. It keeps at least one name. */
  private static Path below(List<Path> hidden, Path run) {
    int above =
        hidden.stream()
            .map(folder -> folder.normalize().subpath(0, folder.normalize().getNameCount()))
            .filter(run::startsWith)
            .mapToInt(Path::getNameCount)
            .max()
            .orElse(0);
    return run.subpath(Math.min(above, run.getNameCount() - 1), run.getNameCount());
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
