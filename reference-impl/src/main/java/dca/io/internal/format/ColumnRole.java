package dca.io.internal.format;

import dca.io.internal.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a column may hold: in a site table or, for the last three, in a table of pairs. */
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
  FROM,
  TO,
  GAIN;

  /** The role that users write so, in any letter case. */
  public static ColumnRole named(String word) {
    return Arrays.stream(values())
        .filter(role -> role.toString().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no column role "
                        + Words.quote(word)
                        + "; the roles are "
                        + List.of(values())));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
