package dca.suite.common.command;

import dca.demand.Instance;
import dca.io.InputException;
import dca.io.Inspection;
import dca.io.InstanceReader;
import dca.io.PlanFile;
import dca.io.ReadOptions;
import dca.network.Radio;
import dca.suite.common.text.Text;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read an instance. Every command that reads one takes them all. */
public final class InputOptions {
  enum DecimalMark {
    POINT,
    COMMA
  }

  @Heading("The radio model")
  @Option(
      names = "--model",
      paramLabel = "paper|cellular|links",
      description =
          "For a site table: paper has one cell size, and cellular gives each cell its radius and"
              + " antenna. Default: cellular for a table with radii, azimuths or beamwidths, links"
              + " for a table of links, and else paper.")
  ReadOptions.@Nullable Model model;

  @Heading("Reading the file")
  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUE",
      description = "Keep only the rows with this value, such as band=900. May be repeated.")
  List<String> where = new ArrayList<>();

  @Heading("The radio model")
  @Option(
      names = "--noise",
      paramLabel = "N",
      converter = Converters.Noise.class,
      description =
          "For links and --model cellular: the noise at each receiver, in the unit of power or in"
              + " decibels of it, such as -100dB. Default: 0.")
  @Nullable Double noise;

  @Option(
      names = "--threshold",
      paramLabel = "B",
      converter = Converters.Threshold.class,
      description =
          "Least C/I: a ratio, decibels such as 18dB, B2 or B3. Default: the file's, or B2 ="
              + " 27234, or 12dB in the cellular model.")
  @Nullable Double threshold;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      converter = Converters.Positive.class,
      description = "Path-loss exponent. Default: 3.5.")
  @Nullable Double alpha;

  @Option(
      names = "--own-distance",
      paramLabel = "D",
      converter = Converters.Positive.class,
      description =
          "From a mobile to its own transmitter, in cell spacings. Default: 0.1, or 0.5 with"
              + " --model cellular.")
  @Nullable Double ownDistance;

  @Option(
      names = "--spacing",
      paramLabel = "D",
      converter = Converters.Positive.class,
      description =
          "A site table's cell spacing, in the unit of x and y, or in metres. Default: the median"
              + " distance to the nearest other mast.")
  @Nullable Double spacing;

  @Heading("Reading the file")
  @Option(
      names = "--column",
      paramLabel = "ROLE=NAME",
      description =
          "The column, by heading or number, for id, x, y, lat, lon, demand, power, power-db,"
              + " alpha, radius, azimuth, beamwidth, band, from, to, gain; tx- or rx- x, y, lat or"
              + " lon; lat- or lon- minutes, seconds or side. Repeat demand for each step.")
  List<String> columns = new ArrayList<>();

  @Option(names = "--hex", description = "The grid's cells are hexagons.")
  boolean hexagonal;

  @Option(
      names = "--gains",
      paramLabel = "linear|db|loss",
      description = "The file holds gains in this unit, or path losses in dB.")
  ReadOptions.@Nullable Gains gains;

  @Option(
      names = "--own-signal",
      paramLabel = "VALUE",
      converter = Converters.Signal.class,
      description = "Every cell's own signal, in the unit of the file's gains or losses.")
  @Nullable Double ownSignal;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where the file leaves doubt.")
  @Nullable DecimalMark decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's encoding, such as windows-1251. Default: detected.")
  @Nullable String encoding;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet.")
  @Nullable String sheet;

  @Option(names = "--skip-hidden", description = "Leave out the sheet's hidden rows and columns.")
  boolean skipHidden;

  @Option(
      names = "--both-ways",
      description = "A gain or loss holds for the reverse direction too, unless that has its own.")
  boolean bothWays;

  @Option(names = "--grid", description = "The file is a demand grid, whatever it looks like.")
  boolean grid;

  @Option(
      names = "--as-is",
      description =
          "Go on where a file, or a model to export, would be refused as doubtful. A plan records"
              + " that.")
  boolean asIs;

  /** Whether the user asked to go on past a refusal. */
  public boolean asIs() {
    return asIs;
  }

  /** The instance in a file. {@code notes} hears how the file was understood. */
  public Instance read(Path file, Consumer<String> notes) {
    return inspect(file, notes).instance();
  }

  /** The instance in a file, with all else that is known of the file. */
  public Inspection inspect(Path file, Consumer<String> notes) {
    return InstanceReader.inspect(file, options().notes(notes));
  }

  /** The instance in a file, under the model and the rows that a plan was made for. */
  public Instance readFor(Path plan, Path file, Consumer<String> notes) {
    return InstanceReader.read(file, options().notes(notes).forPlan(plan));
  }

  /** A plan for an instance. {@code notes} hears if it was made for another model. */
  public PlanFile readPlan(Path file, Instance instance, Consumer<String> notes) {
    PlanFile plan = PlanFile.read(file, instance, asIs);
    plan.mismatch(instance).ifPresent(mismatch -> notes.accept("As you asked, " + mismatch + "."));
    double made = plan.threshold().orElse(instance.network().threshold());
    if (threshold == null && made != instance.network().threshold()) {
      String decibels = Text.significant(10 * Math.log10(made), 6);
      notes.accept(
          "The plan was made with --threshold %s, and is judged without it."
              .formatted(
                  made == Radio.ofDecibels(Double.parseDouble(decibels))
                      ? decibels + "dB"
                      : BigDecimal.valueOf(made).stripTrailingZeros().toPlainString()));
    }
    return plan;
  }

  /** The traffic loads in a file, for the cells of an instance. */
  public double[] readLoads(Path file, Instance instance) {
    ReadOptions options = new ReadOptions();
    Optional.ofNullable(encoding).map(InputOptions::charset).ifPresent(options::encoding);
    Optional.ofNullable(decimal).map(DecimalMark.COMMA::equals).ifPresent(options::decimalComma);
    return InstanceReader.readLoads(file, instance, options);
  }

  private ReadOptions options() {
    Subcommand.require(
        !grid || (gains == null && columns.isEmpty()),
        "--grid does not go with --gains or --column");
    ReadOptions options = new ReadOptions();
    Optional.ofNullable(model).ifPresent(options::model);
    Optional.ofNullable(noise).ifPresent(options::noise);
    Optional.ofNullable(threshold).ifPresent(options::threshold);
    Optional.ofNullable(alpha).ifPresent(options::pathLossExponent);
    Optional.ofNullable(ownDistance).ifPresent(options::ownDistance);
    Optional.ofNullable(spacing).ifPresent(options::spacing);
    Optional.ofNullable(ownSignal).ifPresent(options::ownSignal);
    Optional.ofNullable(sheet).ifPresent(options::sheet);
    Optional.ofNullable(encoding).map(InputOptions::charset).ifPresent(options::encoding);
    Optional.ofNullable(decimal).map(DecimalMark.COMMA::equals).ifPresent(options::decimalComma);
    Optional.ofNullable(gains).ifPresent(options::gains);
    if (skipHidden) {
      options.skipHidden();
    }
    if (bothWays) {
      options.bothWays();
    }
    if (grid) {
      options.grid();
    }
    if (hexagonal) {
      options.hexagonal();
    }
    if (asIs) {
      options.asIs();
    }
    for (String column : columns) {
      split(column, "--column takes ROLE=NAME", options::column);
    }
    for (String choice : where) {
      split(choice, "--where takes COLUMN=VALUE", options::where);
    }
    return options;
  }

  private static void split(String pair, String usage, BiConsumer<String, String> setter) {
    String[] parts = pair.split("=", 2);
    Subcommand.require(parts.length == 2, usage + ", not '" + pair + "'");
    setter.accept(parts[0], parts[1]);
  }

  private static Charset charset(String name) {
    Subcommand.require(
        name.matches("\\w[\\w.:+-]*") && Charset.isSupported(name),
        "--encoding: there is no code page '" + name + "'");
    return Charset.forName(name);
  }

  /** The step that the user chose, or every step if {@code chosen} is null. */
  public static List<Integer> steps(Path file, Instance instance, @Nullable Integer chosen) {
    int count = instance.steps().size();
    if (chosen != null && chosen >= count) {
      throw new InputException(
          file, "there is no step " + chosen + "; its steps run from 0 to " + (count - 1));
    }
    return chosen == null ? IntStream.range(0, count).boxed().toList() : List.of(chosen);
  }
}
