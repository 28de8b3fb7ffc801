package dca.mip.internal;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Keeps OR-Tools' native libraries unpacked, in {@code ~/.cache/dca}. They are 70 MB, which its own
 * loader unpacks anew for each process.
 *
 * <p>Each version has a folder. A file arrives there by a rename, so processes that start together
 * see it whole or not at all.
 */
public final class NativeCache {
  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rwx------");

  private NativeCache() {}

  /**
   * Loads a library from the cache.
   *
   * @param alone whether it needs none of the other libraries
   * @return what the loader gave; empty off Linux, or with no private folder that code can run from
   */
  public static <T> Optional<T> load(String library, boolean alone, Function<Path, T> loader) {
    Path caches = Path.of(System.getenv().getOrDefault("XDG_CACHE_HOME", ""));
    if (!caches.isAbsolute()) {
      caches = Path.of(System.getProperty("user.home"), ".cache");
    }
    try {
      return Platform.isLinux() && caches.isAbsolute()
          ? unpacked(library, alone, caches.resolve("dca")).map(loader)
          : Optional.empty();
    } catch (IOException | UnsatisfiedLinkError unusable) {
      return Optional.empty();
    }
  }

  static Optional<Path> unpacked(String library, boolean alone, Path cache) throws IOException {
    String prefix = "ortools-" + Platform.RESOURCE_PREFIX + "/";
    URL resource = NativeCache.class.getResource("/" + prefix + library);
    if (resource == null
        || !(resource.openConnection() instanceof JarURLConnection connection)
        || !isPrivate(cache)) {
      return Optional.empty();
    }
    JarFile jar = connection.getJarFile();
    List<JarEntry> entries =
        jar.stream()
            .filter(entry -> entry.getName().startsWith(prefix) && !entry.isDirectory())
            .toList();
    long version =
        entries.stream()
            .mapToLong(JarEntry::getCrc)
            .reduce(0, (hash, crc) -> hash * 1_000_003 + crc);
    Path folder = Files.createDirectories(cache.resolve("ortools-" + Long.toHexString(version)));
    for (JarEntry entry : entries) {
      String name = Path.of(entry.getName()).getFileName().toString();
      // The size shows a file that a power cut has left short.
      if ((!alone || name.equals(library))
          && folder.resolve(name).toFile().length() != entry.getSize()) {
        Path partial = Files.createTempFile(folder, name, ".partial");
        try (InputStream in = jar.getInputStream(entry)) {
          Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
          Files.move(partial, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } finally {
          Files.deleteIfExists(partial);
        }
      }
    }
    return Optional.of(folder.resolve(library));
  }

  /** Makes the folder if need be. Whoever else could write in it could run code as this user. */
  private static boolean isPrivate(Path cache) throws IOException {
    Files.createDirectories(cache, PosixFilePermissions.asFileAttribute(PRIVATE));
    return Files.getPosixFilePermissions(cache).equals(PRIVATE)
        && Files.getOwner(cache).equals(Files.getOwner(Path.of("/proc/self")));
  }
}
