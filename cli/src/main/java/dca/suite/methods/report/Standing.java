package dca.suite.methods.report;

import dca.method.Attempt;
import dca.method.Method;
import dca.method.Score;
import dca.suite.methods.run.Contender;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that was measured of one method.
 *
 * @param contender the method
 * @param asked whether the user named it. The heuristic and the optimum are always there.
 * @param score its plans for the instances
 * @param runs its plans for the runs of the blocking simulation, if there was one
 */
public record Standing(Contender contender, boolean asked, Score score, List<Attempt> runs) {
  /** What people see. */
  public String name() {
    return contender.name();
  }

  /** Its name in a chart. */
  String legend() {
    return contender.is(Method.HEURISTIC)
        ? "the paper's heuristic (H)"
        : contender.is(Method.EXACT) ? "our exact method (C*)" : name();
  }

  List<Attempt> failures() {
    return Stream.concat(score.rows().stream().map(Score.Row::attempt), runs.stream())
        .filter(attempt -> !attempt.finished())
        .toList();
  }

  /** Whether any of its plans failed the checker. */
  boolean invalid() {
    return failures().stream().anyMatch(attempt -> attempt.failure().orElseThrow().invalid());
  }

  /** Whether it has plans, and all are valid. No figure is shown of a method that is not ranked. */
  public boolean ranked() {
    return !invalid() && score.finished() > 0;
  }

  /** Whether it has fewer instances with no plan than another, or as many and fewer channels. */
  boolean isAheadOf(Standing other) {
    return score.finished() != other.score.finished()
        ? score.finished() > other.score.finished()
        : score.excess().share() < other.score.excess().share();
  }
}
