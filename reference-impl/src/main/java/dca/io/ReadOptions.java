package dca.io;

import dca.network.Radio;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user knows of a file that the file cannot say, or that should override it. */
public final class ReadOptions {
  /** The unit of a gain matrix. */
  public enum GainUnit {
    LINEAR,
    DB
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

  @Nullable Double threshold;
  @Nullable Double pathLossExponent;
  @Nullable Double ownDistance;
  @Nullable Double spacing;
  @Nullable GainUnit gains;
  @Nullable Charset encoding;
  @Nullable Character decimalMark;
  boolean hexagonal;
  final Map<Role, List<String>> columns = new EnumMap<>(Role.class);
  Consumer<String> notes = note -> {};

  /** Sets B, as a plain ratio. */
  public ReadOptions threshold(double value) {
    threshold = value;
    return this;
  }

  /** Sets α for sites that have none of their own. */
  public ReadOptions pathLossExponent(double value) {
    pathLossExponent = value;
    return this;
  }

  /** Sets the distance from a mobile to its own transmitter, in cell spacings. */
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

  /** Says that the file is a gain matrix in this unit. */
  public ReadOptions gains(GainUnit value) {
    gains = value;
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

  /** Names the column for a role. Naming several for demand gives a step for each. */
  public ReadOptions column(Role role, String name) {
    columns.computeIfAbsent(role, unused -> new ArrayList<>()).add(name);
    return this;
  }

  /** Sets who hears how the file was understood. By default nobody does. */
  public ReadOptions notes(Consumer<String> listener) {
    notes = listener;
    return this;
  }

  /** The file's radio settings with the user's in their place. */
  Radio radio(Radio base) {
    return new Radio(
        threshold == null ? base.threshold() : threshold,
        pathLossExponent == null ? base.pathLossExponent() : pathLossExponent,
        ownDistance == null ? base.ownDistance() : ownDistance);
  }
}
