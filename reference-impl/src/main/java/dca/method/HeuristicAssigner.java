package dca.method;

import dca.bounds.ClusterBound;
import dca.heuristic.Heuristic;
import dca.heuristic.Policy;
import dca.plan.Plan;
import dca.plan.Solution;
import org.apiguardian.api.API;

/**
 * The paper's heuristic H_t (Section 4.1), with the bound L_r. It fills one channel after another.
 *
 * <p>The plan is valid and the same on every run, but may be far from the optimum. It costs about
 * O(total demand × cells), and does not look at the deadline. On a fixed spectrum it stops when the
 * channels run out.
 */
@API(status = API.Status.MAINTAINED)
public final class HeuristicAssigner implements ChannelAssigner {
  private final Policy policy;

  /** The heuristic with this rule for choosing a channel's next cell. The paper's is the median. */
  public HeuristicAssigner(Policy policy) {
    this.policy = policy;
  }

  static HeuristicAssigner from(Settings settings) {
    return new HeuristicAssigner(settings.policy.or(Policy.MEDIAN));
  }

  /** The solution that the integer programs start from. */
  static Solution start(Request request) {
    return Solution.of(
        new Heuristic(request.network(), Policy.MEDIAN).plan(request.demand()),
        ClusterBound.of(request.network(), request.demand()));
  }

  @Override
  public Answer assign(Request request) {
    Plan plan = new Heuristic(request.network(), policy).plan(request.demand());
    return request.answer(plan.within(request.spectrum().orElse(Integer.MAX_VALUE)));
  }
}
