package dca.io;

import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.function.FailableConsumer;

/**
 * Writes a file whole or not at all, so that a kill or a full disk never spoils what was there. A
 * file that is replaced keeps its mode, and a read-only one is refused.
 */
public final class AtomicFile {
  /** The names of a stream that is already open. A shell may have sent it to a regular file. */
  private static final String OPEN_STREAM = "/dev/(stdout|stderr|fd/\\d+)|/proc/self/fd/\\d+";

  private AtomicFile() {}

  /** Writes a file's text. */
  public interface Content {
    /** Writes the whole text, and leaves the writer open. */
    void writeTo(Writer out) throws IOException;
  }

  /** Writes text as UTF-8, making the folder if need be. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text));
  }

  /** Writes a temporary file beside the target, forces it to disk, and renames it to the target. */
  public static void write(Path file, Content content) {
    try {
      if (isStream(file)) {
        try (Writer out =
            Printable.filter(Files.newBufferedWriter(file, StandardOpenOption.APPEND))) {
          content.writeTo(out);
        }
      } else {
        replace(
            writableTarget(file),
            bytes -> {
              Writer out =
                  new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
              content.writeTo(out);
              out.flush();
            });
      }
    } catch (IOException e) {
      throw InputException.of(file, "write it", e);
    }
  }

  /** Writes a regular file that is not text, in the same way. */
  public static void write(Path file, byte[] content) {
    try {
      replace(writableTarget(file), bytes -> bytes.write(content));
    } catch (IOException e) {
      throw InputException.of(file, "write it", e);
    }
  }

  /** Whether a path is a pipe, a device or standard output, which is added to and not replaced. */
  public static boolean isStream(Path file) {
    return file.toAbsolutePath().normalize().toString().matches(OPEN_STREAM)
        || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
  }

  /** The file that a write to this path would make or replace, with every link followed. */
  public static Path target(Path file) {
    try {
      // The first call may drop a "missing/.." and so uncover a link, which the second follows.
      return file.toFile().getCanonicalFile().getCanonicalFile().toPath();
    } catch (IOException e) {
      throw InputException.of(file, "write it", e);
    }
  }

  /** Fails now if the file could not be written later, so that long work is not lost. */
  public static void requireWritable(Path file) {
    try {
      if (!isStream(file)) {
        Path folder = requireNonNull(writableTarget(file).getParent());
        Files.delete(Files.createTempFile(folder, ".dca-", ".partial"));
      }
    } catch (IOException e) {
      throw InputException.of(file, "write it", e);
    }
  }

  private static Path writableTarget(Path file) throws IOException {
    Path target = target(file);
    if (Files.isDirectory(target)) {
      throw new InputException(file, "cannot write it: it is a folder");
    }
    if (Files.isSymbolicLink(target)) {
      throw new InputException(file, "cannot write it: it is a link that leads nowhere");
    }
    // The mode is asked too, since the system lets root write anything.
    if (attributes(target).stream()
        .anyMatch(old -> !old.permissions().contains(OWNER_WRITE) || !Files.isWritable(target))) {
      throw new InputException(file, "cannot write it: it is read-only");
    }
    Files.createDirectories(requireNonNull(target.getParent()));
    return target;
  }

  /** Empty for a new file, and on a file system without modes. */
  private static Optional<PosixFileAttributes> attributes(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return view != null && Files.exists(file)
        ? Optional.of(view.readAttributes())
        : Optional.empty();
  }

  private static void replace(Path target, FailableConsumer<OutputStream, IOException> content)
      throws IOException {
    Optional<PosixFileAttributes> old = attributes(target);
    Path partial =
        target.resolveSibling(
            ".dca-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".partial");
    FileAttribute<?>[] closedToOthers =
        old.stream()
            .map(any -> PosixFilePermissions.asFileAttribute(Set.of(OWNER_READ, OWNER_WRITE)))
            .toArray(FileAttribute<?>[]::new);
    try {
      try (FileChannel channel =
          FileChannel.open(
              partial,
              Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
              closedToOthers)) {
        content.accept(Channels.newOutputStream(channel));
        channel.force(false);
      }
      if (old.isPresent()) {
        inherit(old.get(), Files.getFileAttributeView(partial, PosixFileAttributeView.class));
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static void inherit(PosixFileAttributes old, PosixFileAttributeView file)
      throws IOException {
    try {
      file.setGroup(old.group());
      file.setOwner(old.owner());
    } catch (FileSystemException onlyRootGivesFilesAway) {
      // The file stays with the user who wrote it, and who was allowed to.
    }
    file.setPermissions(old.permissions());
  }
}
