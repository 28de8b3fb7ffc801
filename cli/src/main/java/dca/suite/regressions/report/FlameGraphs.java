package dca.suite.regressions.report;

import dca.suite.common.page.Page;
import dca.suite.common.text.Text;
import dca.suite.regressions.explain.CallTree;
import dca.suite.regressions.explain.Frames;
import dca.suite.regressions.explain.Profiling;
import dca.suite.regressions.results.Change;
import dca.suite.regressions.results.Explanation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The page of {@code bench --explain}: for each slower benchmark, its causes and a flame graph. */
public final class FlameGraphs {
  /** A frame under this share of the whole is a few pixels wide, and rests on a few samples. */
  private static final double LEAST_SHARE = 0.004;

  /** Deeper calls are left to their caller's box. Only recursion goes so deep. */
  private static final int MOST_DEPTH = 60;

  /**
   * A frame has its full colour when it changed by as much as the whole benchmark did, or by this
   * share of the whole if that is more. Noise then stays pale.
   */
  private static final double LEAST_FULL_COLOUR = 0.05;

  private final Explanation explanation;
  private final double whole;
  private final double fullColour;
  private final List<Map<String, ?>> boxes = new ArrayList<>();
  private int rows;

  private FlameGraphs(Explanation explanation, CallTree root) {
    this.explanation = explanation;
    whole = root.after();
    fullColour = Math.max(root.after() - root.before(), LEAST_FULL_COLOUR * whole);
    add(root, 0, 0);
  }

  /** Writes the page. */
  public static void write(Map<Change, Profiling.Result> results, Path file) {
    Page page = new Page("Why it is slower");
    page.text(
        results.isEmpty()
            ? "No benchmark was found to take more time or bytes, so none was profiled."
            : "In a differential flame graph, each box is a method, under the one that called it."
                + " Its width is its cost in the new build, with all that it calls. Orange costs"
                + " more than in the old build, and blue less. Follow the orange down to where it"
                + " ends. Point at a box for its full name and its figures. Code that only the old"
                + " build runs has no box.");
    results.forEach(
        (change, result) -> {
          Explanation explanation = result.explanation();
          page.heading(change.title());
          if (!explanation.causes().isEmpty()) {
            page.table(explanation.table());
          }
          page.text(explanation.remark());
          Optional<CallTree> root = result.calls().filter(tree -> tree.after() > 0);
          if (root.isPresent()) {
            FlameGraphs graph = new FlameGraphs(explanation, root.get());
            page.part(
                FlameGraphs.class, "flames", Map.of("rows", graph.rows, "boxes", graph.boxes));
          }
        });
    page.save(file);
  }

  private void add(CallTree tree, double left, int depth) {
    double growth = tree.after() - tree.before();
    double strength = Math.min(1, Math.abs(growth) / fullColour);
    rows = Math.max(rows, depth + 1);
    boxes.add(
        Map.of(
            "row", depth,
            "left", Text.format("%.3f", 100 * left / whole),
            "width", Text.format("%.3f", 100 * tree.after() / whole),
            "hue", growth > 0 ? "grew" : "shrank",
            "strength", Text.format("%.2f", strength),
            "name", Frames.shortName(tree.frame()),
            "frame", tree.frame(),
            "before", explanation.show(tree.before()),
            "after", explanation.show(tree.after())));
    double next = left;
    for (CallTree callee : tree.callees()) {
      if (callee.after() >= LEAST_SHARE * whole && depth < MOST_DEPTH) {
        add(callee, next, depth + 1);
        next += callee.after();
      }
    }
  }
}
