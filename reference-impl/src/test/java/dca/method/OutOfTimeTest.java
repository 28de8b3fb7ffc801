package dca.method;

import static org.assertj.core.api.Assertions.assertThat;

import dca.Fixtures;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Radio;
import dca.plan.Shortfall;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With no time at all, as after Ctrl-C, each stage takes its quick way to a checked plan. */
class OutOfTimeTest {
  private static Instance series(int side, int least, int most) {
    Random random = new Random(1);
    List<Demand> steps =
        Stream.generate(() -> Demand.of(random.ints(side * side, least, most).toArray()))
            .limit(2)
            .toList();
    return new Instance(
        "", Network.squareGrid(side, side, Radio.PAPER), steps, CellMap.grid(side, side, false));
  }

  private static Planner stopped(Method method) {
    return new Planner(method).backend(Fixtures.HIGHS).stopAt(Deadline.after(0));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "EXACT", "SEARCH", "HEURISTIC", "DISTRIBUTED"})
  void everyGoalIsMetAtHighDemand(Method method) {
    Instance instance = series(7, 30, 60);
    for (Goal goal :
        List.of(Goal.fewestChannels(), Goal.spareChannels(1), Goal.noReassignments())) {
      StepResult last = stopped(method).goal(goal).solve(instance).get(1);
      assertThat(Shortfall.unserved(instance.steps().get(1), last.solution().plan())).isZero();
      if (goal instanceof NoReassignments) {
        assertThat(last.reassignments()).hasValue(0);
      }
    }
    assertThat(stopped(method).channels(300).solve(instance).get(1).solution().channels())
        .isBetween(250, 300);
  }

  /** The grid's lattice has 11 shifts, so blocks of a cell's whole demand take at most 11 × 100. */
  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "HEURISTIC"})
  void manyCellsAtHighDemandArePlannedInBlocks(Method method) {
    Instance instance = series(30, 50, 101);
    StepResult first = stopped(method).solve(instance, 0, 0, result -> {}).get(0);
    assertThat(first.solution().channels()).isBetween(first.solution().lowerBound(), 1500);
    assertThat(Shortfall.unserved(instance.steps().get(0), first.solution().plan())).isZero();
  }

  @Test
  void aPlanThatIsNotThePapersHeuristicsSaysSo() {
    List<String> notices = new ArrayList<>();
    stopped(Method.HEURISTIC).notices(notices::add).solve(series(7, 1, 9));
    assertThat(notices).isEmpty();
    stopped(Method.HEURISTIC).notices(notices::add).solve(series(30, 50, 101), 0, 0, result -> {});
    assertThat(notices).singleElement().asString().contains("a quicker rule has planned the rest");
  }

  /** DSATUR colours a bipartite graph with two colours. */
  @Test
  void aLargeGraphIsColouredInPlaceOfTheHeuristic() {
    int size = 20_000;
    int[] ends = new Random(1).ints(4L * size, 0, size / 2).toArray();
    Arrays.setAll(ends, place -> 2 * ends[place] + place % 2);
    Instance graph =
        new Instance(
            "",
            Network.ofEdges(size, ends),
            List.of(Demand.uniform(size, 1)),
            CellMap.numbered(size));
    assertThat(stopped(Method.HEURISTIC).solve(graph).get(0).solution().channels()).isEqualTo(2);
  }
}
