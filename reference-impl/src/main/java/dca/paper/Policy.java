package dca.paper;

import java.util.Locale;

/** Which candidate takes a channel next, by the interference it would add (Section 4.1). */
public enum Policy {
  /** HP1, the paper's choice. */
  MEDIAN,
  /** HP2: the cell that adds least, far from the holders. */
  MINIMUM,
  /** HP3, maximum packing: the cell that adds most. */
  MAXIMUM;

  /** The place of the chosen one among this many candidates, sorted stably by rising cost. */
  public int rank(int candidates) {
    return switch (this) {
      case MEDIAN -> candidates / 2;
      case MINIMUM -> 0;
      case MAXIMUM -> candidates - 1;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
