package dca.io.internal.format;

import dca.io.internal.text.Words;
import java.util.List;
import java.util.Locale;

/**
 * What a column may hold: in a site table, from TX_X on in a table of links, and from FROM on in a
 * table of pairs.
 */
public enum ColumnRole {
  ID,
  X,
  Y,
  LAT,
  LAT_MINUTES,
  LAT_SECONDS,
  LAT_SIDE,
  LON,
  LON_MINUTES,
  LON_SECONDS,
  LON_SIDE,
  DEMAND,
  POWER,
  POWER_DB,
  ALPHA,
  RADIUS,
  AZIMUTH,
  BEAMWIDTH,
  BAND,
  TX_X,
  TX_Y,
  TX_LAT,
  TX_LON,
  RX_X,
  RX_Y,
  RX_LAT,
  RX_LON,
  FROM,
  TO,
  GAIN;

  /** The role that users call {@code word}, in any letter case. */
  public static ColumnRole named(String word) {
    for (ColumnRole role : values()) {
      if (role.toString().equalsIgnoreCase(word.replace('_', '-'))) {
        return role;
      }
    }
    throw new IllegalArgumentException(
        "there is no column role " + Words.quote(word) + "; the roles are " + List.of(values()));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
