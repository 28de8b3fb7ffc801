package dca.suite.regressions.runner;

import dca.suite.regressions.probe.Declaration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Which benchmarks to run, and how.
 *
 * @param filter picks the benchmarks whose names contain a match
 * @param parameters values that replace a benchmark's own, by the parameter's name
 * @param jvmArgs options for every fork, which override a benchmark's own
 */
public record Selection(
    Pattern filter, Map<String, List<String>> parameters, List<String> jvmArgs) {
  /** Reads parameters written NAME=VALUE,VALUE. A name that comes twice gets all its values. */
  public static Map<String, List<String>> parameters(List<String> written) {
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    for (String parameter : written) {
      if (!parameter.matches("(?s)\\p{javaJavaIdentifierPart}+=.*[^,].*")) {
        throw new IllegalArgumentException(
            "--param takes NAME=VALUE,VALUE, not '" + parameter + "'");
      }
      String[] sides = parameter.split("=", 2);
      List<String> values = List.of(sides[1].split(","));
      parameters.computeIfAbsent(sides[0], unused -> new ArrayList<>()).addAll(values);
    }
    return parameters;
  }

  /** This selection, with values for a parameter that has none here yet. */
  public Selection withDefault(String name, List<String> values) {
    Map<String, List<String>> all = new LinkedHashMap<>(parameters);
    all.putIfAbsent(name, values);
    return new Selection(filter, all, jvmArgs);
  }

  /** A build's benchmarks that match the filter. */
  public List<Declaration> in(Build build) {
    return build.declarations().stream()
        .filter(declaration -> filter.matcher(declaration.benchmark()).find())
        .toList();
  }

  /** Refuses a filter that matches nothing, and a parameter that no matching benchmark has. */
  public void requireMatchIn(Collection<Build> builds) {
    List<Declaration> matches = builds.stream().flatMap(build -> in(build).stream()).toList();
    if (matches.isEmpty()) {
      throw new IllegalArgumentException(
          "no benchmark matches '" + filter + "'; --list shows them");
    }
    Set<String> known = new TreeSet<>();
    matches.forEach(declaration -> known.addAll(declaration.parameters().keySet()));
    for (String name : parameters.keySet()) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            "--param "
                + name
                + ": no selected benchmark has that parameter; they have "
                + (known.isEmpty() ? "none" : String.join(", ", known)));
      }
    }
  }

  /** Each matching benchmark of a build, with every combination of its parameters' values. */
  public List<Workload> workloads(Build build) {
    List<Workload> workloads = new ArrayList<>();
    for (Declaration declaration : in(build)) {
      List<SortedMap<String, String>> combinations = List.of(new TreeMap<>());
      for (Map.Entry<String, List<String>> own : declaration.parameters().entrySet()) {
        List<String> values = parameters.getOrDefault(own.getKey(), own.getValue());
        // With no value the parameter is left out, so that JMH reports it for this benchmark alone.
        if (!values.isEmpty()) {
          combinations =
              combinations.stream()
                  .flatMap(known -> extended(known, own.getKey(), values))
                  .toList();
        }
      }
      combinations.forEach(
          values -> workloads.add(new Workload(build, declaration, values, jvmArgs)));
    }
    return workloads;
  }

  private static Stream<SortedMap<String, String>> extended(
      SortedMap<String, String> known, String name, List<String> values) {
    return values.stream()
        .distinct()
        .map(
            value -> {
              SortedMap<String, String> all = new TreeMap<>(known);
              all.put(name, value);
              return all;
            });
  }
}
