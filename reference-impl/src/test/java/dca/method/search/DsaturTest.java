package dca.method.search;

import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Demand;
import dca.network.Network;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.color.SaturationDegreeColoring;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DsaturTest {
  /** DSATUR as Brélaz states it, with every count made afresh. */
  private static int[] plain(int[][] adjacent) {
    int[] colours = new int[adjacent.length];
    Arrays.fill(colours, -1);
    IntFunction<Set<Integer>> seen =
        call ->
            Arrays.stream(adjacent[call])
                .map(other -> colours[other])
                .filter(colour -> colour >= 0)
                .boxed()
                .collect(Collectors.toSet());
    Comparator<Integer> claim =
        Comparator.<Integer>comparingInt(call -> seen.apply(call).size())
            .thenComparingLong(
                call -> Arrays.stream(adjacent[call]).filter(other -> colours[other] < 0).count())
            .thenComparingInt(call -> -call);
    for (int done = 0; done < colours.length; done++) {
      int next =
          IntStream.range(0, colours.length)
              .filter(call -> colours[call] < 0)
              .boxed()
              .max(claim)
              .orElseThrow();
      colours[next] =
          IntStream.iterate(0, colour -> colour + 1)
              .filter(colour -> !seen.apply(next).contains(colour))
              .findFirst()
              .orElseThrow();
    }
    return colours;
  }

  private static Network random(int size, int edges, long seed) {
    return Network.ofEdges(size, new Random(seed).ints(2L * edges, 0, size).toArray());
  }

  @Test
  void itColoursAsThePlainRuleDoesAtAnyDemand() {
    Random random = new Random(2);
    for (int size = 1; size <= 50; size++) {
      Network network = random(size, random.nextInt(size * size / 2 + 1), size);
      Demand demand = Demand.of(random.ints(size, 0, 3).toArray());
      CallGraph graph = CallGraph.of(network, demand).orElseThrow();
      int[] colours = Dsatur.colours(graph);
      assertThat(colours).isEqualTo(plain(graph.adjacent()));
      PlanChecker.require(network, demand, Plan.ofPatterns(size, graph.classes(colours)));
    }
  }

  @ParameterizedTest
  @CsvSource({"2000,20000", "300,20000", "3000,1"})
  void withNoTimeAtAllAPlanIsNoWorseThanItsColouring(int size, int edges) {
    Network network = random(size, edges, 3);
    Demand ones = Demand.uniform(size, 1);
    int colours =
        1
            + Arrays.stream(Dsatur.colours(CallGraph.of(network, ones).orElseThrow()))
                .max()
                .orElseThrow();
    Plan first = Searches.start(network, ones, 1, 0, 1, Deadline.after(0)).best();
    assertThat(PlanChecker.require(network, ones, first).channels()).isLessThanOrEqualTo(colours);
  }

  @ParameterizedTest
  @CsvSource({"25,100", "100,1000", "500,30000", "2000,24000"})
  void norIsItWorseThanTheDsaturOfJgrapht(int size, int edges) {
    for (int seed = 0; seed < 5; seed++) {
      Network network = random(size, edges, seed);
      SimpleGraph<Integer, DefaultEdge> peer = new SimpleGraph<>(DefaultEdge.class);
      IntStream.range(0, size).forEach(peer::addVertex);
      for (int cell : peer.vertexSet()) {
        Arrays.stream(network.graph().orElseThrow().neighbours(cell))
            .forEach(other -> peer.addEdge(cell, other));
      }
      assertThat(
              Searches.start(network, Demand.uniform(size, 1), 1, 0, 1, Deadline.after(0))
                  .best()
                  .channels())
          .isLessThanOrEqualTo(
              new SaturationDegreeColoring<>(peer).getColoring().getNumberColors());
    }
  }

  @Test
  void theSearchSavesAColourOnALargeSparseGraph() {
    Network network = random(10_000, 100_000, 4);
    Demand ones = Demand.uniform(10_000, 1);
    Search search = Searches.start(network, ones, 1, 0, 1, Deadline.never());
    assertThat(search.best().channels()).isEqualTo(8);
    assertThat(
            PlanChecker.require(network, ones, search.run(1_000_000, 7, Deadline.never()))
                .channels())
        .isEqualTo(7);
  }
}
