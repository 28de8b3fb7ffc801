package dca.suite.cli;

import dca.demand.Instance;
import dca.io.InputException;
import dca.io.InstanceReader;
import dca.io.ReadOptions;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read an instance. Every command that reads one takes them all. */
final class InputOptions {
  enum DecimalMark {
    POINT,
    COMMA
  }

  @Option(
      names = "--threshold",
      order = 50,
      paramLabel = "B",
      converter = Converters.Threshold.class,
      description =
          "Least C/I: a ratio, decibels such as 18dB, B2 or B3. Default: the file's, or B2 ="
              + " 27234.")
  @Nullable Double threshold;

  @Option(
      names = "--alpha",
      order = 51,
      paramLabel = "A",
      converter = Converters.Positive.class,
      description = "Path-loss exponent. Default: 3.5.")
  @Nullable Double alpha;

  @Option(
      names = "--own-distance",
      order = 52,
      paramLabel = "D",
      converter = Converters.Positive.class,
      description = "From a mobile to its own transmitter, in cell spacings. Default: 0.1.")
  @Nullable Double ownDistance;

  @Option(
      names = "--spacing",
      order = 53,
      paramLabel = "D",
      converter = Converters.Positive.class,
      description =
          "A site table's cell spacing, in the unit of x and y, or in metres. Default: the median"
              + " distance to the nearest other position.")
  @Nullable Double spacing;

  @Option(
      names = "--column",
      order = 54,
      paramLabel = "ROLE=NAME",
      description =
          "A site table's column for id, x, y, lat, lon, demand, power, power-db or alpha. Repeat"
              + " demand for each step.")
  List<String> columns = new ArrayList<>();

  @Option(names = "--hex", order = 55, description = "The grid's cells are hexagons.")
  boolean hexagonal;

  @Option(
      names = "--gains",
      order = 56,
      paramLabel = "linear|db",
      description = "The file is a gain matrix in this unit.")
  ReadOptions.@Nullable GainUnit gains;

  @Option(
      names = "--decimal",
      order = 57,
      paramLabel = "point|comma",
      description = "The decimal mark, where the file leaves doubt.")
  @Nullable DecimalMark decimal;

  @Option(
      names = "--encoding",
      order = 58,
      paramLabel = "NAME",
      description = "The file's code page, such as windows-1251.")
  @Nullable String encoding;

  Instance read(Path file, Consumer<String> notes) {
    ReadOptions options = new ReadOptions().notes(notes);
    Optional.ofNullable(threshold).ifPresent(options::threshold);
    Optional.ofNullable(alpha).ifPresent(options::pathLossExponent);
    Optional.ofNullable(ownDistance).ifPresent(options::ownDistance);
    Optional.ofNullable(spacing).ifPresent(options::spacing);
    Optional.ofNullable(gains).ifPresent(options::gains);
    Optional.ofNullable(decimal).ifPresent(mark -> options.decimalComma(mark == DecimalMark.COMMA));
    if (encoding != null) {
      Subcommand.require(
          encoding.matches("\\w[\\w.:+-]*") && Charset.isSupported(encoding),
          "--encoding: there is no code page '" + encoding + "'");
      options.encoding(Charset.forName(encoding));
    }
    if (hexagonal) {
      options.hexagonal();
    }
    for (String column : columns) {
      ReadOptions.Role role =
          Arrays.stream(ReadOptions.Role.values())
              .filter(each -> column.toLowerCase(Locale.ROOT).startsWith(each + "="))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "--column takes ROLE=NAME with a role from "
                              + List.of(ReadOptions.Role.values())
                              + ", not '"
                              + column
                              + "'"));
      options.column(role, column.substring(column.indexOf('=') + 1));
    }
    return InstanceReader.read(file, options);
  }

  /** The step that the user chose, or all. */
  static List<Integer> steps(Path file, Instance instance, @Nullable Integer chosen) {
    int count = instance.steps().size();
    if (chosen != null && chosen >= count) {
      throw new InputException(
          file, "there is no step " + chosen + "; its steps run from 0 to " + (count - 1));
    }
    return chosen == null ? IntStream.range(0, count).boxed().toList() : List.of(chosen);
  }
}
