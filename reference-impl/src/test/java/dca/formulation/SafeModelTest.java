package dca.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import dca.AlteredBackend;
import dca.AwkwardCase;
import dca.Fixtures;
import dca.demand.Demand;
import dca.formulation.BoundTrial.Result;
import dca.mip.SolveOptions;
import dca.network.Network;
import dca.plan.Certificate;
import dca.plan.Plan;
import dca.plan.Solution;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SafeModelTest {
  /** The first seeds of scripts/sweep-bounds.sh: three networks of each kind. */
  static Stream<AwkwardCase> firstOfTheSweep() {
    return IntStream.range(0, 3 * AwkwardCase.Kind.values().length).mapToObj(AwkwardCase::of);
  }

  /** A solve that meets its limit is open, not wrong, so the limit decides nothing here. */
  @ParameterizedTest
  @MethodSource("firstOfTheSweep")
  @Tag("slow")
  void noCallerStatesAFalseBoundOrCrashes(AwkwardCase problem) {
    assertThat(new BoundTrial(problem, 0.2).run())
        .containsKey("highs strengthened warm")
        .allSatisfy(
            (caller, result) -> assertThat(result).as(caller).isIn(Result.PROVEN, Result.OPEN));
  }

  @Property(tries = 60, seed = "12")
  void roundingKeepsEverySetThatCanShareAChannelAndEveryConflict(
      @ForAll @IntRange(max = 1_000_000) int seed) {
    Network network = AwkwardCase.of(seed).network();
    Network rounded = RoundedGains.of(network);
    for (int set = 1; set < 1 << network.size(); set++) {
      boolean allowed = Fixtures.satisfiesEq10(network, set, AwkwardCase.TOLERANCE);
      if (allowed || Integer.bitCount(set) == 2) {
        assertThat(Fixtures.satisfiesEq10(rounded, set)).isEqualTo(allowed);
      }
    }
  }

  /** Cell 0 bears cell 1 exactly. Cell 2, which rounds to nothing, is then too much. */
  @ParameterizedTest
  @EnumSource(names = {"PRINTED", "STRENGTHENED"})
  void anOverloadThatRoundingHidesIsCutOffAndTheModelSolvedAgain(Formulation formulation) {
    Network network = Network.ofGains(new double[][] {{1, 1, 1e-7}, {0, 1, 0}, {0, 0, 1}}, 1);
    Demand demand = Demand.uniform(3, 1);
    Solution start =
        Solution.of(
            Plan.ofAssignment(new int[][] {{1}, {2}, {3}}),
            Certificate.on(demand, new int[] {0}, new long[] {1}, 1));
    List<Integer> bounds = new ArrayList<>();
    AlteredBackend watched =
        new AlteredBackend(
            (model, options) -> {
              var result = Fixtures.HIGHS.solve(model, options);
              bounds.add(result.countBound());
              return result;
            });
    Solution solution =
        MipSolve.improve(
            network, demand, start, formulation, watched, SolveOptions.until(Deadline.never()));
    assertThat(bounds).containsExactly(1, 2);
    assertThat(solution.channels()).isEqualTo(2).isEqualTo(solution.lowerBound());
  }

  @Test
  void theLargestSharingSetLeavesOutAnInterfererThatRoundingHides() {
    Network network = Network.ofGains(new double[][] {{1, 1, 1e-7}, {0, 1, 0}, {0, 0, 1}}, 1);
    assertThat(MipSolve.maxReuse(network, Fixtures.HIGHS)).hasSize(2);
  }
}
