package dca.suite.regressions.targets;

import dca.suite.common.system.Progress;
import dca.suite.common.text.DataTable;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Measures the project's speed targets that are about whole solves, once each. */
public final class Targets {
  /** A target's name on the command line, what should hold, and the work that measures it. */
  record Target(String id, String goal, Supplier<Measured> measure) {}

  record Measured(String figures, boolean met) {}

  private Targets() {}

  /** Measures the targets whose ids match, one at a time. */
  public static DataTable measure(Pattern filter, String launcher) {
    List<Target> targets =
        Stream.concat(SolverTargets.all().stream(), HeuristicTargets.all(launcher).stream())
            .filter(target -> filter.matcher(target.id()).find())
            .toList();
    if (targets.isEmpty()) {
      throw new IllegalArgumentException("no target matches '" + filter + "'");
    }
    DataTable table = new DataTable("targets", "work", "target", "measured", "met");
    try (Progress progress = new Progress("Targets", targets.size())) {
      for (Target target : targets) {
        Measured measured = target.measure().get();
        table.add(target.id(), target.goal(), measured.figures(), measured.met());
        progress.step();
      }
    }
    return table;
  }
}
