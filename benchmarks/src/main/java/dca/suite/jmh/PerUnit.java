package dca.suite.jmh;

import dca.demand.Demand;
import dca.method.ChannelAssigner;
import dca.network.Network;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.suite.common.inputs.PaperGrid;
import dca.time.Deadline;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Makes one JMH operation one unit of demand, which {@code @OperationsPerInvocation} cannot do for
 * inputs that follow a {@code @Param}. A call that finds no unit left plans the next input, and the
 * calls for that input's other units return at once.
 */
final class PerUnit {
  /**
   * One input in both forms.
   *
   * @param demand for the plain heuristic
   * @param units for the tuned one
   * @param total the units in it
   */
  record Input(Demand demand, int[] units, int total) {}

  private final Inputs<Input> inputs;
  private final ToIntFunction<Input> method;
  private final long channels;
  private int paidFor;

  PerUnit(List<Demand> demands, ToIntFunction<Input> method) {
    List<Input> all =
        demands.stream()
            .map(demand -> new Input(demand, demand.toArray(), demand.total()))
            .toList();
    this.inputs = new Inputs<>(all);
    this.method = method;
    this.channels = all.stream().mapToInt(method).sum();
  }

  static PerUnit tuned(Network network, Policy policy, List<Demand> demands) {
    TunedHeuristic heuristic = new TunedHeuristic(network, policy);
    return new PerUnit(demands, input -> heuristic.assign(input.units(), (holders, count) -> {}));
  }

  /** Someone's assigner on the paper's grid. */
  static PerUnit of(ChannelAssigner assigner, List<Demand> demands) {
    return new PerUnit(
        demands,
        input ->
            assigner
                .assign(
                    ChannelAssigner.Request.of(PaperGrid.GRID, input.demand(), Deadline.never()))
                .solution()
                .channels());
  }

  int next(Quality quality) {
    quality.report(channels);
    if (paidFor-- > 0) {
      return 0;
    }
    Input input = inputs.next();
    paidFor = input.total() - 1;
    return method.applyAsInt(input);
  }
}
