package dca.method;

import dca.demand.Instance;
import dca.plan.Plan;
import dca.plan.Solution;
import dca.search.internal.Foresight;
import dca.time.Deadline;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Plans a whole series so that no call moves, by {@link Foresight}, and then hands out its steps in
 * order. Each keeps the bound that it has on its own.
 */
final class NoMovesAssigner implements ChannelAssigner {
  /** Some seconds on the paper's grid, past which the search gains little. */
  private static final long PLACEMENTS_A_CALL = 15_000;

  private final Iterator<Answer> answers;

  /** Does all the planning, given what another assigner made of each step on its own. */
  NoMovesAssigner(Instance instance, List<Solution> alone, long seed, Deadline deadline) {

    List<Plan> plans =
        Foresight.plan(
            instance.network(),
            instance.steps(),
            alone.stream().map(Solution::plan).toList(),
            PLACEMENTS_A_CALL,
            seed,
            deadline);
    answers =
        IntStream.range(0, plans.size())
            .mapToObj(step -> Answer.of(alone.get(step)).with(plans.get(step)))
            .iterator();
  }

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
    return answers.next();
  }
}
