package dca.mip.internal;

import java.util.Map;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How a back end is set up for a campaign or a benchmark, beyond what every solve gives it.
 *
 * @param parameters by the solver's own names. They override ours.
 * @param log whether it prints its log, which goes to stderr
 * @param iterationListener hears the simplex iterations of each solve: once, on the thread that
 *     asked for the solve. It hears nothing of a solve for which the solver gives no count.
 */
public record Tuning(
    Map<String, String> parameters, boolean log, @Nullable LongConsumer iterationListener) {
  /** Our own settings, in silence. */
  public static final Tuning NONE = new Tuning(Map.of(), false);

  /** A tuning with no listener. */
  public Tuning(Map<String, String> parameters, boolean log) {
    this(parameters, log, null);
  }

  /**
   * Tells the listener of one solve. With no listener, the solver is not asked.
   *
   * @param count asks the solver for its simplex iterations; negative if it has no count
   */
  public void reportIterations(LongSupplier count) {
    if (iterationListener != null) {
      long iterations = count.getAsLong();
      if (iterations >= 0) {
        iterationListener.accept(iterations);
      }
    }
  }

  /** The error for a parameter whose name or value a solver does not know. */
  public static IllegalArgumentException refusal(String name, String value) {
    return new IllegalArgumentException("the solver does not take " + name + "=" + value);
  }
}
