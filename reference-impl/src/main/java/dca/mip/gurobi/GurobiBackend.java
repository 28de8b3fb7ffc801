package dca.mip.gurobi;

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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gurobi. This class names none of Gurobi's, so that it loads when the jar is missing. */
public final class GurobiBackend implements Backend, Tunable {
  static final String NAME = "gurobi";
  static final String REMEDY =
      "Install Gurobi 12 with a licence from gurobi.com and set GUROBI_HOME (and GRB_LICENSE_FILE,"
          + " if the licence is not in your home folder), or use --backend highs.";

  /** Whether Gurobi's classes have loaded, and the shared environments may hold a licence. */
  private static volatile boolean loaded;

  private final Supplier<GurobiEnvironments> environments;
  private final Tuning tuning;
  private volatile @Nullable String version;

  /** Loads nothing yet. All instances share their environments, and so their licences. */
  public GurobiBackend() {
    this(GurobiBackend::shared);
  }

  GurobiBackend(Supplier<GurobiEnvironments> environments) {
    this(environments, Tuning.NONE);
  }

  private GurobiBackend(Supplier<GurobiEnvironments> environments, Tuning tuning) {
    this.environments = environments;
    this.tuning = tuning;
  }

  private static GurobiEnvironments shared() {
    GurobiEnvironments shared = GurobiEnvironments.SHARED;
    loaded = true;
    return shared;
  }

  /**
   * Gives back the licences that no solve is using. A single-use licence then serves another
   * process.
   */
  public static void freeLicences() {
    if (loaded) {
      shared().disposeIdle();
    }
  }

  @Override
  public Backend tuned(Tuning other) {
    return new GurobiBackend(environments, other);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String version() {
    String known = version;
    if (known == null) {
      try {
        // Starting an environment is what needs the licence.
        new GurobiSession(environments.get()).close();
        known = environments.get().library.version();
      } catch (LinkageError e) {
        throw new BackendUnavailableException(NAME, "its jar or native library is missing", REMEDY);
      }
      version = known;
    }
    return known;
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.allOf(Capability.class);
  }

  @Override
  public MipResult solve(Model model, SolveOptions options) {
    version();
    return GurobiMip.solve(environments.get(), model, options, tuning).heldToItsBound(model);
  }
}
