package dca.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The bookkeeping of plans and bounds. Nothing here checks a proof, so the proofs are made up. */
class SolutionTest {
  private static final Solution START = Solution.of(plan(9), certificate(3));

  private static Plan plan(int channels) {
    return Plan.ofPatterns(1, Collections.nCopies(channels, new int[] {0}));
  }

  private static Certificate certificate(int bound) {
    return new Certificate(List.of(1L), 1, bound);
  }

  private static SearchProof search(int bound) {
    return new SearchProof(bound, List.of(certificate(3)), List.of(1));
  }

  @Test
  void theBasisIsTheMostCheckableThingThatReachesTheBound() {
    Solution stated = START.provenAtLeast(5);
    assertThat(START.bound().basis()).isEqualTo(BoundBasis.CERTIFICATE);
    assertThat(stated.bound().basis()).isEqualTo(BoundBasis.SOLVER);
    assertThat(stated.improvedBy(search(4)).bound().basis()).isEqualTo(BoundBasis.SOLVER);
    assertThat(stated.improvedBy(search(5)).bound().basis()).isEqualTo(BoundBasis.SEARCH);
    assertThat(stated.improvedBy(search(5)).improvedBy(certificate(5)).bound())
        .isEqualTo(LowerBound.of(certificate(5)));
  }

  @Test
  void aPlanUnderASolversBoundLeavesOnlyWhatIsProvenAndEndsTheTrustInThatSolver() {
    Solution refuted = START.improvedBy(search(4)).provenAtLeast(7).improvedBy(plan(6));
    assertThat(refuted.solverRefuted()).isTrue();
    assertThat(refuted.channels()).isEqualTo(6);
    assertThat(refuted.lowerBound()).isEqualTo(4);
    assertThat(refuted.provenAtLeast(6)).isEqualTo(refuted);
  }

  @Test
  void aPlanUnderOurOwnProofIsAnInternalFault() {
    assertThatThrownBy(() -> START.improvedBy(plan(2))).isInstanceOf(IllegalStateException.class);
  }
}
