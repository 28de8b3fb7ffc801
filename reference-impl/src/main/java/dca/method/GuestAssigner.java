package dca.method;

import static java.util.Objects.requireNonNull;

import dca.demand.Demand;
import dca.method.ChannelAssigner.Answer;
import dca.method.ChannelAssigner.Request;
import dca.plan.InvalidPlanException;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Shortfall;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/**
 * Someone's own assigner, of which nothing is taken on trust but its plan, and that only once it is
 * checked. Its bound gives way to L_r. If it passes a fixed spectrum, the calls on its higher
 * channels go unserved, as under the paper's heuristic.
 */
public final class GuestAssigner implements ChannelAssigner {
  /** Higher numbers, such as frequencies in hertz, are replaced: each costs memory to renumber. */
  private static final int MOST_KEPT = 50_000;

  private final ChannelAssigner guest;

  /** Makes the assigner. What it throws, now or later, becomes a {@link MethodFailure}. */
  public GuestAssigner(Callable<? extends ChannelAssigner> maker) {
    guest = guarded(maker);
  }

  private static <T> T guarded(Callable<T> work) {
    try {
      return work.call();
    } catch (InvocationTargetException | ExceptionInInitializerError wrapped) {
      throw MethodFailure.of(requireNonNull(wrapped.getCause()));
    } catch (Exception | StackOverflowError | LinkageError | AssertionError thrown) {
      throw MethodFailure.of(thrown);
    }
  }

  @Override
  public Answer assign(Request request) {
    Answer answer = guarded(() -> guest.assign(request));
    if (answer == null) {
      throw new MethodFailure("returned null");
    }
    Plan plan = numberedFromOne(answer.solution().plan(), request.demand());
    if (request.spectrum().isPresent()) {
      return onSpectrum(
          request, plan.lowest(request.demand()).within(request.spectrum().getAsInt()));
    }
    // Checked before the planner renumbers, so that a fault names the guest's own channel.
    return request.answer(PlanChecker.require(request.network(), request.demand(), plan));
  }

  /** A simulation times {@link #assign}, so the check is left to the caller unless L_r objects. */
  private static Answer onSpectrum(Request request, Plan plan) {
    Answer answer = request.answer(plan);
    Shortfall shortfall = answer.details().shortfall().orElseThrow();
    if (shortfall.unserved() < shortfall.bound()) {
      PlanChecker.require(request.network(), Shortfall.served(request.demand(), plan), plan);
    }
    return answer;
  }

  /** A plan of the right size, with its own numbers if they run from 1, as in a plan file. */
  static Plan numberedFromOne(Plan plan, Demand demand) {
    if (plan.size() != demand.size()) {
      throw new InvalidPlanException(
          "it has " + plan.size() + " cells, and the network has " + demand.size());
    }
    int lowest =
        IntStream.range(0, plan.size())
            .flatMap(cell -> Arrays.stream(plan.channelsOf(cell)))
            .min()
            .orElse(1);
    return lowest >= 1 && plan.highestChannel() <= Math.max(MOST_KEPT, plan.channels())
        ? plan
        : Plan.ofPatterns(plan.size(), plan.patterns());
  }

  @Override
  public boolean needsPreviousPlan() {
    return guest.needsPreviousPlan();
  }

  @Override
  public boolean numbersChannels() {
    return guest.numbersChannels();
  }
}
