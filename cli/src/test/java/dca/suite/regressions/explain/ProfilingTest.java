package dca.suite.regressions.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dca.suite.common.statistics.Interval;
import dca.suite.regressions.results.Change;
import dca.suite.regressions.results.Explanation;
import dca.suite.regressions.runner.Build;
import dca.suite.regressions.runner.Selection;
import dca.suite.regressions.runner.Workload;
import dca.time.Deadline;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ProfilingTest {
  /** Killing the forks and deleting their recordings takes a moment on a busy machine. */
  private static final double SECONDS_TO_STOP = 3;

  @ParameterizedTest
  @ValueSource(doubles = {0, 5})
  void profilingEndsAtItsDeadlineAndSaysSo(double seconds) {
    try (Build build = Build.ofSuite()) {
      Workload same =
          new Selection(Pattern.compile("Simulation"), Map.of(), List.of()).workloads(build).get(0);
      Change.Subject subject = new Change.Subject(same.key(), same.key(), "speed", false);
      Interval ratio = new Interval(1.5, 1.4, 1.6);
      Change alarm = new Change(subject, "", "", ratio, Change.Verdict.SLOWER, "", false, false);
      Deadline deadline = Deadline.after(seconds);
      Explanation found = Profiling.of(same, same, alarm, deadline).explanation();
      assertThat(deadline.elapsedSeconds()).isLessThan(seconds + SECONDS_TO_STOP);
      assertThat(found.causes()).isEmpty();
      assertThat(found.remark()).contains("the time for profiling ran out");
    }
  }
}
