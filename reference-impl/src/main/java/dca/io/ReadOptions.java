package dca.io;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Options for {@link InstanceReader}: what a file does not say, or what should override the file.
 * Each reading option of the command line has a setter here.
 */
public final class ReadOptions {
  /** How a file writes the signal from one cell to another. */
  public enum Gains {
    LINEAR,
    DB,
    /** Path loss, in positive dB. */
    LOSS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The radio models for a table of positions. docs/models.md defines them. */
  public enum Model {
    /**
     * One cell size, and interference at the mast. The default for a site table with no antennas or
     * radii.
     */
    PAPER,
    /** Each cell has its radius and its antenna, and the threshold holds at its edge. */
    CELLULAR,
    /** Each row has a transmitter and a receiver. A table of links needs no setting. */
    LINKS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Nullable Double threshold;
  @Nullable Double pathLossExponent;
  @Nullable Double ownDistance;
  @Nullable Double spacing;
  @Nullable Gains gains;
  @Nullable Double ownSignal;
  @Nullable Charset encoding;
  @Nullable Character decimalMark;
  @Nullable String sheet;
  @Nullable Model model;
  @Nullable Double noise;
  final Map<String, List<String>> where = new LinkedHashMap<>();
  boolean grid;
  boolean hexagonal;
  boolean asIs;
  boolean bothWays;
  boolean skipHidden;

  /** Whether a site table is read under the paper's model, whatever columns it has. */
  boolean paperForSites;

  final Map<Role, List<String>> columns = new EnumMap<>(Role.class);
  Consumer<String> listener = note -> {};

  /** Sets the least C/I, the paper's B, as a plain ratio and not in decibels. */
  public ReadOptions threshold(double value) {
    threshold = value;
    return this;
  }

  /** Sets the path-loss exponent α for sites that have none of their own. */
  public ReadOptions pathLossExponent(double value) {
    pathLossExponent = value;
    return this;
  }

  /** Chooses the radio model. A file that it does not suit is refused. */
  public ReadOptions model(Model value) {
    model = value;
    return this;
  }

  /**
   * Sets the noise at every receiver, in the linear unit of power, for links or the cellular model.
   */
  public ReadOptions noise(double value) {
    if (!(value >= 0) || Double.isInfinite(value)) {
      throw new IllegalArgumentException("the noise must be finite and 0 or more, but is " + value);
    }
    noise = value;
    return this;
  }

  /**
   * Keeps only the rows that have a value in a column, given by its heading or its number from 1.
   * Another call for the same column keeps more rows, and one for another column keeps fewer.
   */
  public ReadOptions where(String column, String value) {
    where.computeIfAbsent(column, unused -> new ArrayList<>()).add(value);
    return this;
  }

  /**
   * Sets the distance from a mobile to its own transmitter, in cell spacings. In the cellular model
   * it gives the radius of a cell that has none.
   */
  public ReadOptions ownDistance(double value) {
    ownDistance = value;
    return this;
  }

  /**
   * Sets a site table's cell spacing: in the unit of x and y, or in metres for latitude and
   * longitude.
   */
  public ReadOptions spacing(double value) {
    spacing = value;
    return this;
  }

  /** Says that the file holds gains in this unit, as a matrix or a table of pairs. */
  public ReadOptions gains(Gains value) {
    gains = value;
    return this;
  }

  /** Says that a gain or loss with no value for the reverse direction holds for that too. */
  public ReadOptions bothWays() {
    bothWays = true;
    return this;
  }

  /** Leaves out a workbook's hidden rows and columns. */
  public ReadOptions skipHidden() {
    skipHidden = true;
    return this;
  }

  /** Sets every cell's own signal, in the unit of the file's gains or losses. */
  public ReadOptions ownSignal(double value) {
    ownSignal = value;
    return this;
  }

  /** Names the sheet of a workbook. */
  public ReadOptions sheet(String name) {
    sheet = name;
    return this;
  }

  /** Says that the file is a demand grid, whatever it looks like. */
  public ReadOptions grid() {
    grid = true;
    return this;
  }

  /**
   * Goes on where the file would be refused as doubtful. The instance's assumptions record that.
   */
  public ReadOptions asIs() {
    asIs = true;
    return this;
  }

  /** Sets the encoding of a text file, which is otherwise detected. */
  public ReadOptions encoding(Charset value) {
    encoding = value;
    return this;
  }

  /** Says whether the decimal mark is a comma or a point. */
  public ReadOptions decimalComma(boolean value) {
    decimalMark = value ? ',' : '.';
    return this;
  }

  /** Says that a grid's cells are hexagons. */
  public ReadOptions hexagonal() {
    hexagonal = true;
    return this;
  }

  /**
   * Names the column for a role of docs/formats.md, by its heading or its number from 1. Each call
   * for the role of demand adds a step.
   */
  public ReadOptions column(String role, String name) {
    columns.computeIfAbsent(Role.named(role), unused -> new ArrayList<>()).add(name);
    return this;
  }

  /** Sets a listener that gets a line for the columns used, and for each default and warning. */
  public ReadOptions notes(Consumer<String> value) {
    listener = value;
    return this;
  }

  /**
   * Takes the model and the rows that a plan file was made for, wherever no others are set, and
   * tells the listener. So call it last. A plan in a pipe can be read only once, and is left alone.
   */
  public ReadOptions forPlan(Path plan) {
    if (Files.isRegularFile(plan)) {
      PlanOrigin.of(plan).adopt(this);
    }
    return this;
  }

  /** Whether a column is named for any of these roles. */
  boolean names(Role... roles) {
    return Arrays.stream(roles).anyMatch(columns::containsKey);
  }

  boolean hasNoise() {
    return noise != null && noise > 0;
  }

  /** The flags of the options that are set, among those that only some files have a use for. */
  Set<String> given() {
    Map<String, Boolean> flags = new TreeMap<>();
    flags.put("--threshold", threshold != null);
    flags.put("--alpha", pathLossExponent != null);
    flags.put("--own-distance", ownDistance != null);
    flags.put("--spacing", spacing != null);
    flags.put("--gains", gains != null);
    flags.put("--own-signal", ownSignal != null);
    flags.put("--sheet", sheet != null);
    flags.put("--noise", hasNoise());
    flags.put("--where", !where.isEmpty());
    flags.put("--column", !columns.isEmpty());
    flags.put("--hex", hexagonal);
    flags.put("--both-ways", bothWays);
    flags.put("--skip-hidden", skipHidden);
    flags.values().removeIf(set -> !set);
    return flags.keySet();
  }
}
