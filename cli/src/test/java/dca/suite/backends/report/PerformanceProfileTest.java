package dca.suite.backends.report;

import static dca.suite.backends.report.PerformanceProfile.colourOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PerformanceProfileTest {
  @Test
  void aSolverKeepsItsColourWhateverItsRankAndWhicheverBackEndsRan() {
    List<String> many = List.of("mine", "cbc", "glpk", "highs");
    assertThat(many.stream().map(solver -> colourOf(solver, many))).doesNotHaveDuplicates();
    for (String solver : List.of("glpk", "cbc")) {
      assertThat(colourOf(solver, List.of("glpk", "scip", "cbc")))
          .isEqualTo(colourOf(solver, many));
    }
  }
}
