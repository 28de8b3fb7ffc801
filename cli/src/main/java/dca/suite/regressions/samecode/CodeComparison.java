package dca.suite.regressions.samecode;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says whether a benchmark can meet any difference between two builds, without running it. */
final class CodeComparison implements AutoCloseable {
  /** A file that names classes, such as a service file, is small. A larger one is data. */
  private static final int LARGEST_CONFIGURATION_BYTES = 1 << 20;

  private final Contents old;
  private final Contents now;
  private final Differences differences;

  /** The jars and folders of the new build that hold a class that differs. */
  private final Set<Path> changedHomes;

  /** A class that differs, and that a resource leads to. Any benchmark may read that resource. */
  private final Optional<String> configured;

  /** Takes each build's jars and folders, in the order of its class path. */
  CodeComparison(List<Path> oldClassPath, List<Path> newClassPath) {
    old = new Contents(oldClassPath);
    now = new Contents(newClassPath);
    differences = Differences.between(old, now);
    changedHomes = homesOf(differences.classes());
    configured =
        differences.classes().isEmpty()
            ? Optional.empty()
            : new Reach(namedInResources(), now).firstOf(differences.classes());
  }

  private Set<Path> homesOf(Collection<String> classes) {
    return classes.stream()
        .flatMap(name -> now.read(name).stream())
        .map(ClassFile::home)
        .collect(Collectors.toSet());
  }

  private Set<String> namedInResources() {
    return now.resources().entrySet().stream()
        .filter(resource -> !Differences.isBookkeeping(resource.getKey()))
        .flatMap(resource -> resource.getValue().stream())
        .filter(copy -> copy.print().size() <= LARGEST_CONFIGURATION_BYTES)
        .flatMap(copy -> Names.in(new String(copy.bytes(), StandardCharsets.UTF_8)).stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Whether the old build has a class that the new one lacks. */
  boolean anyClassHasGone() {
    return !now.classes().keySet().containsAll(differences.classes());
  }

  /**
   * Why a benchmark must be timed, or nothing if all that it can reach is the same.
   *
   * <p>Only the new build's code is followed. Up to the first class that differs, the old build's
   * is the same.
   *
   * @param benchmark the class that JMH generated for it
   * @param others more names that lead to classes: those it loaded, and words of its settings
   */
  Optional<String> doubtAbout(String benchmark, Collection<String> others) {
    if (!differences.common().isEmpty()) {
      return Optional.of(differences.common().first() + " differs");
    }
    Reach reach = new Reach(Stream.concat(Stream.of(benchmark), others.stream()).toList(), now);
    // A library that has not changed is taken to load only the classes that it is told of.
    Set<Path> own = new HashSet<>(changedHomes);
    own.addAll(homesOf(List.of(benchmark)));
    Optional<String> loader =
        differences.classes().isEmpty()
            ? Optional.empty()
            : reach.firstIn(own, Code::loadsAnyClass);
    Optional<String> jarReader = reach.firstIn(own, Code::findsItsJar);
    return reach
        .firstOf(differences.classes())
        .map(name -> name + " differs")
        .or(() -> configured.map(name -> name + " differs, and a resource leads to it"))
        .or(() -> loader.map(name -> name + " may load any class"))
        .or(() -> jarReader.map(name -> name + " may read files beside its jar"));
  }

  @Override
  public void close() {
    old.close();
    now.close();
  }
}
