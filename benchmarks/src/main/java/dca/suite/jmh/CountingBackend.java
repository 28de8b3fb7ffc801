package dca.suite.jmh;

import dca.method.exact.covering.CoveringProgram;
import dca.method.exact.covering.CoveringSimplex;
import dca.method.exact.covering.CoveringSource;
import dca.mip.Backend;
import dca.mip.MipResult;
import dca.mip.Model;
import dca.mip.SolveOptions;
import dca.mip.internal.Tunable;
import dca.mip.internal.Tuning;
import dca.time.Deadline;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A back end that passes every call on to another, and counts the work that the other does, and
 * that of our own simplex on the covering LPs. It costs one more call into the solver for each
 * solve. Only one thread may use it.
 */
final class CountingBackend implements Backend, CoveringSource {
  /**
   * The work of some solves. A figure is NaN if the back end did not give it for every one of them.
   *
   * @param nodes the branch-and-bound nodes of the integer programs
   * @param simplexIterations those of the integer programs and of the covering LPs together
   * @param lpSolves how often a covering LP was solved
   * @param columns the columns added to covering LPs
   */
  record Counts(double nodes, double simplexIterations, long lpSolves, long columns) {}

  private final Backend solver;
  private double nodes;
  private long simplexIterations;
  private long solvesWithIterations;
  private long mipSolves;
  private long lpSolves;
  private long columns;

  /** Counts the work of a back end, which then runs with our default settings. */
  CountingBackend(Backend backend) {
    solver =
        backend instanceof Tunable tunable
            ? tunable.tuned(new Tuning(Map.of(), false, this::addIterations))
            : backend;
  }

  private void addIterations(long iterations) {
    simplexIterations += iterations;
    solvesWithIterations++;
  }

  /** Returns the work since the last call, and starts again from zero. */
  Counts takeCounts() {
    boolean everySolveCounted = solvesWithIterations == mipSolves + lpSolves;
    Counts counts =
        new Counts(
            nodes, everySolveCounted ? (double) simplexIterations : Double.NaN, lpSolves, columns);
    nodes = 0;
    simplexIterations = 0;
    solvesWithIterations = 0;
    mipSolves = 0;
    lpSolves = 0;
    columns = 0;
    return counts;
  }

  @Override
  public String name() {
    return solver.name();
  }

  @Override
  public String version() {
    return solver.version();
  }

  @Override
  public Set<Capability> capabilities() {
    return solver.capabilities();
  }

  @Override
  public MipResult solve(Model model, SolveOptions options) {
    MipResult result = solver.solve(model, options);
    mipSolves++;
    nodes += result.nodes().isPresent() ? (double) result.nodes().getAsLong() : Double.NaN;
    return result;
  }

  @Override
  public CoveringProgram open(int rows) {
    CoveringSimplex program = new CoveringSimplex(rows);
    return new CoveringProgram() {
      @Override
      public void addColumn(int[] cells) {
        columns++;
        program.addColumn(cells);
      }

      @Override
      public Optional<Optimum> solve(int[] required, Deadline deadline) {
        lpSolves++;
        long before = program.pivots();
        Optional<Optimum> optimum = program.solve(required, deadline);
        addIterations(program.pivots() - before);
        return optimum;
      }
    };
  }
}
