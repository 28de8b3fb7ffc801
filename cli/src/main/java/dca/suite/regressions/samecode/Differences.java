package dca.suite.regressions.samecode;

import dca.io.InputException;
import dca.suite.regressions.samecode.Contents.Copy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * How the class paths of two builds differ.
 *
 * @param classes the classes that differ in more than debug information, or that one build lacks
 * @param common what differs for every benchmark: a resource, a native library or JMH itself
 */
record Differences(SortedSet<String> classes, SortedSet<String> common) {
  /** JMH's lists, in which each line is about one class. */
  private static final Set<String> JMH_LISTS =
      Set.of("META-INF/BenchmarkList", "META-INF/CompilerHints");

  /** Maven's copy of the build's description, and the sources of the classes that JMH generates. */
  private static final Pattern LEFT_BY_BUILD =
      Pattern.compile(
          "META-INF/maven/.*/pom\\.(xml|properties)|(.*/)?(jmh_)?generated/\\w+_jmh\\w+\\.java");

  /** What a manifest says of who built the jar, and when. Class-Path has been followed already. */
  private static final Pattern BUILD_RECORD =
      Pattern.compile(
          "(?i)Class-Path|Created-By|Buil[dt]-.*|Bnd-LastModified|(Git|SCM)-.*"
              + "|(Manifest|Implementation|Specification|Bundle|Archiver|Ant)-Version");

  static Differences between(Contents old, Contents now) {
    Differences found = new Differences(new TreeSet<>(), new TreeSet<>());
    for (String name : withOtherBytes(old.classes(), now.classes())) {
      if (!distinct(old.read(name), ClassFile::meaning)
          .equals(distinct(now.read(name), ClassFile::meaning))) {
        (Reach.isPartOfJmh(name) ? found.common : found.classes).add(name);
      }
    }
    for (String path : withOtherBytes(old.resources(), now.resources())) {
      List<Copy> before = old.resources().getOrDefault(path, List.of());
      List<Copy> after = now.resources().getOrDefault(path, List.of());
      if (JMH_LISTS.contains(path)) {
        found.addLinesOnlyIn(old, lines(before), lines(after), path);
        found.addLinesOnlyIn(now, lines(after), lines(before), path);
      } else if (path.equals(JarFile.MANIFEST_NAME)
          ? !manifests(before).equals(manifests(after))
          : !isBookkeeping(path)) {
        found.common.add(path);
      }
    }
    return found;
  }

  /** Whether a resource describes the build, and is not there for a benchmark to read. */
  static boolean isBookkeeping(String path) {
    return JMH_LISTS.contains(path)
        || path.equals(JarFile.MANIFEST_NAME)
        || LEFT_BY_BUILD.matcher(path).matches();
  }

  private static List<String> withOtherBytes(
      Map<String, List<Copy>> old, Map<String, List<Copy>> now) {
    return Stream.concat(old.keySet().stream(), now.keySet().stream())
        .distinct()
        .filter(
            name ->
                !distinct(old.getOrDefault(name, List.of()), Copy::print)
                    .equals(distinct(now.getOrDefault(name, List.of()), Copy::print)))
        .toList();
  }

  /** A library that is on a class path twice counts once. */
  private static <T, R> List<R> distinct(List<T> copies, Function<T, R> content) {
    return copies.stream().map(content).distinct().toList();
  }

  private static Set<String> lines(List<Copy> copies) {
    return copies.stream()
        .flatMap(copy -> new String(copy.bytes(), StandardCharsets.UTF_8).lines())
        .filter(line -> !line.isBlank())
        .collect(Collectors.toSet());
  }

  /** A line such as "inline,a/b/C.run" changes the class that it names, or else everything. */
  private void addLinesOnlyIn(Contents build, Set<String> own, Set<String> other, String path) {
    for (String line : own) {
      if (!other.contains(line)) {
        List<String> named =
            Names.in(line).stream()
                .flatMap(word -> Stream.of(word, StringUtils.substringBeforeLast(word, ".")))
                .filter(build.classes()::containsKey)
                .toList();
        classes.addAll(named);
        if (named.isEmpty()) {
          common.add(path);
        }
      }
    }
  }

  /** The manifests that say anything beyond the record of the build. */
  private static List<Manifest> manifests(List<Copy> copies) {
    List<Manifest> all = new ArrayList<>();
    for (Copy copy : copies) {
      try {
        Manifest manifest = new Manifest(new ByteArrayInputStream(copy.bytes()));
        manifest
            .getMainAttributes()
            .keySet()
            .removeIf(key -> BUILD_RECORD.matcher(key.toString()).matches());
        if (!manifest.equals(new Manifest()) && !all.contains(manifest)) {
          all.add(manifest);
        }
      } catch (IOException e) {
        throw InputException.of(copy.home(), "read its manifest", e);
      }
    }
    return all;
  }
}
