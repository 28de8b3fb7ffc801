package dca.method;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.mip.Backend;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.Heuristic;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The paper's experiment, for any method: plan some instances, and set the channels against the
 * paper's heuristic and the proven optimum.
 *
 * <p>Methods run in this process, so one that never returns stops the experiment. {@code dca
 * methods} gives each a process of its own.
 */
public final class Experiment {
  /** The search's moves at a step: some hundredths of a second, and the same on every machine. */
  private static final long SEARCH_MOVES = 20_000;

  private record Step(Network network, Demand demand) {}

  private final List<Instance> instances;
  private final Backend backend;
  private final double seconds;
  private final ChannelAssigner exact;

  /** A cache. All our layouts have the same step 0, which is also the hardest to prove. */
  private final Map<Step, ChannelAssigner.Answer> optima = new ConcurrentHashMap<>();

  /**
   * Computes nothing yet.
   *
   * @param seconds the time for each step of a {@link #named} method. A proof gets at least 10.
   */
  public Experiment(List<Instance> instances, Backend backend, double seconds) {
    this.instances = List.copyOf(instances);
    this.backend = backend;
    this.seconds = seconds;
    exact = new ExactAssigner(new Solver(backend, 1, 0), Math.max(seconds, Method.USUAL_SECONDS));
  }

  /** The first of our {@link PaperLayouts}, under linear growth on the paper's grid. */
  public static List<Instance> layouts(int count) {
    List<Instance> instances = new ArrayList<>();
    List<Layout> layouts = PaperLayouts.first(count);
    Instance grid = layouts.get(0).instance("", 1, Radio.PAPER);
    for (Layout layout : layouts) {
      instances.add(
          new Instance(
              "layout " + (instances.size() + 1),
              grid.network(),
              layout.linearGrowth(PaperLayouts.STEPS),
              grid.map()));
    }
    return instances;
  }

  private ChannelAssigner.Answer optimum(Network network, Demand demand) {
    return optima.computeIfAbsent(
        new Step(network, demand),
        unused -> exact.assign(ChannelAssigner.Request.of(network, demand, Deadline.never())));
  }

  /** One of our methods. The heuristic is never cut short, so that it stays the paper's. */
  public SeriesMethod named(Method method) {
    ChannelAssigner optimal = request -> optimum(request.network(), request.demand());
    return SeriesMethod.ofPlanner(
        () ->
            switch (method) {
              case HEURISTIC -> new Planner(method);
              case EXACT -> Planner.of(optimal);
              case AUTO -> Planner.of(optimal).spare(0).timeLimit(seconds);
              case SEARCH -> new Planner(method).iterations(SEARCH_MOVES).timeLimit(seconds);
              case CIP, LOCALITY, DISTRIBUTED ->
                  new Planner(method).backend(backend).timeLimit(seconds);
            });
  }

  /** Runs a method on every instance. Any thread may call {@code afterEach}. */
  public Score score(SeriesMethod method, Runnable afterEach) {
    List<Attempt> attempts = Attempt.ofAll(method, instances, afterEach);
    return new Score(attempts.parallelStream().map(this::withReferences).toList());
  }

  private Score.Row withReferences(Attempt attempt) {
    Network network = attempt.instance().network();
    List<Demand> steps = attempt.instance().steps();
    Heuristic heuristic = new TunedHeuristic(network, Policy.MEDIAN);
    return new Score.Row(
        attempt,
        steps.stream()
            .mapToInt(
                demand -> PlanChecker.require(network, demand, heuristic.plan(demand)).channels())
            .sum(),
        steps.stream().map(demand -> proven(network, demand)).toList());
  }

  /** A solver's word is no proof. */
  private OptionalInt proven(Network network, Demand demand) {
    Solution best = optimum(network, demand).solution();
    return best.bound().proven() == best.channels()
        ? OptionalInt.of(PlanChecker.require(network, demand, best.plan()).channels())
        : OptionalInt.empty();
  }
}
