package dca.method;

import dca.mip.Backend;
import dca.mip.BackendUnavailableException;
import dca.mip.CoveringProgram;
import dca.mip.FallbackBackend;
import dca.mip.MipResult;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.mip.gurobi.GurobiBackend;
import dca.mip.highs.HighsBackend;
import dca.mip.ortools.OrToolsBackend;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** The MIP back ends by name. Making one loads nothing. */
@API(status = API.Status.MAINTAINED)
public final class Backends {
  /** The name of the default: Gurobi where it runs, else HiGHS. */
  public static final String AUTO = "auto";

  private Backends() {}

  /** Every back end, whether or not it can run here. */
  public static List<Backend> all() {
    return List.of(
        new GurobiBackend(),
        new HighsBackend(),
        OrToolsBackend.scip(),
        OrToolsBackend.cpSat(),
        OrToolsBackend.cbc());
  }

  /** The back end of this name. {@link #AUTO} tells {@code notices} if it falls back. */
  public static Backend named(String name, Consumer<String> notices) {
    if (name.equalsIgnoreCase(AUTO)) {
      return new FallbackBackend(new GurobiBackend(), new HighsBackend(), notices);
    }
    return all().stream()
        .filter(backend -> backend.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no back end '"
                        + name
                        + "'; choose from "
                        + all().stream().map(Backend::name).collect(Collectors.joining(", "))));
  }

  /** The reason why a back end cannot run here, or empty if it can. */
  public static Optional<String> whyUnavailable(Backend backend) {
    try {
      backend.version();
      return Optional.empty();
    } catch (BackendUnavailableException e) {
      return Optional.of(e.reason());
    }
  }

  /** The back end itself if it gives duals; else a notice, and one whose LPs go to HiGHS. */
  public static Backend withDuals(Backend backend, Consumer<String> notices) {
    if (backend.capabilities().contains(Backend.Capability.DUALS)) {
      return backend;
    }
    notices.accept(
        "%1$s gives no duals, so highs solves the LPs and %1$s the integer programs."
            .formatted(backend.name()));
    return new Backend() {
      @Override
      public String name() {
        return backend.name();
      }

      @Override
      public String version() {
        return backend.version();
      }

      @Override
      public Set<Capability> capabilities() {
        Set<Capability> both = EnumSet.of(Capability.DUALS);
        both.addAll(backend.capabilities());
        return both;
      }

      @Override
      public MipResult solve(Model model, SolveOptions options) {
        return backend.solve(model, options);
      }

      @Override
      public CoveringProgram coveringProgram(int rows) {
        return new HighsBackend().coveringProgram(rows);
      }
    };
  }
}
