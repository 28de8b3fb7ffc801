package dca.method.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dca.Fixtures;
import dca.demand.Demand;
import dca.formulation.pattern.Effort;
import dca.network.Network;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DsaturSearchTest {
  /** A channel for every call, and a bound of 0. */
  private static Solution knowingNothing(Demand demand) {
    Plan plan =
        Plan.ofPatterns(
            demand.size(),
            Arrays.stream(demand.activeCells())
                .boxed()
                .flatMap(cell -> Collections.nCopies(demand.at(cell), new int[] {cell}).stream())
                .toList());
    return Solution.of(plan, Certificate.on(demand, new int[0], new long[0], 1));
  }

  /** The sparser graphs fall into parts, and have cells that are dominated or have few rivals. */
  @Property(tries = 200, seed = "5")
  void itClimbsToTheOptimumOfBruteForceByProofsThatTheCheckerRepeats(@ForAll long seed) {
    Random random = new Random(seed);
    int size = random.nextInt(1, 9);
    double density = random.nextDouble();
    double[] draws = random.doubles(size * size).toArray();
    Network graph =
        Network.ofGraph(size, (a, b) -> draws[Math.min(a, b) * size + Math.max(a, b)] < density);
    Demand demand = Fixtures.randomDemand(random, size, 2);
    Solution solution = knowingNothing(demand);
    for (int round = 0; round <= demand.total() && !solution.optimal(); round++) {
      solution =
          DsaturSearch.decide(
              graph, demand, solution, new Effort(Long.MAX_VALUE, Deadline.never()));
      assertThat(Fixtures.sound(graph, demand, solution.bound())).isTrue();
    }
    assertThat(PlanChecker.require(graph, demand, solution.plan()).channels())
        .isEqualTo(Fixtures.bruteForce(graph, demand))
        .isEqualTo(solution.bound().proven());
  }

  @Test
  void aSearchThatRunsOutOfEffortClaimsNothing() {
    Network graph = Fixtures.mycielski(5);
    Demand demand = Demand.uniform(graph.size(), 1);
    Solution known = knowingNothing(demand).provenAtLeast(4);
    assertThat(DsaturSearch.decide(graph, demand, known, new Effort(100, Deadline.never())))
        .isEqualTo(known);
  }

  @Test
  void theCoreDropsADominatedCellAndACellWithFewRivalsAndSplitsTheRest() {
    // Two cycles of five. Cell 10 has the rivals of cell 0, and cell 11 has one rival.
    Set<Set<Integer>> more = Set.of(Set.of(10, 1), Set.of(10, 4), Set.of(11, 7));
    Network graph =
        Network.ofGraph(
            12,
            (a, b) ->
                more.contains(Set.of(a, b))
                    || (Math.max(a, b) < 10 && a / 5 == b / 5 && Math.abs(a - b) % 3 == 1));
    Core core = Core.of(graph, Demand.uniform(12, 1), 2);
    assertThat(core.setAside()).containsExactly(11, 0);
    assertThat(core.parts())
        .containsExactly(new int[] {1, 2, 3, 4, 10}, IntStream.range(5, 10).toArray());
  }
}
