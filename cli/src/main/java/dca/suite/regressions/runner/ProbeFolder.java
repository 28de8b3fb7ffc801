package dca.suite.regressions.runner;

import static java.util.Objects.requireNonNull;

import dca.io.InputException;
import dca.suite.common.system.Processes;
import dca.suite.regressions.probe.Declaration;
import dca.suite.regressions.probe.Host;
import dca.suite.regressions.runner.WindowHooks.Coverage;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A temporary folder that goes first on a build's class path. It has the package {@code probe}, and
 * a copy with {@link WindowHooks} of each generated class that is to run.
 */
final class ProbeFolder implements AutoCloseable {
  private final Path folder = Processes.scratchFolder().toAbsolutePath();
  private final String classPath;
  private final Map<String, Coverage> coverageByClass = new HashMap<>();

  ProbeFolder(String classPath) {
    this.classPath = classPath;
    try {
      copyPackageOf(Host.class.getName(), requireNonNull(Host.class.getClassLoader()));
    } catch (IOException e) {
      throw InputException.of(folder, "write it", e);
    }
  }

  /** This folder, and then the build's own class path. */
  String classPath() {
    return folder + File.pathSeparator + classPath;
  }

  /** Adds the hooks to a benchmark's generated class, unless that has been done. */
  synchronized Coverage hook(Declaration declaration) {
    if (declaration.ownJvm()) {
      // The JVM that it names may be too old for our classes.
      return Coverage.UNKNOWN;
    }
    return coverageByClass.computeIfAbsent(declaration.generatedClass(), this::hook);
  }

  private Coverage hook(String className) {
    Path copy = folder.resolve(fileOf(className));
    try (URLClassLoader build = loader()) {
      if (!Files.exists(copy)) {
        copyPackageOf(className, build);
      }
      return Files.exists(copy) ? WindowHooks.addTo(copy) : Coverage.UNKNOWN;
    } catch (IOException e) {
      throw InputException.of(copy, "write it", e);
    }
  }

  /** Finds the files of the build's own class path. */
  URLClassLoader loader() throws IOException {
    List<URL> entries = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      entries.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(entries.toArray(URL[]::new), null);
  }

  private static String fileOf(String className) {
    return className.replace('.', '/') + ".class";
  }

  /** A signed or sealed jar allows no package to be split, so all its classes are copied. */
  private void copyPackageOf(String className, ClassLoader loader) throws IOException {
    String file = fileOf(className);
    URL found = loader.getResource(file);
    if (found == null) {
      return;
    }
    Path target = Files.createDirectories(folder.resolve(file).getParent());
    try {
      if (found.getProtocol().equals("jar")) {
        URI jar = new URI(found.getPath().substring(0, found.getPath().lastIndexOf("!/")));
        try (FileSystem content = FileSystems.newFileSystem(Path.of(jar))) {
          copyClassesBeside(content.getPath(file), target);
        }
      } else {
        copyClassesBeside(Path.of(found.toURI()), target);
      }
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private static void copyClassesBeside(Path classFile, Path target) throws IOException {
    try (Stream<Path> siblings = Files.list(requireNonNull(classFile.getParent()))) {
      for (Path sibling : siblings.filter(path -> path.toString().endsWith(".class")).toList()) {
        Path copy = target.resolve(String.valueOf(sibling.getFileName()));
        // A class that is already here may have its hooks.
        if (!Files.exists(copy)) {
          try (InputStream bytes = Files.newInputStream(sibling)) {
            Files.copy(bytes, copy);
          }
        }
      }
    }
  }

  @Override
  public void close() {
    Processes.delete(folder);
  }
}
