package dca.method;

import dca.plan.Plan;
import dca.plan.Relabelling;
import dca.plan.Shortfall;
import dca.search.internal.FewMoves;
import dca.search.internal.Searches;
import dca.time.Deadline;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Lets another assigner say how many channels a step needs, and then looks for the plan with those,
 * and some to spare, that moves the fewest calls. {@link FewMoves} is the search.
 */
final class FewMovesAssigner implements ChannelAssigner {
  /** The channels come first, so they may take most of a step's time. */
  private static final double SHARE_FOR_CHANNELS = 0.8;

  /** Under a second on the paper's grid, past which the search gains little. */
  private static final long STEPS_A_CALL = 2500;

  /** The search sets up every pair of holders of a channel, and this many take about a second. */
  private static final double MOST_PAIRS = 2e7;

  private final ChannelAssigner fewestChannels;
  private final int spare;
  private final double seconds;
  private final long seed;

  /** The seconds are for both searches of a step together, and may be infinite. */
  FewMovesAssigner(ChannelAssigner fewestChannels, int spare, double seconds, long seed) {
    this.fewestChannels = fewestChannels;
    this.spare = spare;
    this.seconds = seconds;
    this.seed = seed;
  }

  /** With no spare channel, a step's count does not depend on the steps before. */
  @Override
  public boolean needsPreviousPlan() {
    return spare > 0 || fewestChannels.needsPreviousPlan();
  }

  @Override
  public boolean numbersChannels() {
    return true;
  }

  @Override
  public Answer assign(Request request) {
    Deadline end = request.deadline().atMost(seconds);
    if (request.previous().isEmpty()) {
      Answer first = ask(request, end);
      return first.with(withoutGaps(first.solution().plan()));
    }
    double time = end.remainingSeconds();
    Answer answer = ask(request, end.atMost(SHARE_FOR_CHANNELS * time));
    Plan before = request.previous().get();
    Plan fewest = answer.solution().plan();
    if (spare == 0 && Searches.isLarge(request.network()) && pairsOfHolders(fewest) > MOST_PAIRS) {
      request
          .notices()
          .accept(
              "This network is too large to search for few reassignments, so its channels are only"
                  + " renumbered. --spare 1 searches all the same.");
      return answer.with(Relabelling.closestTo(before, fewest));
    }
    // With a channel for each new call, none need move.
    long ample = (long) before.channels() + Shortfall.unserved(request.demand(), before);
    int channels =
        (int) Math.max(fewest.channels(), Math.min(ample, (long) fewest.channels() + spare));
    Deadline deadline = Double.isFinite(time) ? end : end.atMost(SearchAssigner.DEFAULT_SECONDS);
    FewMoves.Result result =
        new FewMoves(request.network(), before, request.demand(), fewest, channels, seed, deadline)
            .run(STEPS_A_CALL * request.demand().total());
    return answer
        .with(result.plan())
        .with(new Details(Optional.empty(), OptionalInt.of(result.bound()), Optional.empty()));
  }

  private static double pairsOfHolders(Plan plan) {
    return plan.patterns().stream().mapToDouble(holders -> Math.pow(holders.length, 2)).sum();
  }

  private Answer ask(Request request, Deadline deadline) {
    return fewestChannels.assign(
        new Request(
            request.network(),
            request.demand(),
            request.previous().map(FewMovesAssigner::withoutGaps),
            deadline,
            request.notices(),
            request.spectrum(),
            request.progress()));
  }

  private static Plan withoutGaps(Plan plan) {
    return Plan.ofPatterns(plan.size(), plan.patterns());
  }
}
