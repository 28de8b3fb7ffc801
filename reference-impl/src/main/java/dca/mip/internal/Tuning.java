package dca.mip.internal;

import java.util.Map;

/**
 * How a back end is set up for a campaign, beyond what every solve gives it.
 *
 * @param parameters by the solver's own names. They override ours.
 * @param log whether it prints its log, which goes to stderr
 */
public record Tuning(Map<String, String> parameters, boolean log) {
  /** Our own settings, in silence. */
  public static final Tuning NONE = new Tuning(Map.of(), false);

  /** The error for a parameter whose name or value a solver does not know. */
  public static IllegalArgumentException refusal(String name, String value) {
    return new IllegalArgumentException("the solver does not take " + name + "=" + value);
  }
}
