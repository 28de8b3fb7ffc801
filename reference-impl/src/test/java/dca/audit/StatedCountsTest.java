package dca.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dca.audit.PlanAudit.Finding;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.AtomicFile;
import dca.io.PlanFile;
import dca.network.CellMap;
import dca.network.Network;
import dca.plan.Plan;
import dca.time.Deadline;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each count that a plan file can state, true and just false, on two cells that conflict. */
class StatedCountsTest {
  private static final Instance PAIR =
      new Instance(
          "pair",
          Network.ofGraph(2, (a, b) -> true),
          List.of(Demand.of(2, 1), Demand.of(2, 1), Demand.of(2, 1)),
          CellMap.named(List.of("p", "q"), List.of()));

  /** It proves 3 channels: a weight of 6 under a cap of 2. */
  private static final String PROOF = "'cap':2,'weights':[2,2],'weightedDemand':6";

  /** It proves 2 channels by its weights, and 3 by its search. */
  private static final String SEARCHED =
      "'bound':2,'searchedBound':3,'cap':1,'weights':[1,0],'weightedDemand':2,'search':{'bound':3,'patternsLeft':[1],'weightings':[{'cap':1,'weights':[1,0],'weightedDemand':2}]}";

  @TempDir Path folder;

  private PlanFile file(String steps) {
    String text = "{'formatVersion':1,'steps':[" + steps + "]}";
    AtomicFile.write(
        folder.resolve("plan.json"),
        text.replace("PROOF", PROOF).replace("SEARCHED", SEARCHED).replace('\'', '"'));
    return PlanFile.read(folder.resolve("plan.json"), PAIR);
  }

  private PlanAudit auditLast(String steps) {
    PlanFile file = file(steps);
    return PlanAudit.of(PAIR, file, file.steps().get(file.steps().size() - 1), Deadline.never());
  }

  private static void assertSays(PlanAudit audit, Finding finding, String words) {
    assertThat(audit.finding()).isEqualTo(finding);
    assertThat(audit.detail() + " " + audit.faults()).contains(words);
    assertThat(audit.provesFewestChannels()).isEqualTo(finding == Finding.OPTIMALITY_CERTIFIED);
    assertThat(audit.provesMostServed())
        .isEqualTo(finding != Finding.INVALID && finding != Finding.PARTIAL_PLAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'channels':3 | VALID_PLAN | valid plan only (it carries no certificate)
          'channels':2 | INVALID | states 2 channels, but the assignment uses 3
          'channels':4 | INVALID | states 4 channels
          'lowerBound':3,'status':'optimal' | VALID_PLAN | the bound of 3 is claimed
          'lowerBound':4 | INVALID | above the plan's 3
          'lowerBound':2,'status':'optimal' | INVALID | the lower bound is only 2
          'lowerBound':3,'certificate':{'bound':3,PROOF} | OPTIMALITY_CERTIFIED | optimality certified
          'lowerBound':2,'certificate':{'bound':2,PROOF} | INVALID | its weights and cap give 3
          'lowerBound':2,'certificate':{'bound':3,PROOF} | INVALID | its proof is for 3
          'lowerBound':3,'certificate':{'bound':3,'cap':2,'weights':[2,1],'weightedDemand':5} | OPTIMALITY_CERTIFIED | certified
          'lowerBound':2,'certificate':{'bound':2,'cap':2,'weights':[1,2],'weightedDemand':4} | BOUND_CERTIFIED | bound 2 certified []
          'lowerBound':3,'certificate':{'bound':3,'cap':2,'weights':[1,2],'weightedDemand':4} | INVALID | give 2
          'lowerBound':3,'boundBasis':'search','certificate':{'bound':3,PROOF} | INVALID | makes it 'certificate'
          'lowerBound':3,'boundBasis':'search','certificate':{SEARCHED} | OPTIMALITY_CERTIFIED | certified
          'lowerBound':3,'certificate':{'bound':3,PROOF,'search':{'bound':3,'patternsLeft':[],'weightings':[]}} | INVALID | must be above
          'lowerBound':3,'certificate':{'bound':3,PROOF,'search':{'bound':4,'patternsLeft':[],'weightings':[]}} | INVALID | at most the lower bound 3
          'reassignments':1 | INVALID | the assignments make 0
          'rounds':-1 | INVALID | no count
          'messages':0.5 | INVALID | no count
          """)
  void aWholePlan(String keys, Finding finding, String words) {
    assertSays(auditLast("{'assignment':[[1,2],[3]]," + keys + "}"), finding, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [[1,2],[3]] | 'spectrum':3,'unserved':0 | VALID_PLAN | serves all demand
          [[1,2],[3]] | 'spectrum':2,'unserved':0 | INVALID | channel 3 is outside
          [[1,2,3],[]] | 'spectrum':3,'unserved':0 | INVALID | the assignment leaves 1
          [[1],[1]] | 'spectrum':1,'unserved':1 | INVALID | under the threshold
          [[1],[]] | 'spectrum':1,'unserved':2,'unservedByCell':[1,1] | PARTIAL_PLAN | no bound certified []
          [[1],[]] | 'spectrum':1,'unserved':2,'unservedByCell':[2,0] | INVALID | unservedByCell
          [[1],[]] | 'spectrum':1,'unserved':2,'unservedBound':3 | INVALID | above the plan's 2
          [[1],[]] | 'spectrum':1,'unserved':2,'unservedBound':1,'status':'optimal' | INVALID | is only 1
          [[1],[]] | 'spectrum':1,'unserved':2,'unservedBound':2,'status':'optimal' | PARTIAL_PLAN | the bound of 2 is claimed
          [[1],[]] | 'spectrum':1,'unserved':2,'unservedBound':2,'boundBasis':'certificate','certificate':{'bound':3,PROOF} | BEST_PARTIAL_PLAN | the fewest
          [[],[]] | 'spectrum':1,'unserved':3,'unservedBound':2,'certificate':{'bound':3,PROOF} | PARTIAL_PLAN | at least 2 certified []
          [[],[]] | 'spectrum':1,'unserved':3,'unservedBound':3,'boundBasis':'certificate','certificate':{'bound':3,PROOF} | INVALID | makes it 'solver'
          [[1],[2]] | 'spectrum':3,'unserved':1,'certificate':{'bound':3,PROOF} | PARTIAL_PLAN | no bound certified
          [[1],[2]] | 'spectrum':3,'unserved':1,'unservedBound':1,'boundBasis':'search','certificate':{'bound':3,PROOF} | INVALID | makes it 'solver'
          [[1],[2]] | 'spectrum':2,'unserved':1,'unservedBound':1,'boundBasis':'search','certificate':{SEARCHED} | BEST_PARTIAL_PLAN | the fewest
          [[1],[]] | 'spectrum':2,'unserved':2,'unservedBound':1,'certificate':{SEARCHED} | PARTIAL_PLAN | at least 1 certified
          [[1],[2]] | 'spectrum':2,'unserved':1,'certificate':{'bound':3,'searchedBound':4,PROOF} | INVALID | searchedBound is 4
          [[1],[2]] | 'spectrum':2,'unserved':1,'certificate':{'bound':3,'searchedBound':2,PROOF,'search':{'bound':2,'patternsLeft':[],'weightings':[]}} | INVALID | searchedBound is 2
          """)
  void aPlanOnAFixedSpectrum(String assignment, String keys, Finding finding, String words) {
    assertSays(auditLast("{'assignment':" + assignment + "," + keys + "}"), finding, words);
  }

  /** Cell p gives up 1 and takes 4 and 5, and q goes from 3 to 1: two calls move. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'reassignments':2,'reassignmentsBound':2 | VALID_PLAN | valid
          'reassignments':'a few' | VALID_PLAN | valid
          'reassignments':1 | INVALID | states 1 reassignments, but the assignments make 2
          'reassignments':'3' | INVALID | states 3 reassignments
          'reassignmentsBound':3 | INVALID | the bound of 3 is above the plan's 2 reassignments
          'step':2,'reassignments':7 | VALID_PLAN | valid
          'step':2,'reassignments':7,'reassignmentsBound':8 | INVALID | the bound of 8
          """)
  void aStepThatFollowsAnother(String keys, Finding finding, String words) {
    assertSays(
        auditLast("{'assignment':[[1,2],[3]]},{'assignment':[[2,4,5],[1]]," + keys + "}"),
        finding,
        words);
  }

  @Test
  void theCountsThatNoAuditCanConfirmAreNamed() {
    String plan = "{'assignment':[[1,2],[3]],'reassignments':0,";
    PlanFile whole =
        file(plan + "'reassignmentsBound':0}," + plan + "'rounds':4,'reassignmentsBound':1}");
    assertThat(PlanAudit.uncheckable(whole, whole.steps().get(0))).isEmpty();
    assertThat(PlanAudit.uncheckable(whole, whole.steps().get(1)))
        .containsExactly("reassignmentsBound", "rounds");
    PlanFile part = file(plan + "'step':2}");
    assertThat(PlanAudit.uncheckable(part, part.steps().get(0))).containsExactly("reassignments");
  }

  @Test
  void aCallThatEndsOrBeginsDoesNotMove() {
    Plan two = Plan.ofAssignment(new int[][] {{1, 2}});
    Plan one = Plan.ofAssignment(new int[][] {{3}});
    assertThat(Recount.reassignments(two, one)).isEqualTo(1);
    assertThat(Recount.reassignments(one, two)).isEqualTo(1);
  }
}
