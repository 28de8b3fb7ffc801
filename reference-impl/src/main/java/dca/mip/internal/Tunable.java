package dca.mip.internal;

import dca.mip.Backend;

/** A back end that takes a {@link Tuning}. */
public interface Tunable {
  /**
   * A back end whose solves throw {@link Tuning#refusal} if the solver does not take a parameter.
   */
  Backend tuned(Tuning tuning);
}
