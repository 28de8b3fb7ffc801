package dca.method;

import dca.method.ChannelAssigner.Answer;
import dca.method.ChannelAssigner.Request;
import dca.method.search.FirstPlans;
import dca.paper.ClusterBound;
import dca.paper.Policy;
import dca.plan.Plan;
import dca.plan.Shortfall;
import dca.plan.Solution;

/**
 * The paper's heuristic H_t (Section 4.1), with the bound L_r. It fills one channel after another.
 *
 * <p>The plan is valid and the same on every run, but may be far from the optimum. It costs about
 * O(total demand × cells), and on a fixed spectrum it stops when the channels run out. If the
 * deadline comes first, a quicker rule plans the rest, and a notice says so.
 */
public final class HeuristicAssigner implements ChannelAssigner {
  private final Policy policy;

  /** The heuristic with this rule for choosing a channel's next cell. The paper's is the median. */
  public HeuristicAssigner(Policy policy) {
    this.policy = policy;
  }

  /** The solution that the integer programs start from. */
  static Solution start(Request request) {
    return Solution.of(
        FirstPlans.of(request.network(), request.demand(), request.deadline()),
        ClusterBound.of(request.network(), request.demand()));
  }

  @Override
  public Answer assign(Request request) {
    Plan plan =
        FirstPlans.byHeuristic(request.network(), policy, request.demand(), request.deadline());
    return request.answer(completed(request, plan, "the paper's heuristic"));
  }

  /** A plan that a method left at the deadline, with the rest of the demand planned quickly. */
  static Plan completed(Request request, Plan begun, String method) {
    int spectrum = request.spectrum().orElse(Integer.MAX_VALUE);
    if (begun.highestChannel() >= spectrum || Shortfall.unserved(request.demand(), begun) == 0) {
      return begun.within(spectrum);
    }
    request
        .notices()
        .accept(
            "There was not the time for "
                + method
                + " to finish, so a quicker rule has planned the rest, on further channels.");
    return FirstPlans.completed(request.network(), request.demand(), begun, request.deadline())
        .within(spectrum);
  }
}
