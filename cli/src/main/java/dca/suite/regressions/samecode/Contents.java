package dca.suite.regressions.samecode;

import static java.util.Objects.requireNonNull;

import dca.io.InputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;

/**
 * Every class and resource on one build's class path.
 *
 * <p>A name may have several copies: in several jars, or for several Java versions in a
 * multi-release jar. All are kept, so that nothing depends on which one a JVM picks.
 */
final class Contents implements AutoCloseable {
  private static final Pattern CLASS_FILE =
      Pattern.compile("(?:META-INF/versions/\\d+/)?(.+)\\.class");

  private final List<ZipFile> jars = new ArrayList<>();
  private final Map<String, List<Copy>> classes = new TreeMap<>();
  private final Map<String, List<Copy>> resources = new TreeMap<>();
  private final Map<String, List<ClassFile>> parsed = new HashMap<>();

  /**
   * One file.
   *
   * @param home the jar or folder of the class path that holds it
   * @param print what tells it from another file without reading it
   * @param source opens it
   */
  record Copy(Path home, Fingerprint print, IOSupplier<InputStream> source) {
    byte[] bytes() {
      try (InputStream in = source.get()) {
        return in.readAllBytes();
      } catch (IOException e) {
        throw InputException.of(home, "read " + print.path() + " in it", e);
      }
    }
  }

  /** A file's path in its jar or folder, its length, and the CRC-32 that a jar keeps for it. */
  record Fingerprint(String path, long size, long checksum) {}

  Contents(List<Path> classPath) {
    for (Path home : classPath) {
      try {
        if (Files.isDirectory(home)) {
          addFolder(home);
        } else {
          addJar(home);
        }
      } catch (IOException e) {
        close();
        throw InputException.of(home, "read it", e);
      }
    }
  }

  private void addFolder(Path home) throws IOException {
    try (Stream<Path> files = Files.walk(home, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        add(home, home.relativize(file).toString().replace(File.separatorChar, '/'), file);
      }
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private void addJar(Path home) throws IOException {
    ZipFile jar;
    try {
      jar = new ZipFile(home.toFile());
    } catch (ZipException notAJar) {
      // The JVM passes over such a file, but a benchmark could still read it.
      add(home, String.valueOf(home.getFileName()), home);
      return;
    }
    jars.add(jar);
    for (ZipEntry entry : jar.stream().filter(each -> !each.isDirectory()).toList()) {
      Fingerprint print = new Fingerprint(entry.getName(), entry.getSize(), entry.getCrc());
      add(new Copy(home, print, () -> jar.getInputStream(entry)));
    }
  }

  private void add(Path home, String path, Path file) throws IOException {
    Fingerprint print =
        new Fingerprint(path, Files.size(file), FileUtils.checksumCRC32(file.toFile()));
    add(new Copy(home, print, () -> Files.newInputStream(file)));
  }

  private void add(Copy copy) {
    Matcher classFile = CLASS_FILE.matcher(copy.print.path);
    List<Copy> copies =
        classFile.matches()
            ? classes.computeIfAbsent(
                classFile.group(1).replace('/', '.'), unused -> new ArrayList<>())
            : resources.computeIfAbsent(copy.print.path, unused -> new ArrayList<>());
    copies.add(copy);
  }

  /** The copies of each class, in the order of the class path, by a name such as a.b.C$D. */
  Map<String, List<Copy>> classes() {
    return classes;
  }

  /** The copies of every other file, by its path. */
  Map<String, List<Copy>> resources() {
    return resources;
  }

  /** The copies of a class, read once; none if the build has no such class. */
  List<ClassFile> read(String className) {
    List<Copy> copies = classes.get(className);
    return copies == null
        ? List.of()
        : parsed.computeIfAbsent(className, unused -> copies.stream().map(ClassFile::of).toList());
  }

  @Override
  public void close() {
    jars.forEach(IOUtils::closeQuietly);
  }
}
