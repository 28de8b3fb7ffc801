package dca.suite.regressions.samecode;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * All that some code can <em>reach</em>: the classes that it names, in code or in a string, those
 * that they name, and so on. A class can be reached whether or not a given fork ever loads it.
 */
final class Reach {
  /** JMH and its parser of options. JMH's samples are benchmarks like any other. */
  private static final Pattern JMH =
      Pattern.compile(
          "(joptsimple|org\\.openjdk\\.jmh\\."
              + "(annotations|generators|infra|profile|results|runner|util))\\..*");

  /** Code, with the name of its class and the jar or folder that holds it. */
  private record Place(String className, Path home, Code code) {}

  private final Set<String> names = new LinkedHashSet<>();
  private final Deque<String> unvisited = new ArrayDeque<>();
  private final List<Place> places = new ArrayList<>();

  /** The methods of reached classes that nothing has named yet, by their names. */
  private final Map<String, List<Place>> unnamed = new HashMap<>();

  Reach(Collection<String> roots, Contents build) {
    roots.forEach(this::addName);
    while (!unvisited.isEmpty()) {
      String name = unvisited.remove();
      unnamed.getOrDefault(name, List.of()).forEach(this::enter);
      for (ClassFile copy : build.read(name)) {
        copy.parts().forEach(code -> offer(new Place(name, copy.home(), code)));
      }
    }
  }

  /** JMH loads classes by name, but only a benchmark's own, so its code is not followed. */
  static boolean isPartOfJmh(String className) {
    return JMH.matcher(className).matches();
  }

  private void addName(String name) {
    if (!names.contains(name) && !isPartOfJmh(name)) {
      names.add(name);
      unvisited.add(name);
    }
  }

  private void offer(Place place) {
    place
        .code
        .method()
        .filter(method -> !names.contains(method))
        .ifPresentOrElse(
            method -> unnamed.computeIfAbsent(method, unused -> new ArrayList<>()).add(place),
            () -> enter(place));
  }

  private void enter(Place place) {
    places.add(place);
    place.code.names().forEach(this::addName);
  }

  /** The nearest of some classes that is reached. This build need not have that class. */
  Optional<String> firstOf(Set<String> classes) {
    return names.stream().filter(classes::contains).findFirst();
  }

  /** The nearest class in certain jars or folders whose reached code passes a test. */
  Optional<String> firstIn(Set<Path> homes, Predicate<Code> test) {
    return places.stream()
        .filter(place -> homes.contains(place.home) && test.test(place.code))
        .map(Place::className)
        .findFirst();
  }
}
