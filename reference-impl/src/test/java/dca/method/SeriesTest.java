package dca.method;

import static dca.method.ChannelAssignerContractTest.instance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dca.DynamicOracles;
import dca.Fixtures;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.PaperLayouts;
import dca.time.Deadline;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SeriesTest {
  private static final Network PAIR = Network.ofGraph(2, (a, b) -> true);

  /** Channels that no solver's speed decides. */
  private static Planner search() {
    return Planner.of(new SearchAssigner(Double.POSITIVE_INFINITY, 3000, 0)).timeLimit(1e6);
  }

  private static Instance randomSeries(Random random, int cells, int steps, int most) {
    return instance(
        DynamicOracles.network(random, cells),
        Stream.generate(() -> Fixtures.randomDemand(random, cells, most))
            .limit(steps)
            .toArray(Demand[]::new));
  }

  private static int moves(List<StepResult> results) {
    return results.stream().mapToInt(result -> result.reassignments().orElse(0)).sum();
  }

  private static int channels(List<StepResult> results) {
    return results.stream().mapToInt(result -> result.solution().channels()).sum();
  }

  @Property(tries = 120, seed = "16")
  void onTinyNetworksTheMovesAreThoseOfBruteForceAndAreProvenLeast(@ForAll long seed) {
    Random random = new Random(seed);
    Instance series = randomSeries(random, 3 + random.nextInt(3), 4, 2);
    int spare = random.nextInt(4) / 3;
    Planner planner = new Planner(Method.AUTO).backend(Fixtures.HIGHS).timeLimit(1e6);
    List<StepResult> results = (spare > 0 ? planner.spare(spare) : planner).solve(series);
    for (int step = 1; step < results.size(); step++) {
      StepResult result = results.get(step);
      int allowed = result.solution().lowerBound() + spare;
      assertThat(result.solution().channels()).isLessThanOrEqualTo(allowed);
      assertThat(result.reassignments())
          .hasValue(
              DynamicOracles.moves(
                  series.network(),
                  results.get(step - 1).solution().plan(),
                  series.steps().get(step),
                  allowed));
      assertThat(result.fewestReassignments()).isTrue();
    }
  }

  @Property(tries = 120, seed = "17")
  void onTinyNetworksASeriesWithNoMovesHasTheChannelsOfBruteForce(@ForAll long seed) {
    Instance series = randomSeries(new Random(seed), 3, 3, 2);
    List<StepResult> results = search().noReassignments().solve(series);
    assertThat(moves(results)).isZero();
    assertThat(channels(results))
        .isEqualTo(DynamicOracles.channelsWithoutMoves(series.network(), series.steps()));
  }

  @Property(tries = 6, seed = "18")
  void underRandomDemandEachWayKeepsItsPromise(@ForAll long seed) {
    Instance series = randomSeries(new Random(seed), 12, 5, 3);
    List<StepResult> alone = search().solve(series);
    List<StepResult> tight = search().spare(0).solve(series);
    assertThat(channels(tight)).isLessThanOrEqualTo(channels(alone));
    assertThat(tight.get(1).reassignments().orElseThrow())
        .isLessThanOrEqualTo(alone.get(1).reassignments().orElseThrow());
    assertThat(moves(search().spare(Integer.MAX_VALUE).solve(series))).isZero();
    assertThat(moves(search().noReassignments().solve(series))).isZero();
    assertThat(moves(new Planner(Method.DISTRIBUTED).solve(series))).isZero();
  }

  @Test
  void aChannelThatEmptiesLeavesAGapSoThatNoCallMoves() {
    Instance series = instance(PAIR, Demand.of(1, 0), Demand.of(1, 1), Demand.of(0, 1));
    List<StepResult> results = new Planner(Method.AUTO).backend(Fixtures.HIGHS).solve(series);
    assertThat(moves(results)).isZero();
    assertThat(results.get(2).solution().plan().channelsOf(1)).containsExactly(2);
    assertThat(results.get(2).solution().optimal()).isTrue();
  }

  @Test
  void onThePapersGridFarFewerCallsMoveAtTheSameChannels() {
    Instance series = PaperLayouts.first(2).get(1).instance("b", 4, Radio.PAPER);
    List<StepResult> alone = search().solve(series);
    List<StepResult> tight = search().spare(0).solve(series);
    assertThat(channels(tight)).isLessThanOrEqualTo(channels(alone));
    assertThat(2 * moves(tight)).isLessThan(moves(alone));
    assertThat(tight)
        .allMatch(
            result ->
                result.details().reassignmentBound().orElse(0) <= result.reassignments().orElse(0));
  }

  @Test
  void thousandsOfChannelsCanBeGivenUpAtOnce() {
    Instance series = instance(PAIR, Demand.of(10_000, 10_000), Demand.of(1, 1));
    List<StepResult> results = new Planner(Method.HEURISTIC).spare(0).timeLimit(1e6).solve(series);
    assertThat(results.get(1).solution().channels()).isEqualTo(2);
    assertThat(moves(results)).isZero();
  }

  @Test
  void constantDemandWithoutMovesCostsNoChannel() {
    Instance series = instance(Fixtures.GRID, Fixtures.ONES, Fixtures.ONES, Fixtures.ONES);
    assertThat(new Planner(Method.EXACT).backend(Fixtures.HIGHS).noReassignments().solve(series))
        .allMatch(result -> result.solution().channels() == 8 && result.solution().optimal());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void anyMethodThatIsStoppedAtOnceStillGivesCheckedPlans(Method method) {
    Instance series = randomSeries(new Random(5), 6, 4, 3);
    Supplier<Planner> stopped =
        () -> new Planner(method).backend(Fixtures.HIGHS).stopAt(Deadline.after(0));
    assertThat(stopped.get().spare(1).solve(series))
        .hasSize(4)
        .allMatch(result -> result.check().valid());
    assertThat(moves(stopped.get().noReassignments().solve(series))).isZero();
  }

  @Test
  void theThreeAimsExcludeEachOther() {
    assertThatThrownBy(() -> search().spare(1).channels(3).solve(instance(PAIR, Demand.of(1, 1))))
        .hasMessageContaining("exclude each other");
  }

  @Test
  void theDistributedMethodCountsAProbeForEachCallThatMeetsNobody() {
    Network apart = Network.ofGraph(3, (a, b) -> false);
    StepResult result =
        new Planner(Method.DISTRIBUTED).solve(instance(apart, Demand.of(2, 0, 3))).get(0);
    assertThat(result.solution().channels()).isEqualTo(3);
    assertThat(result.details().signalling().orElseThrow().messages()).isEqualTo(5);
    assertThat(result.details().signalling().orElseThrow().rounds()).isGreaterThanOrEqualTo(3);
  }
}
