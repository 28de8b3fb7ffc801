package dca.method;

import dca.method.ChannelAssigner.Answer;
import dca.method.ChannelAssigner.Request;
import dca.method.search.FewMoves;
import dca.method.search.Searches;
import dca.method.search.WorkTime;
import dca.plan.Plan;
import dca.plan.Relabelling;
import dca.plan.Shortfall;
import dca.time.Deadline;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The goal of moving few calls. At each step the method says how many channels are needed. {@link
 * FewMoves} then looks for the plan on that number, plus the spare ones, that moves the fewest.
 */
final class SpareChannels extends Goal {
  /** The method's share of a step's time. Few channels matter more than few moves. */
  private static final double METHOD_SHARE = 0.8;

  /** The search's length: under a second on the paper's grid, past which it gains little. */
  private static final long STEPS_PER_CALL = 2500;

  /** The search sets up every pair of holders of a channel, and this many take about a second. */
  private static final double MAX_HOLDER_PAIRS = 2e7;

  private final int spare;

  SpareChannels(int spare) {
    this.spare = spare;
  }

  @Override
  boolean searches() {
    return true;
  }

  @Override
  ChannelAssigner assigner(ChannelAssigner method, Series series) {
    long seed = series.options().solver().seed();
    return new ChannelAssigner() {
      /** With no spare channel, a step's count does not depend on the steps before. */
      @Override
      public boolean needsPreviousPlan() {
        return spare > 0 || method.needsPreviousPlan();
      }

      @Override
      public boolean numbersChannels() {
        return true;
      }

      @Override
      public Answer assign(Request request) {
        return solveStep(method, request, seed);
      }
    };
  }

  private Answer solveStep(ChannelAssigner method, Request request, long seed) {
    Deadline end = request.deadline();
    if (request.previous().isEmpty()) {
      Answer first = method.assign(request);
      return first.with(withoutGaps(first.solution().plan()));
    }
    Plan before = request.previous().get();
    double seconds = end.remainingSeconds();
    Answer answer =
        method.assign(request.with(withoutGaps(before), end.atMost(METHOD_SHARE * seconds)));
    Plan fewest = answer.solution().plan();
    if (spare == 0
        && Searches.isLarge(request.network())
        && WorkTime.holderPairs(fewest) > MAX_HOLDER_PAIRS) {
      request
          .notices()
          .accept(
              "This network is too large to search for few reassignments, so its channels are only"
                  + " renumbered. --spare 1 searches all the same.");
      return answer.with(Relabelling.closestWithin(before, fewest, fewest.channels(), end));
    }
    // With a channel for each new call, none need move.
    long ample = (long) before.channels() + Shortfall.unserved(request.demand(), before);
    int channels =
        (int) Math.max(fewest.channels(), Math.min(ample, (long) fewest.channels() + spare));
    Deadline deadline = Double.isFinite(seconds) ? end : end.atMost(Method.USUAL_SECONDS);
    FewMoves.Result result =
        new FewMoves(request.network(), before, request.demand(), fewest, channels, seed, deadline)
            .run(STEPS_PER_CALL * request.demand().total());
    return answer
        .with(result.plan())
        .with(new Details(Optional.empty(), OptionalInt.of(result.bound()), Optional.empty()));
  }

  private static Plan withoutGaps(Plan plan) {
    return Plan.ofPatterns(plan.size(), plan.patterns());
  }
}
