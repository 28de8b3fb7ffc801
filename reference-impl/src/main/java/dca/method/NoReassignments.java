package dca.method;

import dca.method.search.NoMoves;
import dca.plan.Plan;
import dca.plan.Solution;
import java.util.List;

/**
 * The goal that no call moves. The method first solves each step alone, which gives the step's
 * bound. {@link NoMoves} then plans the whole series, in what is left of all the steps' time
 * limits.
 */
final class NoReassignments extends Goal {
  /** The search's length: some seconds on the paper's grid, past which it gains little. */
  private static final long PLACEMENTS_PER_CALL = 15_000;

  /** The method's share of a time limit. Its plans matter no more than the search that follows. */
  private static final double METHOD_SHARE = 0.4;

  @Override
  boolean searches() {
    return true;
  }

  @Override
  double shareAlone() {
    return METHOD_SHARE;
  }

  /** Does all the planning at once. The assigner only hands out the steps, in order. */
  @Override
  ChannelAssigner assigner(ChannelAssigner method, Series series) {
    int steps = series.instance().steps().size();
    double seconds =
        series
            .options()
            .timeLimit()
            .map(each -> steps * each - series.began().seconds())
            .orElse(steps * Method.USUAL_SECONDS);
    List<Solution> alone = series.alone();
    List<Plan> plans =
        NoMoves.plan(
            series.instance().network(),
            series.instance().steps(),
            alone.stream().map(Solution::plan).toList(),
            PLACEMENTS_PER_CALL,
            series.options().solver().seed(),
            series.stop().atMost(seconds));
    return new ChannelAssigner() {
      private int step;

      @Override
      public boolean needsPreviousPlan() {
        return true;
      }

      @Override
      public boolean numbersChannels() {
        return true;
      }

      @Override
      public Answer assign(Request request) {
        return Answer.of(alone.get(step)).with(plans.get(step++));
      }
    };
  }
}
