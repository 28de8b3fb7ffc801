package dca.suite.common.command;

import dca.io.InputException;
import dca.suite.common.text.Latex;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * Files that a command may write though the user did not name them, and how to know ours from a
 * user's of the same name. An opening must fit what every release wrote.
 *
 * @param folder where they go
 * @param names a regular expression for their names
 * @param opening a regular expression for how ours begin, or {@link #ANY}
 */
public record SideFiles(Path folder, String names, String opening) {
  /** For files with no mark of their own. They are ours if they lie with one that has a mark. */
  public static final String ANY = "";

  /** Every opening lies within this many bytes. */
  private static final int OPENING_BYTES = 1000;

  /** One file. */
  public static SideFiles of(Path file, String opening) {
    Path folder = file.resolveSibling("");
    return new SideFiles(folder, Pattern.quote(String.valueOf(file.getFileName())), opening);
  }

  /** The opening of our JSON files whose first key after the version is one of these. */
  public static String json(String keys) {
    return "\\{\\s*\"formatVersion\" ?: \\d+,\\s*\"(" + keys + ")\"";
  }

  /** The opening of our page whose title begins so. */
  public static String page(String title) {
    return "(?s)<!DOCTYPE html>.*<link rel=\"icon\" href=\"data:,\">\\s*<title>" + title;
  }

  /**
   * The files that {@code Page.saveWithPrint} writes for the figures and tables with these names.
   */
  public static List<SideFiles> ofPage(Path folder, String figures, String tables) {
    return List.of(
        new SideFiles(folder.resolve("figures"), "(" + figures + ")\\.(csv|svg|pdf)", ANY),
        new SideFiles(
            folder.resolve("tables"), "(" + tables + ")\\.tex", Pattern.quote(Latex.OPENING)));
  }

  /**
   * Removes an earlier run's files. They must have been declared, which shows that they are ours.
   */
  public void delete() {
    existing().forEach(file -> FileUtils.deleteQuietly(file.toFile()));
  }

  List<Path> existing() {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    Pattern name = Pattern.compile(names);
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> name.matcher("" + file.getFileName()).matches())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputException.of(folder, "read it", e);
    }
  }

  boolean opensAsOurs(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Pattern.compile(opening)
          .matcher(new String(in.readNBytes(OPENING_BYTES), StandardCharsets.UTF_8))
          .lookingAt();
    } catch (IOException e) {
      throw InputException.of(file, "read it", e);
    }
  }
}
