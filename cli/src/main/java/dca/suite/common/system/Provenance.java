package dca.suite.common.system;

import dca.io.InputException;
import dca.io.Json;
import dca.method.Planner;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * What a result was made with. It holds no path and no host name.
 *
 * @param commit the source's commit, with "-dirty" if it had changes; "unknown" outside git
 * @param jdk the Java vendor and version
 * @param cpu the processor and its cores
 * @param os the operating system
 * @param time when, in UTC
 */
public record Provenance(String commit, String jdk, String cpu, String os, String time) {
  /** The provenance of whatever this process makes now. */
  public static Provenance current() {
    String processor =
        Processes.systemValue("/proc/cpuinfo", "model name").orElse(System.getProperty("os.arch"));
    return new Provenance(
        commitOfSource(),
        System.getProperty("java.vendor") + " " + System.getProperty("java.version"),
        processor + ", " + Text.count(Runtime.getRuntime().availableProcessors(), "core"),
        System.getProperty("os.name"),
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
  }

  /** The checkout that the launcher built this from, if it is not an installed archive. */
  public static Optional<Path> checkout() {
    return Optional.ofNullable(System.getProperty("dca.checkout")).map(Path::of);
  }

  private static String commitOfSource() {
    Path folder = checkout().filter(place -> Files.exists(place.resolve(".git"))).orElse(null);
    if (folder == null) {
      return "unknown";
    }
    Processes.Exit head = Processes.run(folder, List.of("git", "rev-parse", "--short=12", "HEAD"));
    List<String> status = List.of("git", "status", "--porcelain", "--", ".", ":!results");
    boolean dirty = !Processes.run(folder, status).output().isBlank();
    return head.exitCode() == 0 ? head.output().strip() + (dirty ? "-dirty" : "") : "unknown";
  }

  /** The same machine and time, for other source. */
  public Provenance withCommit(String other) {
    return new Provenance(other, jdk, cpu, os, time);
  }

  /** The same machine and time, for a jar whose source we do not know. Its digest names it. */
  public Provenance withJar(Path jar) {
    try (InputStream in = Files.newInputStream(jar)) {
      return withCommit("jar " + DigestUtils.sha256Hex(in).substring(0, 12));
    } catch (IOException e) {
      throw InputException.of(jar, "read it", e);
    }
  }

  /** This provenance as JSON. */
  public Json json() {
    return new Json().putAll(this);
  }

  /** This provenance as the first rows of a table, to which a report adds its settings. */
  public DataTable table() {
    return new DataTable("run", "item", "value")
        .add("commit", commit)
        .add("JDK", jdk)
        .add("CPU", cpu)
        .add("system", os)
        .add("time", time);
  }

  /** A short digest of some text. */
  public static String digest(String text) {
    return DigestUtils.sha256Hex(text).substring(0, 16);
  }

  /**
   * A digest of our compiled classes. Unlike a commit, it sees uncommitted changes and needs no
   * git.
   */
  public static String codeDigest() {
    return digest(
        classDigests(Planner.class)
            + classDigests(PaperGrid.class)
            + classDigests(Provenance.class));
  }

  /** The jar or folder that a class was loaded from. */
  public static Path homeOf(Class<?> member) {
    return Path.of(
        URI.create(member.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  private static String classDigests(Class<?> member) {
    try {
      Path location = homeOf(member);
      if (Files.isDirectory(location)) {
        return classDigests(location);
      }
      try (FileSystem jar = FileSystems.newFileSystem(location)) {
        return classDigests(jar.getPath("/"));
      }
    } catch (IOException e) {
      throw new IllegalStateException("cannot read our own classes", e);
    }
  }

  private static String classDigests(Path root) throws IOException {
    StringBuilder digests = new StringBuilder();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
        digests.append(DigestUtils.sha256Hex(Files.readAllBytes(file)));
      }
    }
    return digests.toString();
  }
}
