package dca.exact;

import dca.demand.Demand;
import dca.mip.Backend;
import dca.network.Network;
import dca.time.Deadline;
import org.apiguardian.api.API;

/**
 * L_c (Eq. 14).
 *
 * @deprecated use {@link dca.bounds.WindowBound}
 */
@Deprecated
@API(status = API.Status.DEPRECATED)
public final class WindowBound {
  private WindowBound() {}

  /**
   * The bound, and whether every window was settled in time.
   *
   * @param channels a lower bound on C_t*, at least L_r
   * @param complete whether it is L_c itself
   */
  public record Result(int channels, boolean complete) {}

  /** A window that is not solved by the deadline contributes its bound, never its plan. */
  public static Result of(Network network, Demand demand, Backend backend, Deadline deadline) {
    var bound = dca.bounds.WindowBound.of(network, demand, ExactSolver.until(deadline, backend));
    return new Result(bound.channels(), bound.complete());
  }
}
