package dca.suite.planning.cli;

import dca.io.AtomicFile;
import dca.io.JsonInstance;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.suite.backends.library.LibraryMaker;
import dca.suite.common.command.Converters;
import dca.suite.common.command.Heading;
import dca.suite.common.command.Subcommand;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code dca generate}. */
@Command(
    description = "Draws a Bernoulli layout, whose variable cells need t + 1 channels at step t.",
    footer = "%nExample:%n  dca generate --rows 10 --columns 10 --seed 3 --out layout.json")
public final class GenerateCommand extends Subcommand {
  @Heading("The layout")
  @Option(
      names = "--rows",
      paramLabel = "N",
      converter = Converters.FromOne.class,
      description = "Default: 7.")
  int rows = PaperLayouts.SIDE;

  @Option(
      names = "--columns",
      paramLabel = "N",
      converter = Converters.FromOne.class,
      description = "Default: as many as rows.")
  @Nullable Integer columns;

  @Option(
      names = "--probability",
      paramLabel = "P",
      converter = Converters.Probability.class,
      description = "The chance that a cell is variable. Default: 0.2.")
  double probability = PaperLayouts.VARIABLE_SHARE;

  @Option(
      names = "--steps",
      paramLabel = "N",
      converter = Converters.FromOne.class,
      description = "Default: 10.")
  int steps = PaperLayouts.STEPS;

  @Option(names = "--seed", paramLabel = "N", description = "For java.util.Random. Default: 2004.")
  long seed = PaperLayouts.SEED;

  @Option(names = "--hex", description = "Hexagonal cells.")
  boolean hexagonal;

  @Option(
      names = "--paper",
      paramLabel = "LETTER",
      description = "One of our layouts a to i, in place of a new draw.")
  @Nullable String letter;

  @Heading(Heading.OUTPUT)
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Save it here, in place of printing it.")
  @Nullable Path output;

  @Option(
      names = "--library",
      paramLabel = "DIR",
      description = "Make the library of instances again, in this folder, in a few minutes.")
  @Nullable Path library;

  @Override
  public Integer call() {
    if (library != null) {
      require(output == null, "--library and --out exclude each other");
      outputs().folder(library, LibraryMaker.contents(library));
      LibraryMaker.write(library);
      return 0;
    }
    Optional.ofNullable(output).ifPresent(file -> outputs().file(file, "json"));
    int width = columns == null ? rows : columns;
    JsonInstance.requireReadable(
        output == null ? Path.of("layout") : output, (long) rows * width, steps);
    String description;
    Layout layout;
    if (letter == null) {
      description = "Bernoulli layout with p = " + probability + " from seed " + seed + ".";
      layout = Layout.bernoulli(rows, width, probability, new Random(seed));
    } else {
      require(letter.matches("[a-i]"), "--paper takes a letter from a to i, not '" + letter + "'");
      require(
          Stream.of("--rows", "--columns", "--probability", "--seed").noneMatch(this::given),
          "--paper fixes the size, the probability and the seed");
      int index = letter.charAt(0) - 'a';
      description =
          "Drawn by the rule in instances/README.md. It is not one of the authors' layouts.";
      layout = PaperLayouts.first(index + 1).get(index);
    }
    String name = "layout-" + (letter == null ? seed : letter);
    String text = JsonInstance.write(name, description, layout, steps, hexagonal);
    if (output == null) {
      print(text);
    } else {
      AtomicFile.write(output, text);
    }
    return 0;
  }
}
