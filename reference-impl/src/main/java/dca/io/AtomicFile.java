package dca.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.apiguardian.api.API;

/** Writes a file whole or not at all, so that a kill or a full disk never spoils what was there. */
@API(status = API.Status.INTERNAL)
public final class AtomicFile {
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
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device must not be replaced; a folder fails here.
        try (Writer out = Files.newBufferedWriter(file)) {
          content.writeTo(out);
        }
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (IOException e) {
      throw InputException.of(file, "write it", e);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    makeFolder(requireNonNull(target.getParent()));
    Path partial =
        target.resolveSibling(
            ".dca-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".partial");
    try {
      try (FileChannel channel =
          FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        Writer out =
            new BufferedWriter(
                new OutputStreamWriter(Channels.newOutputStream(channel), StandardCharsets.UTF_8));
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Fails now if the file could not be written later, so that long work is not lost. */
  public static void requireWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file, "cannot write it: it is a folder");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return;
    }
    try {
      Path folder = requireNonNull(file.toAbsolutePath().getParent());
      makeFolder(folder);
      Files.delete(Files.createTempFile(folder, ".dca-", ".partial"));
    } catch (IOException e) {
      throw InputException.of(file, "write it", e);
    }
  }

  private static void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }
}
