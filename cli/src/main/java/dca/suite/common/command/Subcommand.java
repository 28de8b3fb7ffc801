package dca.suite.common.command;

import dca.suite.common.system.Provenance;
import dca.suite.common.text.Text;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** What every command has: its two streams, its outputs, and the default place for results. */
public abstract class Subcommand implements Callable<Integer> {
  /** The options that name outputs. */
  private static final Set<String> WRITTEN = Set.of("--out", "--library");

  @Spec protected CommandSpec spec;

  /** Prints a result. */
  public final void print(String text) {
    spec.commandLine().getOut().print(text);
    spec.commandLine().getOut().flush();
  }

  /** Prints a result as one line, whatever line breaks a user's text has brought into it. */
  public final void println(String text) {
    print(Text.printable(text) + "\n");
  }

  /** Tells the user something that is not a result. */
  public final void notice(String text) {
    spec.commandLine().getErr().println(Text.printable(text));
  }

  /** Whether the user gave an option, such as "--seed". */
  public final boolean given(String option) {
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

  /** Begins to declare the outputs. Every path that another argument gives is an input. */
  public final Outputs outputs() {
    return new Outputs(
        spec.args().stream()
            .filter(
                arg ->
                    !(arg instanceof OptionSpec option && WRITTEN.contains(option.longestName())))
            .flatMap(arg -> arg.typedValues().stream())
            .flatMap(
                value ->
                    value instanceof Collection<?> several ? several.stream() : Stream.of(value))
            .filter(Path.class::isInstance)
            .map(Path.class::cast)
            .toList());
  }

  /** A file's ending, in lower case. */
  public static String ending(Path file) {
    return FilenameUtils.getExtension(file.toString()).toLowerCase(Locale.ROOT);
  }
}
