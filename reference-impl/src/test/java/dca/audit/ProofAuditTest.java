package dca.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dca.Fixtures;
import dca.audit.PlanAudit.Finding;
import dca.demand.Instance;
import dca.io.AtomicFile;
import dca.io.InputException;
import dca.io.PlanFile;
import dca.method.Method;
import dca.method.Planner;
import dca.network.Radio;
import dca.paper.PaperLayouts;
import dca.time.Deadline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stored proofs: a search that the audit repeats, and the threshold that a file states. */
class ProofAuditTest {
  private static final Instance AT_B2 = layoutA(Radio.PAPER);
  private static final Instance AT_B3 = layoutA(Radio.PAPER.withThreshold(Radio.B3));

  /** Its LP bound is 11, and its optimum 12. */
  private static final ObjectNode SEARCHED = solved(AT_B2, 5);

  private static final String STEP = "/steps/0";
  private static final String CERTIFICATE = STEP + "/certificate";
  private static final String SEARCH = CERTIFICATE + "/search";

  @TempDir Path folder;

  private static Instance layoutA(Radio radio) {
    return PaperLayouts.first(1).get(0).instance("a", 10, radio);
  }

  private static ObjectNode solved(Instance instance, int step) {
    Planner planner = new Planner(Method.EXACT).backend(Fixtures.HIGHS);
    String text =
        PlanFile.write(
            instance, Method.EXACT, "highs", planner.solve(instance, step, step, result -> {}));
    try {
      return (ObjectNode) new ObjectMapper().readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private PlanAudit audit(Instance instance, ObjectNode plan, Consumer<ObjectNode> change) {
    return audit(instance, plan, change, Deadline.never());
  }

  private PlanAudit audit(
      Instance instance, ObjectNode plan, Consumer<ObjectNode> change, Deadline deadline) {
    ObjectNode changed = plan.deepCopy();
    change.accept(changed);
    AtomicFile.write(folder.resolve("plan.json"), changed.toString());
    PlanFile file = PlanFile.read(folder.resolve("plan.json"), instance);
    return PlanAudit.of(instance, file, file.steps().get(0), deadline);
  }

  @Test
  void theAuditRepeatsASearchAndCertifiesTheOptimum() {
    assertThat(SEARCHED.at(STEP + "/boundBasis").asText()).isEqualTo("search");
    assertThat(audit(AT_B2, SEARCHED, plan -> {}).finding())
        .isEqualTo(Finding.OPTIMALITY_CERTIFIED);
  }

  @Test
  void aSolveIsAuditedWithNoFileAndAPlanAboveItsBoundIsNotProven() {
    PlanAudit exact = audit(new Planner(Method.EXACT).backend(Fixtures.HIGHS));
    assertThat(exact.provesFewestChannels()).isTrue();
    PlanAudit heuristic = audit(new Planner(Method.HEURISTIC));
    assertThat(heuristic.finding()).isEqualTo(Finding.BOUND_CERTIFIED);
    assertThat(heuristic.provesFewestChannels()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"3, false", "20, true"})
  void onAFixedSpectrumOnlyTheMostServedCanBeProven(int channels, boolean servesAll) {
    PlanAudit audit = audit(new Planner(Method.HEURISTIC).channels(channels));
    assertThat(audit.faults()).isEmpty();
    assertThat(audit.provesMostServed()).isEqualTo(servesAll);
    assertThat(audit.provesFewestChannels()).isFalse();
  }

  private static PlanAudit audit(Planner planner) {
    PlanFile stated = PlanFile.of(AT_B2, planner.solve(AT_B2, 0, 0, result -> {}));
    return PlanAudit.of(AT_B2, stated, stated.steps().get(0), Deadline.never());
  }

  private static void collectNumbers(JsonNode node, JsonPointer place, List<JsonPointer> found) {
    if (node.isNumber()) {
      found.add(place);
    }
    node.properties()
        .forEach(
            field -> collectNumbers(field.getValue(), place.appendProperty(field.getKey()), found));
    for (int index = 0; node.isArray() && index < node.size(); index++) {
      collectNumbers(node.get(index), place.appendIndex(index), found);
    }
  }

  private static void add(ObjectNode plan, JsonPointer place, int change) {
    LongNode value = LongNode.valueOf(plan.at(place).asLong() + change);
    if (plan.at(place.head()) instanceof ArrayNode list) {
      list.set(place.last().getMatchingIndex(), value);
    } else {
      plan.withObject(place.head()).set(place.last().getMatchingProperty(), value);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void aChangeToAnyNumberOfTheProofFailsIt(int change) {
    List<JsonPointer> places = new ArrayList<>();
    collectNumbers(SEARCHED.at(CERTIFICATE), JsonPointer.compile(CERTIFICATE), places);
    assertThat(places).hasSizeGreaterThan(2 * 49);
    if (change > 0) {
      // Outside a search, a cap that is higher than it need be is still a true cap.
      places.remove(JsonPointer.compile(CERTIFICATE + "/cap"));
    }
    for (JsonPointer place : places) {
      assertThat(audit(AT_B2, SEARCHED, plan -> add(plan, place, change)).finding())
          .as(place.toString())
          .isEqualTo(Finding.INVALID);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/weightings", "/patternsLeft", "/weightings/0/weights"})
  void aListOfTheSearchThatLosesAnEntryFailsIt(String list) {
    assertThat(audit(AT_B2, SEARCHED, plan -> plan.withArray(SEARCH + list).remove(0)).finding())
        .isEqualTo(Finding.INVALID);
  }

  @ParameterizedTest
  @ValueSource(strings = {"certificate", "solver"})
  void aBasisThatIsNotTheProofsFailsIt(String basis) {
    assertThat(
            audit(AT_B2, SEARCHED, plan -> plan.withObject(STEP).put("boundBasis", basis)).faults())
        .containsExactly(
            "boundBasis is '" + basis + "', but what the file holds makes it 'search'");
  }

  @Test
  void aBoundWithoutItsSearchIsClaimedNotChecked() {
    Consumer<ObjectNode> cut = plan -> plan.withObject(CERTIFICATE).remove("search");
    assertThat(audit(AT_B2, SEARCHED, cut).finding()).isEqualTo(Finding.INVALID);
    PlanAudit onTrust =
        audit(
            AT_B2,
            SEARCHED,
            cut.andThen(plan -> plan.withObject(STEP).put("boundBasis", "solver")));
    assertThat(onTrust.finding()).isEqualTo(Finding.BOUND_CERTIFIED);
    assertThat(onTrust.detail())
        .isEqualTo(
            "bound 11 certified; the bound of 12 is claimed, not checked (it is a solver's word)");
  }

  @Test
  void aProofThatCannotBeCheckedInTimeIsClaimedNotChecked() {
    PlanAudit audit = audit(AT_B2, SEARCHED, plan -> {}, Deadline.after(0));
    assertThat(audit.finding()).isEqualTo(Finding.VALID_PLAN);
    assertThat(audit.detail()).contains("the bound of 12 is claimed, not checked", "time limit");
  }

  @Test
  void aProofForAStricterThresholdIsCheckedThereAndProvesNothingHere() {
    ObjectNode strict = solved(AT_B3, 0);
    PlanAudit honest = audit(AT_B2, strict, plan -> {});
    assertThat(honest.finding()).isEqualTo(Finding.VALID_PLAN);
    assertThat(honest.detail()).contains("claimed, not checked", "stricter threshold 125000");
    assertThat(audit(AT_B2, strict, plan -> plan.put("threshold", 30_000)).finding())
        .isEqualTo(Finding.INVALID);
  }

  @Test
  void aProofThatIsFalseAtTheLooserThresholdItStatesFails() {
    assertThat(audit(AT_B3, solved(AT_B3, 0), plan -> plan.put("threshold", 27_234)).finding())
        .isEqualTo(Finding.INVALID);
  }

  /** At so strict a threshold nothing shares a channel, and any cap of 1 is true. */
  @Test
  void aThresholdAtWhichThePlanItselfFailsExcusesNoProof() {
    ObjectNode strict = solved(AT_B3, 0);
    assertThat(audit(AT_B2, strict, plan -> plan.put("threshold", 1e12)).faults())
        .isNotEmpty()
        .allMatch(fault -> fault.startsWith("at the file's threshold of 1000000000000, cell"));
  }

  @Test
  void aThresholdThatIsNotPositiveIsRefusedByItsPlace() {
    assertThatThrownBy(() -> audit(AT_B2, SEARCHED, plan -> plan.put("threshold", -1)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("plan.json", "threshold");
  }
}
