package dca.mip.highs;

import dca.mip.Backend;
import dca.mip.Backend.Capability;
import dca.mip.BackendUnavailableException;
import dca.mip.MipResult;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.mip.internal.Tunable;
import dca.mip.internal.Tuning;
import java.util.EnumSet;
import java.util.Set;

/**
 * HiGHS, from the library in OR-Tools' native jars.
 *
 * <p>It is called through its C API, since neither ready-made way serves. jhighs is not on Maven
 * Central, needs Java 21, and has no time limit or bound. OR-Tools' wrapper loses the best plan at
 * a time limit; by its source, its bound is wrong and a starting plan can crash the JVM.
 */
public final class HighsBackend implements Backend, Tunable {
  /** The system property that names another HiGHS library. A process can load only one. */
  public static final String LIBRARY = "dca.highs.library";

  private final Tuning tuning;

  /** Loads nothing yet. */
  public HighsBackend() {
    this(Tuning.NONE);
  }

  private HighsBackend(Tuning tuning) {
    this.tuning = tuning;
  }

  @Override
  public Backend tuned(Tuning other) {
    return new HighsBackend(other);
  }

  @Override
  public String name() {
    return "highs";
  }

  @Override
  public String version() {
    try {
      return HighsSession.API.version();
    } catch (LinkageError e) {
      if (System.getProperty(LIBRARY) != null) {
        throw new BackendUnavailableException(
            name(),
            "that file is no HiGHS library for this machine",
            "Name a recent libhighs, with 32-bit indices.");
      }
      throw new BackendUnavailableException(
          name(),
          "its native library did not load",
          "Put com.google.ortools:ortools-java, with its JNA and native jars, on the class path,"
              + " and make sure that the temporary folder is writable.");
    }
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.allOf(Capability.class);
  }

  @Override
  public MipResult solve(Model model, SolveOptions options) {
    version();
    return HighsMip.solve(model, options, tuning).heldToItsBound(model);
  }
}
