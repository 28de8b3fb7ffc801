package dca.suite.common.command;

import dca.io.AtomicFile;
import dca.io.InputException;
import dca.suite.common.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one run of a command will write, which it declares before its work. It may replace a file
 * that the user named or that we wrote. It never replaces an input, or writes a file twice.
 */
public final class Outputs {
  private final List<Path> inputs;
  private final List<Path> declared = new ArrayList<>();

  Outputs(Collection<Path> inputs) {
    this.inputs = new ArrayList<>(inputs);
  }

  /** Adds inputs that are not paths on the command line, such as the files in a folder. */
  public Outputs reading(Collection<Path> files) {
    inputs.addAll(files);
    return this;
  }

  /** Declares a file that the user named. Its name has one of these endings, or none. */
  public Outputs file(Path file, String... endings) {
    requireApart(file);
    String ending = Subcommand.ending(file);
    if (!AtomicFile.isStream(file) && !ending.isEmpty() && !List.of(endings).contains(ending)) {
      throw new InputException(
          file,
          "cannot write a ."
              + ending
              + " file here; this command writes "
              + Text.listed(Stream.of(endings).map(each -> "." + each).toList()));
    }
    AtomicFile.requireWritable(file);
    return this;
  }

  /** Declares a folder that the user named, with all that may be written in it. */
  public Outputs folder(Path folder, List<SideFiles> contents) {
    requireApart(folder);
    beside(contents);
    // A new folder is made with its first file, so that a run that fails early leaves none.
    AtomicFile.requireWritable(Files.exists(folder) ? folder.resolve(".dca") : folder);
    return this;
  }

  /** Declares files that belong together, and that the user did not name. */
  public Outputs beside(List<SideFiles> group) {
    boolean marked =
        group.stream()
            .filter(kind -> !kind.opening().equals(SideFiles.ANY))
            .anyMatch(kind -> kind.existing().stream().anyMatch(kind::opensAsOurs));
    for (SideFiles kind : group) {
      if (Files.isRegularFile(kind.folder())) {
        throw new InputException(
            kind.folder(), "cannot write it: a file stands where a folder is needed");
      }
      for (Path file : kind.existing()) {
        requireNoInput(file);
        if (!marked || !kind.opensAsOurs(file) || isDeclared(file)) {
          throw new InputException(
              file,
              "this command would replace it, and did not write it; move it, or choose another"
                  + " --out");
        }
        AtomicFile.requireWritable(file);
      }
    }
    return this;
  }

  private void requireApart(Path output) {
    requireNoInput(output);
    if (!AtomicFile.isStream(output)) {
      if (isDeclared(output)) {
        throw new InputException(output, "two outputs name this one file");
      }
      declared.add(output);
    }
  }

  private boolean isDeclared(Path output) {
    return declared.stream().anyMatch(other -> same(output, other));
  }

  private void requireNoInput(Path output) {
    // A terminal may be both input and output, but stdout may also have been sent to an input.
    boolean stored = Files.isRegularFile(output) || !AtomicFile.isStream(output);
    if (stored && inputs.stream().anyMatch(input -> same(output, input))) {
      throw new InputException(
          output,
          "it is the input "
              + (Files.isDirectory(output) ? "folder" : "file")
              + "; choose another --out");
    }
  }

  private static boolean same(Path output, Path other) {
    Path target = AtomicFile.target(output);
    try {
      return (Files.exists(target) && Files.exists(other))
          ? Files.isSameFile(target, other)
          : target.equals(AtomicFile.target(other));
    } catch (IOException e) {
      throw InputException.of(output, "write it", e);
    }
  }
}
