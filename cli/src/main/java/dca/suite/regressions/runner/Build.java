package dca.suite.regressions.runner;

import dca.io.InputException;
import dca.suite.common.system.Processes;
import dca.suite.jmh.Harness;
import dca.suite.regressions.probe.Declaration;
import dca.suite.regressions.probe.Host;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Compiled JMH benchmarks, ready to run: our own harnesses of any revision, or anyone's jar. */
public final class Build implements AutoCloseable {
  /** The host does little work, so the JIT's top tier would only compete with the fork. */
  private static final List<String> HOST_OPTIONS =
      List.of("-XX:TieredStopAtLevel=1", "-Duser.language=en");

  private final String classPath;
  private final ProbeFolder probe;
  private final List<String> defaultJvmArgs;
  private final List<Declaration> declarations;
  private final Map<Path, List<Long>> versions = new LinkedHashMap<>();
  private final Deque<HostProcess> idleHosts = new ConcurrentLinkedDeque<>();

  private Build(String classPath, List<String> defaultJvmArgs) {
    this.classPath = classPath;
    classPath().forEach(entry -> versions.put(entry, versionOf(entry)));
    probe = new ProbeFolder(classPath);
    this.defaultJvmArgs = defaultJvmArgs;
    declarations = Processes.inScratchFolder(this::list);
  }

  /** The harnesses that came with this command line. */
  public static Build ofSuite() {
    return ofSuiteWith(List.of());
  }

  /** The same, with someone's jars or folders of classes at the end of the class path. */
  public static Build ofSuiteWith(List<Path> more) {
    List<Path> entries = new ArrayList<>(HarnessPath.within(ClassPath.running()));
    more.forEach(entry -> entries.add(entry.toAbsolutePath()));
    return new Build(ClassPath.join(entries), Harness.JVM_ARGS);
  }

  /** A revision's harnesses. Those of early ones do not name their JVM options themselves. */
  public static Build of(Revision revision) {
    return new Build(
        ClassPath.join(HarnessPath.withSameGurobi(revision.classPath(), ClassPath.running())),
        Harness.JVM_ARGS);
  }

  /** Anyone's JMH jar. */
  public static Build of(JmhJar jar) {
    return new Build(jar.file().toAbsolutePath().toString(), List.of(Harness.NATIVE_ACCESS));
  }

  private List<Declaration> list(Path folder) {
    Path file = folder.resolve("declarations").toAbsolutePath();
    Processes.Exit outcome = Processes.run(folder, hostCommand(Host.LIST, file));
    if (outcome.exitCode() != 0) {
      throw BenchmarkFailure.in(outcome.output());
    }
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
      return List.of((Declaration[]) in.readObject());
    } catch (IOException e) {
      throw InputException.of(file, "read it", e);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Its jars and folders, with all that their manifests lead to, in the order of a search. */
  public List<Path> classPath() {
    List<Path> named = ClassPath.split(classPath);
    try {
      return ClassPath.resolve(named);
    } catch (IOException e) {
      throw InputException.of(named.get(0), "follow its class path", e);
    }
  }

  /**
   * Fails if the build has changed since it was opened, as its forks would then mix two programs.
   * Someone's jar runs where it lies, since it may find its libraries and data by its own place.
   */
  void requireUnchanged() {
    versions.forEach(
        (entry, version) -> {
          if (!version.equals(versionOf(entry))) {
            throw new BenchmarkFailure(
                entry.getFileName() + " was rebuilt or removed during the run; run a copy of it");
          }
        });
  }

  /** The sizes and times of a jar, or of a folder's classes. Its other files may be outputs. */
  private static List<Long> versionOf(Path entry) {
    Collection<File> files =
        Files.isDirectory(entry)
            ? FileUtils.listFiles(entry.toFile(), new String[] {"class"}, true)
            : List.of(entry.toFile());
    return files.stream()
        .sorted()
        .flatMap(file -> Stream.of(file.length(), file.lastModified()))
        .toList();
  }

  /** Finds its files as a JVM would. The caller closes it. */
  public URLClassLoader loader() throws IOException {
    return probe.loader();
  }

  /** Every benchmark, once for each of its modes. */
  List<Declaration> declarations() {
    return declarations;
  }

  WindowHooks.Coverage coverage(Declaration declaration) {
    return probe.hook(declaration);
  }

  /** The command for a {@link Host}. Its temporary files go beside the file that it is given. */
  List<String> hostCommand(String action, Path file) {
    List<String> options = new ArrayList<>(HOST_OPTIONS);
    options.add("-Djava.io.tmpdir=" + file.getParent());
    return Processes.java(
        probe.classPath(), options, Host.class.getName(), List.of(action, file.toString()));
  }

  /**
   * A fork's main JVM options. A JVM takes one collector only, so the user's replaces any other.
   */
  List<String> jvmArgs(Declaration declaration, List<String> usersArgs) {
    List<String> own = Objects.requireNonNullElse(declaration.jvmArgs(), defaultJvmArgs);
    return usersArgs.stream().anyMatch(Build::choosesCollector)
        ? own.stream().filter(option -> !choosesCollector(option)).toList()
        : own;
  }

  private static boolean choosesCollector(String option) {
    return option.matches("-XX:\\+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC");
  }

  /** A host that has no fork. Starting one takes longer than starting a fork, so they are kept. */
  HostProcess takeHost() {
    requireUnchanged();
    return Objects.requireNonNullElseGet(idleHosts.poll(), () -> new HostProcess(this));
  }

  /** Takes back a host whose fork has ended well. */
  void giveBack(HostProcess host) {
    idleHosts.push(host);
  }

  @Override
  public void close() {
    idleHosts.forEach(HostProcess::close);
    probe.close();
  }
}
