package dca.suite.reproduction.study;

import dca.audit.PlanAudit;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.AtomicFile;
import dca.io.InstanceReader;
import dca.io.PlanFile;
import dca.method.Method;
import dca.method.Planner;
import dca.method.StepResult;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.text.Text;
import dca.time.Deadline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The step with the largest C* − R*, as files that {@code dca check} proves with no solver: the
 * demand on the grid, the same demand on the graph of conflicts, and an optimal plan for each.
 *
 * @param layout the layout's place among the run's, from 0
 * @param cells that layout
 * @param step t
 * @param cumulative C*
 * @param pairwise R*
 */
public record Counterexample(int layout, Layout cells, int step, int cumulative, int pairwise) {
  /** Where its files go, within a run's folder. */
  public static final String FOLDER = "counterexample";

  /** The first step with the largest gap, of the layouts whose optima are proven. */
  public static Counterexample largestIn(Growth growth) {
    Series optimum = growth.optimum.get();
    Series pairwise = growth.reuseDistanceOptimum.get();
    List<Counterexample> all = new ArrayList<>();
    for (int layout = 0; layout < optimum.size(); layout++) {
      for (int t = 0; t < PaperLayouts.STEPS; t++) {
        all.add(
            new Counterexample(
                layout,
                optimum.layouts().get(layout),
                t,
                optimum.at(layout, t),
                pairwise.at(layout, t)));
      }
    }
    return Collections.max(all, Comparator.comparingInt(Counterexample::gap));
  }

  /** C* − R*: the channels that cumulative interference costs beyond pairwise conflicts. */
  public int gap() {
    return cumulative - pairwise;
  }

  /** Writes the four files, and confirms them as a user would. */
  public void save(Setting setting) {
    Demand demand = cells().demand(step + 1);
    saveSolved("grid.txt", grid(demand), cumulative, setting);
    saveSolved("conflicts.col", graph(demand), pairwise, setting);
  }

  /** Writes an instance as NAME.ENDING, and its plan as NAME-plan.json. */
  private static void saveSolved(String name, String text, int channels, Setting setting) {
    Path file = setting.folder().resolve(FOLDER).resolve(name);
    Path planFile = file.resolveSibling(name.replaceFirst("\\..*", "-plan.json"));
    AtomicFile.write(file, text);
    Instance instance = InstanceReader.read(file);
    Planner exact = new Planner(Method.EXACT).backend(setting.backend());
    List<StepResult> results = exact.solve(instance);
    AtomicFile.write(
        planFile, PlanFile.write(instance, Method.EXACT, exact.backendName(), results));
    PlanFile stored = PlanFile.read(planFile, instance);
    PlanFile.Step only = stored.steps().get(0);
    PlanAudit audit = PlanAudit.of(instance, stored, only, Deadline.never());
    if (!audit.provesFewestChannels() || only.channels() != channels) {
      throw new IllegalStateException(
          planFile + " should prove " + channels + ": " + audit.detail());
    }
  }

  private static String grid(Demand demand) {
    StringBuilder text = new StringBuilder();
    for (int cell = 0; cell < demand.size(); cell++) {
      text.append(Text.format("%2d", demand.at(cell)))
          .append((cell + 1) % PaperLayouts.SIDE == 0 ? "\n" : " ");
    }
    return text.toString();
  }

  private static String graph(Demand demand) {
    List<String> edges = new ArrayList<>();
    StringBuilder demands = new StringBuilder();
    for (int cell = 0; cell < demand.size(); cell++) {
      demands.append(Text.format("n %d %d\n", cell + 1, demand.at(cell)));
      for (int other = cell + 1; other < demand.size(); other++) {
        if (PaperGrid.GRID.conflict(cell, other)) {
          edges.add(Text.format("e %d %d\n", cell + 1, other + 1));
        }
      }
    }
    return "c The cells of grid.txt, row by row. An edge joins two within the reuse distance.\n"
        + Text.format("p edge %d %d\n", demand.size(), edges.size())
        + String.join("", edges)
        + demands;
  }
}
