package dca.method;

import dca.method.distributed.Negotiation;
import dca.method.search.Spectrum;
import dca.method.search.WorkTime;
import dca.network.Network;
import dca.plan.Plan;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/**
 * The cells agree on a plan by themselves, as {@link Negotiation} describes. Calls keep their
 * channels from step to step. The bound is L_r. If the deadline comes first, a central rule plans
 * the rest on new channels, and a notice says so. Not thread-safe.
 */
public final class DistributedAssigner implements ChannelAssigner {
  private final SplittableRandom random;

  /** The seed decides which cells take part in which round. */
  public DistributedAssigner(long seed) {
    random = new SplittableRandom(seed);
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
    Network network = request.network();
    Plan plan = request.previous().orElseGet(() -> Plan.ofPatterns(network.size(), List.of()));
    Negotiation.Cost cost = new Negotiation.Cost(0, 0);
    boolean finished = false;
    if (WorkTime.canSetUp(network, plan, request.deadline())) {
      Spectrum spectrum = Spectrum.of(network, plan.highestChannel(), plan);
      spectrum.trimTo(request.demand());
      int limit = request.spectrum().orElse(Integer.MAX_VALUE);
      cost = Negotiation.run(spectrum, request.demand(), limit, random, request.deadline());
      plan = spectrum.plan();
      finished = !request.deadline().expired();
    } else {
      plan = plan.lowest(request.demand());
    }
    Answer answer =
        request.answer(finished ? plan : HeuristicAssigner.completed(request, plan, "the cells"));
    return answer.with(
        new Details(
            answer.details().shortfall(),
            OptionalInt.empty(),
            Optional.of(new Details.Signalling(cost.rounds(), cost.messages()))));
  }
}
