package dca.suite.jmh;

import dca.demand.Demand;
import dca.method.ChannelAssigner;
import dca.paper.PlainHeuristic;
import dca.paper.Policy;
import dca.suite.common.inputs.PaperGrid;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * What does the heuristic cost per unit of demand on the paper's grid, ordering included? The paper
 * reports 2 ms. Expect the tuned version to be over ten times faster than the plain one.
 */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class HeuristicBenchmark extends Harness {
  static final int LAYOUTS = 90;

  @Param({"median", "minimum", "maximum"})
  public String policy = "median";

  /** {@code dca methods --time} gives the name of someone's {@link ChannelAssigner} class here. */
  @Param({"tuned", "plain"})
  public String version = "tuned";

  private PerUnit work;

  /** Prepares 900 inputs. */
  @Setup
  public void prepare() throws ReflectiveOperationException {
    Policy chosen = Policy.valueOf(policy.toUpperCase(Locale.ROOT));
    PlainHeuristic plain = new PlainHeuristic(PaperGrid.GRID, chosen);
    List<Demand> steps = Inputs.growthSteps(LAYOUTS);
    work =
        switch (version) {
          case "tuned" -> PerUnit.tuned(PaperGrid.GRID, chosen, steps);
          case "plain" -> new PerUnit(steps, input -> plain.plan(input.demand()).channels());
          default ->
              PerUnit.of(
                  Class.forName(version)
                      .asSubclass(ChannelAssigner.class)
                      .getConstructor()
                      .newInstance(),
                  steps);
        };
  }

  /** One unit of demand. */
  @Benchmark
  public int perUnit(Quality quality) {
    return work.next(quality);
  }
}
