package dca.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CurveOfPlansTest {
  private static final Network GRID = Network.squareGrid(7, 7, Radio.PAPER);
  private static final Simulation SIMULATION =
      Simulation.ofLayout(GRID, PaperLayouts.first(2).get(1), 90, 1);

  private static Curve curve(Function<Demand, Plan> method) {
    return SIMULATION.curveOfPlans(
        SIMULATION.demands().stream().map(run -> run.stream().map(method).toList()).toList());
  }

  @Test
  void theFullestChannelsBlockNoMoreThanTheFirstAndNoLessThanTheFloor() {
    Curve first = SIMULATION.onePass(() -> {});
    Curve fullest = curve(new TunedHeuristic(GRID, Policy.MEDIAN)::plan);
    Map<Integer, Double> floor = SIMULATION.floor(List.of(10, 15, 20));

    assertThat(fullest.points().keySet()).isEqualTo(first.points().keySet());
    floor.forEach(
        (channels, least) ->
            assertThat(fullest.at(channels).blocking().blocking())
                .isPositive()
                .isBetween(least, first.at(channels).blocking().blocking()));
  }

  @Test
  void withNoReuseEachChannelServesOneCallAndSpareChannelsServeNone() {
    Curve curve =
        curve(
            demand ->
                Plan.ofPatterns(
                    49,
                    IntStream.range(0, 49)
                        .boxed()
                        .flatMap(
                            cell ->
                                Collections.nCopies(demand.at(cell) + 1, new int[] {cell}).stream())
                        .toList()));
    long calls = SIMULATION.demands().stream().flatMap(List::stream).mapToLong(Demand::total).sum();

    assertThat(curve.at(40).blocking().blocked()).isEqualTo(calls - 90 * 40);
    assertThat(curve.points().lastKey())
        .isEqualTo(
            SIMULATION.demands().stream()
                .flatMap(List::stream)
                .mapToInt(Demand::total)
                .max()
                .orElseThrow());
  }
}
