package dca.method;

import static dca.method.ChannelAssignerContractTest.instance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dca.DynamicOracles;
import dca.Fixtures;
import dca.audit.PlanAudit;
import dca.audit.PlanAudit.Finding;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.PlanFile;
import dca.network.Network;
import dca.plan.BoundBasis;
import dca.plan.Plan;
import dca.plan.Shortfall;
import dca.time.Deadline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixedSpectrumTest {
  @TempDir Path folder;

  private static StepResult solve(Method method, Instance instance, int channels) {
    return new Planner(method)
        .backend(Fixtures.HIGHS)
        .iterations(2000)
        .channels(channels)
        .solve(instance)
        .get(0);
  }

  @Property(tries = 150, seed = "19")
  void theExactMethodServesWhatBruteForceDoesAndTheOthersBracketIt(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = DynamicOracles.network(random, 1 + random.nextInt(6));
    Demand demand = Fixtures.randomDemand(random, network.size(), 3);
    int channels = 1 + random.nextInt(5);
    int least = DynamicOracles.unserved(network, demand, channels);
    for (Method method :
        List.of(Method.EXACT, Method.SEARCH, Method.HEURISTIC, Method.DISTRIBUTED)) {
      StepResult result = solve(method, instance(network, demand), channels);
      Shortfall shortfall = result.details().shortfall().orElseThrow();
      assertThat(least).isBetween(shortfall.bound(), shortfall.unserved());
      assertThat(shortfall.optimal() || method != Method.EXACT).isTrue();
      assertThat(Fixtures.sound(network, demand, shortfall.proof())).isTrue();
      assertThat(result.solution().plan().highestChannel()).isLessThanOrEqualTo(channels);
    }
  }

  @Test
  void whereTheLpServesEverythingOurSearchProvesThatOneCallIsLeft() throws IOException {
    Instance graph = instance(Fixtures.mycielski(4), Demand.uniform(11, 1));
    StepResult result = solve(Method.EXACT, graph, 3);
    Shortfall shortfall = result.details().shortfall().orElseThrow();
    assertThat(List.of(shortfall.unserved(), shortfall.bound(), shortfall.basis()))
        .containsExactly(1, 1, BoundBasis.SEARCH);
    assertThat(
            audit(graph, PlanFile.write(graph, Method.EXACT, "highs", List.of(result))).finding())
        .isEqualTo(Finding.BEST_PARTIAL_PLAN);
  }

  @Test
  void aGapThatTheLpLeavesIsClosedOnTheSolversWordAndIsSaidToBe() throws IOException {
    // Each of two separate copies must leave one call, and our search proves only that one must.
    Network twice =
        Network.ofGraph(
            22, (a, b) -> a / 11 == b / 11 && Fixtures.mycielski(4).conflict(a % 11, b % 11));
    Instance graph = instance(twice, Demand.uniform(22, 1));
    StepResult result = solve(Method.EXACT, graph, 3);
    Shortfall shortfall = result.details().shortfall().orElseThrow();
    assertThat(List.of(shortfall.unserved(), shortfall.bound(), shortfall.basis()))
        .containsExactly(2, 2, BoundBasis.SOLVER);
    PlanAudit audit = audit(graph, PlanFile.write(graph, Method.EXACT, "highs", List.of(result)));
    assertThat(audit.finding()).isEqualTo(Finding.PARTIAL_PLAN);
    assertThat(audit.detail()).contains("claimed, not checked (it is a solver's word)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "unserved" *: *3      | "unserved": 0       | states 0 unserved calls
          "spectrum" *: *4      | "spectrum": 3       | outside the spectrum of 3
          "spectrum" *: *4      | "spectrum": 5       | makes it 'solver'
          "unservedBound" *: *3 | "unservedBound": 4  | above the plan's 3
          "unservedBound" *: *3 | "unservedBound": 2  | the status is optimal
          "unservedByCell" *: *\\[ | "unservedByCell": [9, | unservedByCell is not
          "weightedDemand" *: *7 | "weightedDemand": 8 | weights and cap give
          """)
  void aFalseStatementInAPartialPlanMakesItInvalid(String old, String altered, String fault)
      throws IOException {
    Instance pair = instance(Network.ofGraph(2, (a, b) -> true), Demand.of(3, 4));
    String text =
        PlanFile.write(pair, Method.EXACT, "highs", List.of(solve(Method.EXACT, pair, 4)));
    assertThat(audit(pair, text).finding()).isEqualTo(Finding.BEST_PARTIAL_PLAN);
    PlanAudit audit = audit(pair, text.replaceFirst(old, altered));
    assertThat(audit.finding()).isEqualTo(Finding.INVALID);
    assertThat(audit.faults()).anyMatch(each -> each.contains(fault));
  }

  @Test
  void anAssignerThatIgnoresTheSpectrumIsCaught() {
    Instance one = instance(Network.ofGraph(1, (a, b) -> false), Demand.of(2));
    Planner planner =
        Planner.of(request -> request.answer(Plan.ofAssignment(new int[][] {{1, 2}})));
    assertThatThrownBy(() -> planner.channels(1).solve(one))
        .hasMessageContaining("did not keep to 1");
    assertThatThrownBy(() -> solve(Method.CIP, one, 1)).hasMessageContaining("cip cannot keep");
  }

  private PlanFile read(Instance instance, String text) throws IOException {
    return PlanFile.read(Files.writeString(folder.resolve("plan.json"), text), instance);
  }

  private PlanAudit audit(Instance instance, String text) throws IOException {
    PlanFile file = read(instance, text);
    return PlanAudit.of(instance, file, file.steps().get(0), Deadline.never());
  }
}
