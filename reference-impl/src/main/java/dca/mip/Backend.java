package dca.mip;

import java.util.Set;

/** A MIP solver. It prints nothing on stdout. Threads may solve different models at once. */
public interface Backend {
  /** What not every back end can do. An option that it cannot honour is ignored. */
  enum Capability {
    /** Takes a random seed. */
    SEED,
    /** Uses more than one thread. */
    THREADS,

    /** Starts from a given solution. */
    HINTS,
    /** Reports incumbents over time. */
    TRACE,
    /** Counts its search nodes. */
    NODES,
    /** Stops when its deadline is cancelled. */
    INTERRUPT
  }

  /** The name used on the command line. */
  String name();

  /**
   * Loads the solver and returns its version.
   *
   * @throws BackendUnavailableException if it cannot run here, saying how to get it
   */
  String version();

  /** The optional features that this back end has. */
  Set<Capability> capabilities();

  /** Solves a model to a gap of zero, or until the deadline. */
  MipResult solve(Model model, SolveOptions options);
}
