package dca.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.Fixtures;
import dca.demand.Demand;
import dca.formulation.pattern.Effort;
import dca.formulation.pattern.PatternSearch;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.PlanChecker.Rule;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckersTest {
  private static final Network ROW = Network.squareGrid(1, 5, Radio.PAPER);

  private static PlanChecker.Report check(Demand demand, int[]... assignment) {
    return PlanChecker.check(ROW, demand, Plan.ofAssignment(assignment));
  }

  @Test
  void twoInterferersThatAreHarmlessAloneBreakEq3Together() {
    int[] one = {1};
    int[] none = {};
    PlanChecker.Report pair = check(Demand.uniform(5, 0), one, none, one, none, none);
    assertThat(pair.valid()).isTrue();
    assertThat(pair.worstMarginDb())
        .isCloseTo(10 * Math.log10(Math.pow(20, 3.5) / 27_234), within(1e-9));
    assertThat(check(Demand.uniform(5, 0), one, none, one, none, one).violations())
        .singleElement()
        .matches(violation -> violation.rule() == Rule.INTERFERENCE && violation.cell() == 2);
  }

  @Test
  void aChannelListedTwiceServesOnce() {
    int[] none = {};
    assertThat(
            check(Demand.of(2, 0, 0, 0, 0), new int[] {1, 1}, none, none, none, none).violations())
        .extracting(PlanChecker.Violation::rule)
        .containsExactly(Rule.REPEAT, Rule.DEMAND);
  }

  @Test
  void interferenceExactlyAtTheBudgetPassesDespiteRounding() {
    Network network = Network.ofGains(new double[][] {{0.3, 0.1, 0.2}, {0, 1, 0}, {0, 0, 1}}, 1);
    assertThat(
            PlanChecker.require(
                    network,
                    Demand.uniform(3, 1),
                    new TunedHeuristic(network, Policy.MEDIAN).plan(Demand.uniform(3, 1)))
                .channels())
        .isEqualTo(1);
  }

  /** A tie beside an interferer 90 dB under it meets the tolerance exactly, in any order. */
  @ParameterizedTest
  @CsvSource({"1e-9, 1", "2e-9, 2"})
  void methodAndCheckersAgreeAtTheEdgeOfTheTolerance(double straw, int channels) {
    Demand demand = Demand.uniform(4, 1);
    for (double[] row :
        new double[][] {{1, 0.3, 0.7, straw}, {1, straw, 0.7, 0.3}, {1, 0.7, straw, 0.3}}) {
      Network network =
          Network.ofGains(new double[][] {row, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}, 1);
      Plan together = Plan.ofPatterns(4, List.of(demand.activeCells()));
      Certificate apart = new Certificate(List.of(1L, 1L, 1L, 1L), 3, 4);
      assertThat(new TunedHeuristic(network, Policy.MEDIAN).plan(demand).channels())
          .isEqualTo(channels);
      assertThat(PlanChecker.check(network, demand, together).valid()).isEqualTo(channels == 1);
      assertThat(Fixtures.sound(network, demand, apart)).isEqualTo(channels == 2);
    }
  }

  @Property(tries = 200, seed = "3")
  void aCertificateIsSoundAtTheHeaviestPatternAndNotBelow(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = Fixtures.randomNetwork(random, 9);
    Demand demand = Demand.uniform(9, 1);
    long[] weights = random.longs(9, 0, 20).toArray();
    long heaviest =
        IntStream.range(0, 1 << 9)
            .filter(set -> Fixtures.satisfiesEq10(network, set))
            .mapToLong(
                set -> Arrays.stream(Fixtures.cellsOf(set)).mapToLong(cell -> weights[cell]).sum())
            .max()
            .orElseThrow();
    assertThat(
            Fixtures.sound(
                network, demand, Certificate.on(demand, demand.activeCells(), weights, heaviest)))
        .isTrue();
    assertThat(
            Fixtures.sound(
                network,
                demand,
                Certificate.on(demand, demand.activeCells(), weights, heaviest - 1)))
        .isFalse();
    assertThat(
            new PatternSearch(
                    network,
                    demand.activeCells(),
                    weights,
                    new Effort(Long.MAX_VALUE, Deadline.never()))
                .heaviest(Long.MAX_VALUE))
        .hasValue(heaviest);
  }

  @Test
  void weightsThatWouldOverflowProveNothing() {
    long huge = 1L << 62;
    assertThat(
            Fixtures.sound(
                ROW,
                Demand.of(4, 0, 0, 4, 0),
                new Certificate(List.of(huge, 0L, 0L, huge, 0L), huge, 0)))
        .isFalse();
  }

  @Property(tries = 200, seed = "4")
  void noNumberingMovesFewerCallsThanRelabelling(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Plan> plans =
        () ->
            Plan.ofPatterns(
                4, random.ints(1 + random.nextInt(5), 1, 16).mapToObj(Fixtures::cellsOf).toList());
    Plan before = plans.get();
    Plan after = plans.get();
    Plan closest = Relabelling.closestWithin(before, after, after.channels());
    assertThat(closest.patterns()).containsExactlyInAnyOrderElementsOf(after.patterns());
    assertThat(Relabelling.reassignments(before, closest))
        .isEqualTo(fewestMoves(before, new ArrayList<>(after.patterns()), 0));
  }

  private static int fewestMoves(Plan before, List<int[]> patterns, int placed) {
    int fewest = Relabelling.reassignments(before, Plan.ofPatterns(4, patterns));
    for (int other = placed; other < patterns.size(); other++) {
      Collections.swap(patterns, placed, other);
      fewest = Math.min(fewest, fewestMoves(before, patterns, placed + 1));
      Collections.swap(patterns, placed, other);
    }
    return fewest;
  }
}
