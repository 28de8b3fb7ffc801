package dca.suite.jmh;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.method.HeuristicAssigner;
import dca.method.Method;
import dca.method.Planner;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import dca.network.internal.Beam;
import dca.network.internal.Station;
import dca.network.internal.Stations;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.suite.common.inputs.PaperGrid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * What does a plan cost through the doors that users take? The first two benchmarks have the inputs
 * and the unit of {@link HeuristicBenchmark}: expect them within two and five times its tuned
 * version. The others make a search's first plan, checked, on networks that are no grids.
 */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class PlannerBenchmark extends Harness {
  /** The heuristic on the paper's grid. */
  @State(Scope.Thread)
  public static class Doors {
    private final List<Demand> steps = Inputs.growthSteps(HeuristicBenchmark.LAYOUTS);
    private final CellMap map = CellMap.grid(PaperLayouts.SIDE, PaperLayouts.SIDE, false);
    private final PerUnit assigner = PerUnit.of(new HeuristicAssigner(Policy.MEDIAN), steps);
    private final PerUnit planner =
        new PerUnit(
            steps,
            input ->
                channels(
                    new Planner(Method.HEURISTIC),
                    new Instance("", PaperGrid.GRID, List.of(input.demand()), map)));
  }

  /** A network in which each cell needs one channel. */
  @State(Scope.Thread)
  public static class Scattered {
    private static final int VERTICES = 2000;
    private static final double DENSITY = 0.01;

    /** With three sectors each, enough for the search that looks only at near cells. */
    private static final int MASTS = 400;

    @Param({"graph", "sectors"})
    public String network = "graph";

    private Network drawn;

    /** Draws the network. */
    @Setup
    public void prepare() {
      Random random = new Random(PaperLayouts.SEED);
      drawn = network.equals("graph") ? graph(random) : sectors(random);
    }

    /** It has the same gains each time, and none of the lists that a network keeps. */
    private Instance fresh() {
      return new Instance(
          "",
          drawn.withThreshold(drawn.threshold()),
          List.of(Demand.uniform(drawn.size(), 1)),
          CellMap.numbered(drawn.size()));
    }

    private static Network graph(Random random) {
      BitSet joined = new BitSet();
      random
          .ints((long) (DENSITY * VERTICES * VERTICES / 2), 0, VERTICES * VERTICES)
          .forEach(joined::set);
      return Network.ofGraph(
          VERTICES, (a, b) -> joined.get(a * VERTICES + b) || joined.get(b * VERTICES + a));
    }

    /** A mast for each unit of area, with cells that reach half a unit, at 12 dB. */
    private static Network sectors(Random random) {
      List<Station> stations = new ArrayList<>();
      for (int mast = 0; mast < MASTS; mast++) {
        Point at =
            new Point(
                Math.sqrt(MASTS) * random.nextDouble(), Math.sqrt(MASTS) * random.nextDouble(), 0);
        for (int azimuth = random.nextInt(120); azimuth < 360; azimuth += 120) {
          stations.add(
              Station.cell(
                  new Site(at, 1, Radio.PAPER.pathLossExponent()),
                  new Beam(azimuth, Beam.USUAL_WIDTH),
                  0.5,
                  mast,
                  at));
        }
      }
      return Network.of(new Stations(stations, 0), Radio.ofDecibels(12));
    }
  }

  private static int channels(Planner planner, Instance instance) {
    return planner.solve(instance).get(0).solution().channels();
  }

  /** One unit of demand, by {@link ChannelAssigner#assign}. */
  @Benchmark
  public int assigner(Doors doors, Quality quality) {
    return doors.assigner.next(quality);
  }

  /** One unit of demand, by a new {@link Planner}, which checks the plan too. */
  @Benchmark
  public int planner(Doors doors, Quality quality) {
    return doors.planner.next(quality);
  }

  /** The first plan and bound of the search. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public void firstPlan(Scattered scattered, Quality quality) {
    quality.report(channels(new Planner(Method.SEARCH).iterations(0), scattered.fresh()));
  }
}
