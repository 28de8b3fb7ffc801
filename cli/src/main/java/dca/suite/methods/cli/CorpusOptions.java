package dca.suite.methods.cli;

import dca.suite.backends.library.Library;
import dca.suite.common.command.Converters;
import dca.suite.common.command.Heading;
import dca.suite.common.command.InputOptions;
import dca.suite.common.command.Subcommand;
import dca.suite.methods.run.Corpus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what the methods plan. */
final class CorpusOptions {
  /** As many as the claims are judged on. A paired difference of 1% then shows. */
  private static final int USUAL_LAYOUTS = 200;

  static final class LayoutCount extends Converters.Whole {
    LayoutCount() {
      super(1, 10_000);
    }
  }

  @Parameters(paramLabel = "FILE", description = "Instances of your own, in place of our layouts.")
  List<Path> files = new ArrayList<>();

  @Heading("What to plan")
  @Option(
      names = "--layouts",
      paramLabel = "N",
      converter = LayoutCount.class,
      description =
          "The first N of our layouts, of which nine are a to i. Default: " + USUAL_LAYOUTS + ".")
  @Nullable Integer layouts;

  @Option(
      names = "--set",
      paramLabel = "NAME",
      description = "A set of the instance library, such as standard.")
  @Nullable String set;

  Corpus read(InputOptions input, Consumer<String> notes) {
    Subcommand.require(
        Stream.of(!files.isEmpty(), layouts != null, set != null).filter(given -> given).count()
            <= 1,
        "files, --layouts and --set exclude each other; choose one");
    if (set != null) {
      return Corpus.ofSet(Library.installed(), set);
    }
    return files.isEmpty()
        ? Corpus.ofLayouts(layouts == null ? USUAL_LAYOUTS : layouts)
        : Corpus.ofFiles(files.stream().map(file -> input.read(file, notes)).toList());
  }
}
