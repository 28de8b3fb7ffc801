package dca.covering.internal;

import dca.demand.Demand;
import dca.mip.Backend;
import dca.mip.CoveringProgram;
import dca.mip.highs.HighsBackend;
import dca.mip.internal.ShortfallProgram;
import dca.network.Network;
import dca.pattern.Effort;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.plan.internal.ReusePattern;
import dca.time.Deadline;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The least demand that C channels leave unserved, if a pattern may be used a fractional number of
 * times. It is the covering LP with a slack for each cell and a row for C, solved by {@link
 * ColumnGeneration} on a back end. Its pool of patterns serves any demand and any C.
 */
public final class ShortfallLp implements AutoCloseable {

  private final ColumnGeneration lp;
  private int channels;

  /**
   * An LP whose certificates are for this demand, and whose pool starts from a plan. The back end
   * must give duals.
   */
  public ShortfallLp(
      Network network, Demand demand, Plan start, Backend backend, SplittableRandom random) {
    List<ReusePattern> seeds = ReusePattern.allOf(start.patterns());
    lp = new ColumnGeneration(network, demand, seeds, rows -> open(backend, rows), random);
  }

  /** A user's own back end may take nothing but columns of ones. HiGHS then stands in. */
  private CoveringProgram open(Backend backend, int rows) {
    try {
      return new ShortfallProgram(backend, rows, () -> channels);
    } catch (UnsupportedOperationException onlyOnes) {
      return new ShortfallProgram(new HighsBackend(), rows, () -> channels);
    }
  }

  /** As {@link ColumnGeneration#relax}, with unserved calls in place of channels. */
  public Optional<ColumnGeneration.Relaxation> relax(
      Demand required, int spectrum, int enough, Deadline deadline) {
    channels = spectrum;
    return lp.relax(required, enough, deadline);
  }

  /** The LP's duals as a certificate. Empty if it serves everything, or the effort runs out. */
  public Optional<Certificate> prove(
      Demand required, int spectrum, Effort effort, Deadline deadline) {
    channels = spectrum;
    return lp.prove(required, 0, effort, deadline);
  }

  @Override
  public void close() {
    lp.close();
  }
}
