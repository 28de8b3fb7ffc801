package dca.paper;

import static dca.Fixtures.HIGHS;
import static org.assertj.core.api.Assertions.assertThat;

import dca.AlteredBackend;
import dca.Fixtures;
import dca.demand.Demand;
import dca.method.LocalitySolver;
import dca.mip.Backend;
import dca.mip.MipResult;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LocalityAlgorithmTest {
  private static LocalitySolver.Step next(
      Network network, Plan previous, Demand demand, int maxLocality) {
    return new LocalitySolver(
            network,
            HIGHS,
            SolveOptions.until(Deadline.never()),
            Double.POSITIVE_INFINITY,
            maxLocality)
        .next(previous, demand, false);
  }

  @Property(tries = 40, seed = "10")
  void withNoTimeLimitLocalityZeroEqualsTheFixedCipAndTheLastLocalityIsOptimal(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = Fixtures.randomNetwork(random, 6);
    Plan previous = new TunedHeuristic(network, Policy.MAXIMUM).plan(Demand.uniform(6, 1));
    Demand demand = Demand.of(1, 1, 1, 1, 2, random.nextInt(4));
    PrintedCip cip = new PrintedCip(network, demand, previous.channels() + 4);
    IntStream.range(0, 6)
        .filter(cell -> demand.at(cell) == 1)
        .forEach(cell -> cip.keep(cell, previous));
    LocalitySolver.Step zero = next(network, previous, demand, 0);
    assertThat(zero.plan().channels())
        .isEqualTo(HIGHS.solve(cip.model(), SolveOptions.until(Deadline.never())).countBound());
    LocalitySolver.Step all = next(network, previous, demand, Integer.MAX_VALUE);
    assertThat(all.plan().channels()).isEqualTo(Fixtures.bruteForce(network, demand));
    assertThat(all.winner() == 0).isEqualTo(all.plan().channels() == zero.plan().channels());
  }

  @Test
  void onTheModelAsPrintedAWrongAnswerIsFlaggedAndNotUsed() {
    Network graph = Fixtures.mycielski(4);
    Plan previous = new TunedHeuristic(graph, Policy.MEDIAN).plan(Demand.uniform(11, 1));
    Demand demand = Demand.of(2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1);
    Backend allOnOneChannel =
        new AlteredBackend(
            (model, options) -> {
              double[] values = new double[model.variables().size()];
              Arrays.fill(values, 0, Math.min(values.length, 1 + graph.size()), 1);
              return AlteredBackend.result(MipResult.Status.OPTIMAL, Optional.of(values), 1);
            });
    Map.of(allOnOneChannel, "fails the checker", AlteredBackend.denying(), "above a checked plan")
        .forEach(
            (backend, fault) -> {
              List<String> flagged = new ArrayList<>();
              LocalitySolver.Step step =
                  new LocalitySolver(
                          graph,
                          backend,
                          SolveOptions.until(Deadline.never()),
                          Double.POSITIVE_INFINITY,
                          1)
                      .nextAsPrinted(previous, demand, flagged::add);
              assertThat(flagged).isNotEmpty().allMatch(line -> line.endsWith(fault));
              assertThat(PlanChecker.check(graph, demand, step.plan()).valid()).isTrue();
            });
  }

  @Test
  void unchangedDemandMovesNothing() {
    Plan tiling = Tiling.of(Fixtures.GRID).orElseThrow();
    assertThat(next(Fixtures.GRID, tiling, Fixtures.ONES, 5))
        .isEqualTo(new LocalitySolver.Step(tiling, 0, 0, 0));
  }
}
