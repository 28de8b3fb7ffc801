package dca.method;

import dca.plan.Plan;
import dca.plan.Solution;
import dca.search.internal.nomoves.NoMoves;
import dca.time.Deadline;
import java.util.List;
import java.util.Optional;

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
  void markOptions(Settings settings) {
    settings.timeLimit.markUsed();
    settings.seed.markUsed();
  }

  /** Does all the planning at once. The assigner only hands out the steps, in order. */
  @Override
  ChannelAssigner assigner(ChannelAssigner method, Series series) {
    int steps = series.instance().steps().size();
    Optional<Deadline> limited =
        series.settings().timeLimit.peek().map(seconds -> series.stop().atMost(steps * seconds));
    series.settings().timeLimit.markUsed();
    List<Solution> alone = series.solvedAlone().apply(METHOD_SHARE);
    List<Plan> plans =
        NoMoves.plan(
            series.instance().network(),
            series.instance().steps(),
            alone.stream().map(Solution::plan).toList(),
            PLACEMENTS_PER_CALL,
            series.settings().seed.or(0),
            limited.orElse(series.stop().atMost(steps * SearchAssigner.DEFAULT_SECONDS)));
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
