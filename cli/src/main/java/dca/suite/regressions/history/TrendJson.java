package dca.suite.regressions.history;

import dca.io.Json;
import dca.suite.common.text.Text;
import java.util.List;

/** A {@link Trend} for programs. docs/history.md lists the fields. */
public final class TrendJson {
  private static final int VERSION = 1;

  private TrendJson() {}

  /** The whole document. */
  public static String of(Trend trend) {
    return Json.versioned(VERSION)
        .put("regression", trend.regressed())
        .put("conclusion", new TrendText(trend).conclusion())
        .put("threshold", trend.threshold())
        .put("warnings", trend.history().warnings())
        .put("runs", trend.history().runs().stream().map(TrendJson::run).toList())
        .put("steps", steps(trend, false))
        .put("spikes", steps(trend, true))
        .put("notJudged", trend.untold().stream().map(TrendJson::untold).toList())
        .put("failed", absences(trend, true))
        .put("vanished", absences(trend, false))
        .toString();
  }

  private static Json run(StoredRun run) {
    return new Json().put("name", run.name()).put("benchmarks", run.results().benchmarks().size());
  }

  private static List<Json> steps(Trend trend, boolean spikes) {
    return trend.steps().stream()
        .filter(step -> (step.evidence() == Step.Evidence.SPIKE) == spikes)
        .map(
            step ->
                new Json()
                    .put("benchmark", step.after().key())
                    .put("metric", Text.words(step.after().kind()))
                    .put("verdict", step.direction())
                    .put("suspected", step.evidence() != Step.Evidence.PROVEN)
                    .put("run", step.after().run().name())
                    .put("against", step.before().run().name())
                    .put("old", step.before().shown())
                    .put("new", step.after().shown())
                    .put("ratio", step.ratio())
                    .put("levelRatio", step.levelRatio())
                    .put("warnings", step.warnings()))
        .toList();
  }

  private static Json untold(Course course) {
    return new Json()
        .put("benchmark", course.series().key())
        .put("metric", Text.words(course.series().kind()))
        .put("reason", Text.words(course.limitation()))
        .put("leastProvable", course.provable())
        .put("leastSuspected", course.suspectable());
  }

  private static List<Json> absences(Trend trend, boolean failed) {
    return trend.absences().stream()
        .filter(absence -> absence.failed() == failed)
        .map(
            absence ->
                new Json()
                    .put("benchmark", absence.benchmark())
                    .put(failed ? "run" : "lastSeen", absence.run().name())
                    .put("detail", absence.detail()))
        .toList();
  }
}
