package dca.suite.regressions.runner;

import dca.suite.common.system.Processes;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the jars and folders from which a JVM would load classes. */
final class ClassPath {
  private ClassPath() {}

  static List<Path> split(String classPath) {
    return Stream.of(classPath.split(File.pathSeparator)).map(Path::of).toList();
  }

  static String join(List<Path> entries) {
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** The entries of this JVM's class path. */
  static List<Path> running() {
    return split(Processes.classPath());
  }

  /**
   * The real paths of a class path's entries, and of all that their manifests' {@code Class-Path}
   * leads to, in the order in which the JVM searches them. Like the JVM, it passes over what is not
   * there.
   */
  static List<Path> resolve(List<Path> entries) throws IOException {
    Set<Path> found = new LinkedHashSet<>();
    for (Path entry : entries) {
      follow(entry, found);
    }
    return List.copyOf(found);
  }

  private static void follow(Path named, Set<Path> found) throws IOException {
    if (!Files.exists(named)) {
      return;
    }
    Path entry = named.toRealPath();
    if (!found.add(entry) || Files.isDirectory(entry)) {
      return;
    }
    for (String reference : referencesOf(entry)) {
      try {
        URI uri = entry.toUri().resolve(new URI(reference));
        if ("file".equals(uri.getScheme())) {
          follow(Path.of(uri.getPath()), found);
        }
      } catch (URISyntaxException notEscaped) {
        // The JVM takes such a name as it stands.
        follow(entry.resolveSibling(reference), found);
      }
    }
  }

  private static List<String> referencesOf(Path jar) {
    try (JarFile content = new JarFile(jar.toFile())) {
      return Optional.ofNullable(content.getManifest())
          .map(manifest -> manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH))
          .filter(value -> !value.isBlank())
          .map(value -> List.of(value.strip().split("\\s+")))
          .orElse(List.of());
    } catch (IOException notAJar) {
      return List.of();
    }
  }
}
