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
        .put("conclusive", trend.conclusive())
        .put("conclusion", new TrendText(trend).conclusion())
        .put("threshold", trend.threshold())
        .put("warnings", trend.history().warnings())
        .put("runs", trend.history().runs().stream().map(TrendJson::run).toList())
        .put("steps", shifts(trend, false))
        .put("spikes", shifts(trend, true))
        .put("notJudged", trend.untold().stream().map(TrendJson::untold).toList())
        .put("failed", absences(trend, true))
        .put("vanished", absences(trend, false))
        .toString();
  }

  private static Json run(StoredRun run) {
    return new Json().put("name", run.name()).put("benchmarks", run.results().benchmarks().size());
  }

  private static List<Json> shifts(Trend trend, boolean spikes) {
    return trend.shifts().stream()
        .filter(shift -> (shift.evidence() == Shift.Evidence.SPIKE) == spikes)
        .map(
            shift ->
                new Json()
                    .put("benchmark", shift.after().key())
                    .put("metric", Text.words(shift.after().kind()))
                    .put("verdict", shift.direction())
                    .put("suspected", shift.evidence() != Shift.Evidence.PROVEN)
                    .put("run", shift.after().run().name())
                    .put("against", shift.before().run().name())
                    .put("old", shift.before().shown())
                    .put("new", shift.after().shown())
                    .put("ratio", shift.ratio())
                    .put("levelRatio", shift.levelRatio())
                    .put("warnings", shift.warnings()))
        .toList();
  }

  private static Json untold(Course course) {
    return new Json()
        .put("benchmark", course.series().key())
        .put("metric", Text.words(course.series().kind()))
        .put("reason", Text.words(course.doubt().orElseThrow()))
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
