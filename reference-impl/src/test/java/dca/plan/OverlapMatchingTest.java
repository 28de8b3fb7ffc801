package dca.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dca.time.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class OverlapMatchingTest {
  private static Plan randomPlan(Random random, int cells, int channels) {
    return Plan.ofPatterns(
        cells,
        Stream.generate(
                () -> random.ints(1 + random.nextInt(6), 0, cells).distinct().sorted().toArray())
            .limit(channels)
            .toList());
  }

  /** The most assignments that a renumbering can keep, by JGraphT's matching. */
  private static int mostKept(List<int[]> before, List<int[]> after) {
    // Old channels are the vertices from 0 up, and new ones those from -1 down.
    Graph<Integer, DefaultWeightedEdge> overlaps =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    Set<Integer> old = IntStream.range(0, before.size()).boxed().collect(Collectors.toSet());
    Set<Integer> fresh = IntStream.range(-after.size(), 0).boxed().collect(Collectors.toSet());
    for (int one : old) {
      for (int other : fresh) {
        long shared =
            Arrays.stream(after.get(-1 - other))
                .filter(cell -> Arrays.binarySearch(before.get(one), cell) >= 0)
                .count();
        Graphs.addEdgeWithVertices(overlaps, one, other, shared);
      }
    }
    return (int)
        new MaximumWeightBipartiteMatching<>(overlaps, old, fresh).getMatching().getWeight();
  }

  @Property(tries = 150, seed = "27")
  void itKeepsAsManyCallsAsTheLibrarysMatching(@ForAll long seed) {
    Random random = new Random(seed);
    int cells = 1 + random.nextInt(20);
    Plan before = randomPlan(random, cells, 1 + random.nextInt(30));
    Plan after = randomPlan(random, cells, 1 + random.nextInt(30));
    int channels = Math.max(before.channels(), after.channels());
    Plan renumbered = Relabelling.closestWithin(before, after, channels);

    assertThat(renumbered.patterns()).containsExactlyInAnyOrderElementsOf(after.patterns());
    int couldStay =
        IntStream.range(0, cells)
            .map(cell -> Math.min(before.channelsOf(cell).length, after.channelsOf(cell).length))
            .sum();
    assertThat(Relabelling.reassignments(before, renumbered))
        .isEqualTo(couldStay - mostKept(before.patterns(), after.patterns()));
  }

  @Test
  void aPatternThatKeepsNoCallTakesTheLowestChannel() {
    Plan before = Plan.ofAssignment(new int[][] {{1, 2, 3}, {}});
    Plan after = Plan.ofAssignment(new int[][] {{}, {1}});

    assertThat(Relabelling.closestWithin(before, after, 3)).isEqualTo(after);
  }

  @Test
  void afterTheDeadlineManyChannelsAreStillRenumberedForTheBetter() {
    Random random = new Random(1);
    Plan before = randomPlan(random, 49, 400);
    Plan after = randomPlan(random, 49, 420);
    List<Plan> plans =
        Stream.of(Deadline.never(), Deadline.after(0))
            .map(deadline -> Relabelling.closestWithin(before, after, 420, deadline))
            .toList();
    for (Plan plan : plans) {
      assertThat(plan.patterns()).containsExactlyInAnyOrderElementsOf(after.patterns());
    }
    assertThat(Relabelling.reassignments(before, plans.get(1)))
        .isStrictlyBetween(
            Relabelling.reassignments(before, plans.get(0)),
            Relabelling.reassignments(before, after));
  }
}
