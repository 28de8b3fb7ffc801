package dca.method;

import dca.plan.Plan;
import dca.plan.Solution;
import dca.search.internal.nomoves.NoMoves;
import java.util.List;

/**
 * The goal that no call moves. The method first solves each step alone, which gives the step's
 * bound. {@link NoMoves} then plans the whole series, and may take the time limits of all steps.
 */
final class NoReassignments extends Goal {
  /** The search's length: some seconds on the paper's grid, past which it gains little. */
  private static final long PLACEMENTS_PER_CALL = 15_000;

  @Override
  void markOptions(Settings settings) {
    settings.timeLimit.markUsed();
    settings.seed.markUsed();
  }

  /** Does all the planning at once. The assigner only hands out the steps, in order. */
  @Override
  ChannelAssigner assigner(ChannelAssigner method, Series series) {
    List<Solution> alone = series.solvedAlone().get();
    double secondsPerStep = series.settings().timeLimit.or(SearchAssigner.DEFAULT_SECONDS);
    List<Plan> plans =
        NoMoves.plan(
            series.instance().network(),
            series.instance().steps(),
            alone.stream().map(Solution::plan).toList(),
            PLACEMENTS_PER_CALL,
            series.settings().seed.or(0),
            series.stop().atMost(alone.size() * secondsPerStep));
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
