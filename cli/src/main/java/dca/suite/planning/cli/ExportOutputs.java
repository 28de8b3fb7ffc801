package dca.suite.planning.cli;

import static java.util.stream.Collectors.joining;

import dca.audit.CapProgram;
import dca.formulation.Formulation;
import dca.suite.backends.campaign.Problem;
import dca.suite.backends.library.Library;
import dca.suite.common.command.Outputs;
import dca.suite.common.command.SideFiles;
import dca.suite.common.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/** Declares what {@code dca export} will write. */
final class ExportOutputs {
  private ExportOutputs() {}

  /** One program, and for a proof one more beside it for each weighting. */
  static void file(Outputs outputs, Path file, CapProgram.@Nullable Format format, boolean proof) {
    if (format != null) {
      outputs.file(file, Text.words(format));
    } else if (proof) {
      outputs.file(file, "mps", "lp", "opb");
    } else {
      outputs.file(file, "mps", "lp");
    }
    if (proof) {
      String name = String.valueOf(file.getFileName());
      String stem = FilenameUtils.removeExtension(name);
      outputs.beside(
          List.of(
              new SideFiles(
                  file.resolveSibling(""),
                  Pattern.quote(stem)
                      + "-weighting-\\d+"
                      + Pattern.quote(name.substring(stem.length())),
                  "(?s).*The most weight that one channel can carry")));
    }
  }

  /** The models of a set of our library. */
  static void set(Outputs outputs, Path folder, String set, CapProgram.Format format) {
    String names =
        Library.installed().problems(set, 1).stream()
                .map(Problem::name)
                .map(Pattern::quote)
                .collect(joining("|", "(", ")_"))
            + Stream.of(Formulation.values())
                .map(String::valueOf)
                .collect(joining("|", "(", ")\\."))
            + Text.words(format);
    outputs.folder(
        folder, List.of(new SideFiles(folder, names, "NAME dca\\b|Minimize\n channels:")));
  }
}
