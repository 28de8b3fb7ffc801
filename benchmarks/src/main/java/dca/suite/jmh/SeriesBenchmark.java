package dca.suite.jmh;

import dca.demand.Demand;
import dca.method.search.FewMoves;
import dca.method.search.LocalSearch;
import dca.method.search.MostServed;
import dca.method.search.NoMoves;
import dca.method.search.Spectrum;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.plan.Relabelling;
import dca.suite.common.inputs.PaperGrid;
import dca.time.Deadline;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/**
 * What do the planners for a series and for a fixed spectrum cost on layout a? The quality counter
 * holds what each minimises: reassignments, channels or unserved calls.
 */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class SeriesBenchmark extends Harness {
  /** Far less than the command line allows, so that an operation takes a fraction of a second. */
  private static final int STEPS = 20_000;

  private static final int PLACEMENTS_PER_CALL = 1500;

  private final List<Demand> series = PaperLayouts.first(1).get(0).linearGrowth(PaperLayouts.STEPS);
  private final List<Plan> alone =
      series.stream()
          .map(new TunedHeuristic(PaperGrid.GRID, Policy.MEDIAN)::plan)
          .map(start -> new LocalSearch(PaperGrid.GRID, start, 0).run(STEPS, 1, Deadline.never()))
          .toList();

  /** Moves few calls at each step, within the channels of that step's local search. */
  @Benchmark
  public void fewMoves(Quality quality) {
    Plan plan = alone.get(0);
    int moves = 0;
    for (int step = 1; step < series.size(); step++) {
      Plan known = alone.get(step);
      Plan next =
          new FewMoves(
                  PaperGrid.GRID,
                  plan,
                  series.get(step),
                  known,
                  known.channels(),
                  0,
                  Deadline.never())
              .run(STEPS)
              .plan();
      moves += Relabelling.reassignments(plan, next);
      plan = next;
    }
    quality.report(moves);
  }

  /** Plans the whole series so that no call moves. */
  @Benchmark
  public void noMoves(Quality quality) {
    quality.report(
        NoMoves.plan(PaperGrid.GRID, series, alone, PLACEMENTS_PER_CALL, 0, Deadline.never())
            .stream()
            .mapToInt(Plan::channels)
            .sum());
  }

  /** Serves the most calls of the last step, on three channels fewer than its plan has. */
  @Benchmark
  public void mostServed(Quality quality) {
    int last = series.size() - 1;
    Spectrum spectrum = new Spectrum(PaperGrid.GRID, alone.get(last).channels() - 3);
    quality.report(
        MostServed.improve(
            spectrum, series.get(last), STEPS, 0, new SplittableRandom(0), Deadline.never()));
  }
}
