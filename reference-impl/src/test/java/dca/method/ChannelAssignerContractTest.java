package dca.method;

import static org.assertj.core.api.Assertions.assertThat;

import dca.Fixtures;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Radio;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The contract that every assigner keeps. A new {@link Method} is held to it with no change here.
 */
class ChannelAssignerContractTest {
  /** A user's own, as plain as can be: a new channel for each unit of demand. */
  private static final ChannelAssigner UNSHARED =
      request ->
          request.answer(
              Plan.ofPatterns(
                  request.demand().size(),
                  IntStream.range(0, request.demand().size())
                      .boxed()
                      .flatMap(
                          cell ->
                              Collections.nCopies(request.demand().at(cell), new int[] {cell})
                                  .stream())
                      .toList()));

  static List<Named<Supplier<Planner>>> all() {
    List<Named<Supplier<Planner>>> all = new ArrayList<>();
    for (Method method : Method.values()) {
      all.add(
          Named.of(
              method.toString(),
              () -> new Planner(method).backend(Fixtures.HIGHS).iterations(3000)));
    }
    all.add(Named.of("a user's own", () -> Planner.of(UNSHARED)));
    return all;
  }

  @Provide
  Arbitrary<Named<Supplier<Planner>>> assigners() {
    return Arbitraries.of(all());
  }

  static Instance instance(Network network, Demand... steps) {
    return new Instance("test", network, List.of(steps), CellMap.numbered(network.size()));
  }

  @Property(tries = 105, seed = "11")
  void everyMethodBracketsTheOptimumWithACheckedPlanAndASoundCertificate(
      @ForAll long seed, @ForAll("assigners") Named<Supplier<Planner>> assigner) {
    Random random = new Random(seed);
    Network network = Fixtures.randomNetwork(random, 1 + random.nextInt(6));
    Instance instance =
        instance(
            network,
            Fixtures.randomDemand(random, network.size(), 2),
            Fixtures.randomDemand(random, network.size(), 2));
    for (StepResult result : assigner.getPayload().get().solve(instance)) {
      Demand demand = instance.steps().get(result.step());
      assertValid(network, demand, result.solution());
      assertThat(Fixtures.bruteForce(network, demand))
          .isBetween(result.solution().lowerBound(), result.solution().channels());
      assertThat(result.reassignments().isPresent()).isEqualTo(result.step() > 0);
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void noDemandNeedsNoChannelAndOneCellNeedsItsDemand(Supplier<Planner> planner) {
    List<StepResult> results =
        planner
            .get()
            .solve(
                instance(
                    Network.squareGrid(1, 1, Radio.PAPER),
                    Demand.of(0),
                    Demand.of(3),
                    Demand.of(0)));
    assertThat(results).extracting(result -> result.solution().channels()).containsExactly(0, 3, 0);
    assertThat(results).allMatch(result -> result.solution().optimal());
  }

  @ParameterizedTest
  @MethodSource("all")
  void aStoppedSolveStillGivesAPlanAndAValidBound(Supplier<Planner> planner) {
    Demand demand = Fixtures.step('b', 5);
    for (double seconds : new double[] {0, 0.2}) {
      Solution solution =
          planner
              .get()
              .stopAt(Deadline.after(seconds))
              .solve(instance(Fixtures.GRID, Fixtures.ONES, demand), 1, 1, result -> {})
              .get(0)
              .solution();
      assertValid(Fixtures.GRID, demand, solution);
      assertThat(22).isBetween(solution.lowerBound(), solution.channels());
    }
  }

  private static void assertValid(Network network, Demand demand, Solution solution) {
    assertThat(PlanChecker.check(network, demand, solution.plan()).valid()).isTrue();
    assertThat(Fixtures.sound(network, demand, solution.bound())).isTrue();
    assertThat(solution.plan()).isEqualTo(solution.plan().trimmedTo(demand));
  }
}
