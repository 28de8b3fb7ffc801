package dca.method.exact.covering;

import dca.demand.Demand;
import dca.formulation.pattern.Effort;
import dca.network.Network;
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
 * ColumnGeneration}. Its pool of patterns serves any demand and any C.
 */
public final class ShortfallLp {

  private final ColumnGeneration lp;
  private int channels;

  /** An LP whose certificates are for this demand, and whose pool starts from a plan. */
  public ShortfallLp(Network network, Demand demand, Plan start, SplittableRandom random) {
    List<ReusePattern> seeds = ReusePattern.allOf(start.patterns());
    lp =
        new ColumnGeneration(
            network, demand, seeds, rows -> new ShortfallProgram(rows, () -> channels), random);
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
}
