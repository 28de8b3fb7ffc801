package dca.suite.common.command;

import dca.io.AtomicFile;
import dca.io.InputException;
import dca.suite.common.system.Provenance;
import dca.suite.common.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.io.FilenameUtils;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: its two streams, and the default place for results. */
public abstract class Subcommand implements Callable<Integer> {
  @Spec protected CommandSpec spec;

  /** Prints a result. */
  public final void print(String text) {
    spec.commandLine().getOut().print(text);
    spec.commandLine().getOut().flush();
  }

  public final void println(String text) {
    print(text + "\n");
  }

  /** Tells the user something that is not a result. */
  public final void notice(String text) {
    spec.commandLine().getErr().println(Text.printable(text));
  }

  /** Whether the user gave an option, such as "--seed". */
  protected final boolean given(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  /** results/latest in the checkout; for an installed archive, in the current folder. */
  public static Path latestResults() {
    Path here = Path.of("").toAbsolutePath();
    Path folder = Provenance.checkout().orElse(here).resolve("results/latest");
    return folder.startsWith(here) ? here.relativize(folder) : folder;
  }

  public static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException(complaint);
    }
  }

  /** Refuses an output that would replace an input, or that could not be written. */
  public static void requireOutput(Path output, Path input) {
    try {
      require(
          !Files.exists(output) || !Files.exists(input) || !Files.isSameFile(output, input),
          output + " is the input file; choose another name for the output");
    } catch (IOException e) {
      throw InputException.of(output, "write it", e);
    }
    AtomicFile.requireWritable(output);
  }

  /** A file's ending, in lower case. */
  public static String ending(Path file) {
    return FilenameUtils.getExtension(file.toString()).toLowerCase(Locale.ROOT);
  }
}
