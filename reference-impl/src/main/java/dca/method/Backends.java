package dca.method;

import dca.mip.Backend;
import dca.mip.BackendUnavailableException;
import dca.mip.FallbackBackend;
import dca.mip.gurobi.GurobiBackend;
import dca.mip.highs.HighsBackend;
import dca.mip.ortools.OrToolsBackend;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The MIP back ends by name. Making one loads nothing. */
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
}
