package dca.mip.ortools;

import dca.mip.Backend;
import dca.mip.BackendUnavailableException;
import dca.mip.MipResult;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.mip.internal.NativeOutput;
import dca.mip.internal.Tunable;
import dca.mip.internal.Tuning;
import java.util.Set;
import java.util.function.IntFunction;

/** A solver that ships with OR-Tools. It names no OR-Tools class, so it loads without the jar. */
public final class OrToolsBackend implements Backend, Tunable {
  static final String CBC = "CBC";
  static final String SCIP = "SCIP";

  private final String name;
  private final String solverId;
  private final Set<Capability> capabilities;
  private final IntFunction<String> parameters;
  private final Tuning tuning;

  private OrToolsBackend(
      String name, String solverId, Set<Capability> capabilities, IntFunction<String> parameters) {
    this(name, solverId, capabilities, parameters, Tuning.NONE);
  }

  private OrToolsBackend(
      String name,
      String solverId,
      Set<Capability> capabilities,
      IntFunction<String> parameters,
      Tuning tuning) {
    this.tuning = tuning;
    this.name = name;
    this.solverId = solverId;
    this.capabilities = capabilities;
    this.parameters = parameters;
  }

  /** SCIP. Its concurrent mode races copies of the solver, so it is not offered as threads. */
  public static Backend scip() {
    return new OrToolsBackend(
        "scip",
        SCIP,
        Set.of(Capability.SEED, Capability.HINTS, Capability.NODES, Capability.INTERRUPT),
        seed -> "misc/catchctrlc = FALSE\nrandomization/randomseedshift = " + seed + "\n");
  }

  /** CP-SAT. It scales real coefficients to whole numbers, so the checker has the last word. */
  public static Backend cpSat() {
    return new OrToolsBackend(
        "cp-sat",
        "SAT",
        Set.of(Capability.SEED, Capability.THREADS, Capability.HINTS, Capability.INTERRUPT),
        seed -> "catch_sigint_signal:false random_seed:" + seed);
  }

  /** CBC. Its time limit is wall time on Linux, and the process's CPU time elsewhere. */
  public static Backend cbc() {
    return new OrToolsBackend("cbc", CBC, Set.of(Capability.NODES), seed -> "");
  }

  @Override
  public Backend tuned(Tuning other) {
    return new OrToolsBackend(name, solverId, capabilities, parameters, other);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String version() {
    try {
      return OrToolsMip.version(solverId);
    } catch (LinkageError e) {
      throw new BackendUnavailableException(
          name,
          "the OR-Tools native libraries did not load",
          "Put com.google.ortools:ortools-java, with its native jar, on the class path, and make"
              + " sure that the temporary folder has 100 MB free.");
    }
  }

  @Override
  public Set<Capability> capabilities() {
    return capabilities;
  }

  @Override
  public MipResult solve(Model model, SolveOptions options) {
    version();
    return NativeOutput.diverted(
            () ->
                solverId.equals(CBC) && CbcMip.takes(model)
                    ? new CbcMip(model, options.deadline(), tuning).solve()
                    : OrToolsMip.solve(
                        solverId,
                        parameters.apply(options.seed()),
                        tuning,
                        capabilities,
                        model,
                        options))
        .heldToItsBound(model);
  }
}
