package dca.mip.internal;

import dca.mip.Backend;

/** A back end that takes a {@link Tuning}. */
public interface Tunable {
  /** A back end with the tuning. Its solves throw {@link Tuning#refusal} for a bad parameter. */
  Backend tuned(Tuning tuning);
}
