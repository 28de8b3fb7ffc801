package dca.io;

import dca.io.internal.format.Choices;
import dca.io.internal.format.ColumnRole;
import dca.io.internal.format.GainScale;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Options for {@link InstanceReader}: what a file does not say, or what should override the file.
 * Each reading option of the command line has a setter here.
 */
@API(status = API.Status.STABLE)
public final class ReadOptions {
  /** The unit of a gain matrix. */
  public enum GainUnit {
    LINEAR,
    DB
  }

  /** The radio models for a table of positions. docs/models.md defines them. */
  public enum Model {
    /** One cell size, and interference at the mast. The default for a site table. */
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

  /** What a column of a site table may hold. */
  public enum Role {
    ID,
    X,
    Y,
    LAT,
    LON,
    DEMAND,
    POWER,
    POWER_DB,
    ALPHA;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private @Nullable Double threshold;
  private @Nullable Double pathLossExponent;
  private @Nullable Double ownDistance;
  private @Nullable Double spacing;
  private @Nullable GainScale gains;
  private @Nullable Double ownSignal;
  private @Nullable Charset encoding;
  private @Nullable Character decimalMark;
  private @Nullable String sheet;
  private @Nullable Model model;
  private @Nullable Double noise;
  private final Map<String, List<String>> where = new LinkedHashMap<>();
  private boolean grid;
  private boolean hexagonal;
  private boolean asIs;
  private final Map<ColumnRole, List<String>> columns = new EnumMap<>(ColumnRole.class);
  Consumer<String> notes = note -> {};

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
  public ReadOptions gains(GainUnit value) {
    gains = GainScale.valueOf(value.name());
    return this;
  }

  /** Says that the file holds path losses in dB. */
  public ReadOptions losses() {
    gains = GainScale.LOSS;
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

  /** Turns the refusal of an implausible network into a warning. */
  public ReadOptions asIs() {
    asIs = true;
    return this;
  }

  /** Sets the code page of a file with no byte-order mark. */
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

  /** Names the column for a role. Each call for the role of demand adds a step. */
  public ReadOptions column(Role role, String name) {
    return column(role.toString(), name);
  }

  /** Names the column for any role of docs/formats.md, by its heading or its number from 1. */
  public ReadOptions column(String role, String name) {
    columns.computeIfAbsent(ColumnRole.named(role), unused -> new ArrayList<>()).add(name);
    return this;
  }

  /** Sets a listener that gets a line for the columns used, and for each guess and warning. */
  public ReadOptions notes(Consumer<String> listener) {
    notes = listener;
    return this;
  }

  Choices choices() {
    return new Choices(
        threshold,
        pathLossExponent,
        ownDistance,
        spacing,
        gains,
        ownSignal,
        encoding,
        decimalMark,
        sheet,
        grid,
        hexagonal,
        asIs,
        columns,
        model,
        noise,
        where);
  }
}
