package dca.suite.regressions.runner;

import dca.io.InputException;
import dca.suite.common.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/**
 * Someone's jar of JMH benchmarks.
 *
 * @param file the jar, as the user named it
 * @param libraries the real paths of the jars and folders that its manifest's {@code Class-Path}
 *     leads to, directly or through one another
 */
public record JmhJar(Path file, List<Path> libraries) {
  private static final String JMH_MAIN = "org/openjdk/jmh/Main.class";

  /** JMH and the two libraries that it needs. They are never the code under test. */
  private static final String PART_OF_JMH =
      "(jmh-core|jmh-generator-\\w+|jopt-simple|commons-math3)(-[\\d.]+)?\\.jar";

  /** A message names this many libraries, and counts the rest. */
  private static final int MOST_NAMED = 3;

  /** Refuses a file that JMH could not run. */
  public static JmhJar open(Path file) {
    try (JarFile content = new JarFile(file.toFile())) {
      if (content.getEntry("META-INF/BenchmarkList") == null) {
        throw new InputException(file, "this jar has no JMH benchmark");
      }
      List<Path> all = ClassPath.resolve(List.of(file));
      if (all.stream().noneMatch(JmhJar::holdsJmh)) {
        throw new InputException(
            file,
            "neither this jar nor its Class-Path holds JMH itself; give the one that java -jar"
                + " runs, and keep its libraries beside it");
      }
      return new JmhJar(file, all.stream().skip(1).toList());
    } catch (IOException e) {
      throw InputException.of(file, "read it as a jar", e);
    }
  }

  private static boolean holdsJmh(Path entry) {
    try (JarFile content = new JarFile(entry.toFile())) {
      return content.getEntry(JMH_MAIN) != null;
    } catch (IOException notAJar) {
      return Files.exists(entry.resolve(JMH_MAIN));
    }
  }

  /**
   * Refuses an old jar that would run this jar's code. That happens when a jar is copied aside and
   * the project is built again: the copy's {@code Class-Path} still leads to the rebuilt libraries.
   * One file given for both builds is a deliberate test of the noise, and is allowed.
   *
   * @return a warning, if the two share a library that shows no sign of having been rebuilt
   */
  public Optional<String> requireApartFrom(JmhJar old) {
    try {
      if (Files.isSameFile(file, old.file)) {
        return Optional.of(
            "Both builds are the same file, so any change is noise; --measure-all times it.");
      }
      if (old.libraries.contains(file.toRealPath())) {
        throw old.notApart("leads to " + file + " itself");
      }
      if (libraries.contains(old.file.toRealPath())) {
        throw notApart("leads to " + old.file + " itself");
      }
      List<Path> shared = new ArrayList<>(libraries);
      shared.retainAll(old.libraries);
      shared.removeIf(library -> String.valueOf(library.getFileName()).matches(PART_OF_JMH));
      if (shared.isEmpty()) {
        return Optional.empty();
      }
      if (libraries.equals(old.libraries) && checksums().equals(old.checksums())) {
        throw old.notApart(
            "leads to the same "
                + names(shared)
                + " as that of "
                + file
                + ", whose classes it has");
      }
      for (Path library : shared) {
        if (lastChange(library).compareTo(Files.getLastModifiedTime(old.file)) > 0) {
          throw old.notApart(
              "leads to " + library + ", which is newer than it and which " + file + " loads too");
        }
      }
      return Optional.of(
          "Both builds load the same " + names(shared) + ", so no change there can show.");
    } catch (IOException e) {
      throw InputException.of(old.file, "compare it with " + file, e);
    }
  }

  private InputException notApart(String how) {
    return new InputException(
        file,
        "its Class-Path "
            + how
            + ", so a build would be compared with itself; keep each jar in a folder of its own,"
            + " with the libraries that it was built with");
  }

  private static String names(List<Path> libraries) {
    return Text.someOf(
        libraries.stream().map(library -> String.valueOf(library.getFileName())).toList(),
        MOST_NAMED);
  }

  /**
   * The checksum of each file in the jar but the manifest, which may hold the time of the build.
   */
  private Map<String, Long> checksums() throws IOException {
    try (JarFile content = new JarFile(file.toFile())) {
      return content.stream()
          .filter(entry -> !entry.getName().equals(JarFile.MANIFEST_NAME))
          .collect(Collectors.toMap(ZipEntry::getName, ZipEntry::getCrc, (first, again) -> first));
    }
  }

  private static FileTime lastChange(Path library) throws IOException {
    try (Stream<Path> files = Files.walk(library)) {
      return files
          .filter(Files::isRegularFile)
          .map(each -> FileTime.fromMillis(each.toFile().lastModified()))
          .max(Comparator.naturalOrder())
          .orElse(FileTime.fromMillis(0));
    }
  }
}
