package dca.suite.regressions.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dca.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two thin jars are compared only if each runs its own build's code. */
class JmhJarTest {
  private static final String LIST = "META-INF/BenchmarkList";

  @TempDir Path folder;
  private int clock;

  /** Each jar is newer than the one before. */
  private Path jar(String name, String classPath, String... entries) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file), manifest)) {
      for (String entry : entries) {
        out.putNextEntry(new JarEntry(entry));
      }
    }
    return Files.setLastModifiedTime(file, FileTime.fromMillis(60_000L * ++clock));
  }

  private JmhJar benchmarks(String name, String classPath, String ownClass) throws IOException {
    String jmh = folder.resolve("jmh-core-1.37.jar").toUri().toString();
    return JmhJar.open(jar(name, classPath + " " + jmh, LIST, ownClass));
  }

  private static void assertRefused(JmhJar old, JmhJar now, String cause) {
    assertThatThrownBy(() -> now.requireApartFrom(old))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("compared with itself", cause);
  }

  @BeforeEach
  void addJmh() throws IOException {
    jar("jmh-core-1.37.jar", "", "org/openjdk/jmh/Main.class");
  }

  @Test
  void aCopyBesideTheRebuiltJarIsRefused() throws IOException {
    jar("my lib/shop.jar", "", "Shop.class");
    assertRefused(
        benchmarks("old.jar", "my%20lib/shop.jar", "B.class"),
        benchmarks("new.jar", "my%20lib/shop.jar", "B.class"),
        "shop.jar");
  }

  @Test
  void aLibraryThatWasRebuiltAfterTheOldJarIsRefusedEvenThroughAnother() throws IOException {
    jar("old/api.jar", "../new/shop.jar");
    Path old = benchmarks("old/b.jar", "api.jar", "A.class").file();
    jar("new/shop.jar", "", "Shop.class");
    assertRefused(JmhJar.open(old), benchmarks("new/b.jar", "shop.jar", "B.class"), "newer");
  }

  @Test
  void aJarThatLeadsToTheOtherIsRefused() throws IOException {
    JmhJar now = benchmarks("new.jar", "", "B.class");
    assertRefused(benchmarks("old.jar", "new.jar", "A.class"), now, "new.jar itself");
  }

  @Test
  void anOlderSharedLibraryIsNamed() throws IOException {
    jar("guava.jar", "", "Lists.class");
    JmhJar old = benchmarks("old.jar", "guava.jar", "A.class");
    assertThat(benchmarks("new.jar", "guava.jar", "B.class").requireApartFrom(old))
        .hasValueSatisfying(warning -> assertThat(warning).contains("guava.jar"));
  }

  @Test
  void jarsThatShareOnlyJmhAreApart() throws IOException {
    jar("old/shop.jar", "", "Shop.class");
    jar("new/shop.jar", "", "Shop.class");
    JmhJar old = benchmarks("old/b.jar", "shop.jar", "B.class");
    assertThat(benchmarks("new/b.jar", "shop.jar", "B.class").requireApartFrom(old)).isEmpty();
  }

  @Test
  void aJarThatWasMovedAwayFromItsLibrariesIsRefused() throws IOException {
    Path moved = jar("moved/b.jar", "jmh-core-1.37.jar", LIST);
    assertThatThrownBy(() -> JmhJar.open(moved)).hasMessageContaining("keep its libraries beside");
  }
}
