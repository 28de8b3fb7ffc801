package dca.suite.methods.run;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.method.Attempt;
import dca.method.Experiment;
import dca.paper.PaperLayouts;
import dca.simulation.Curve;
import dca.simulation.Simulation;
import dca.simulation.Traffic;
import dca.suite.common.command.Subcommand;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The paper's blocking experiment (Section 4.2.2) for any method. Each run of the simulation is an
 * instance, with a step for each of its steps.
 *
 * @param on the instance whose variable cells follow the paper's traffic
 * @param simulation that traffic
 */
public record BlockingRuns(Instance on, Simulation simulation) {
  /** Enough to judge 1% blocking to a channel or so, while the optimum takes under a minute. */
  public static final int STEPS = 3000;

  /** The blocking to stay under. */
  public static final double TARGET = 0.01;

  /** On layout b, which the docs' examples use, or else on the first instance. */
  public static BlockingRuns of(Corpus corpus) {
    Instance on =
        corpus.layouts().isEmpty() ? corpus.instances().get(0) : Experiment.layouts(2).get(1);
    Subcommand.require(
        on.variableCells().length > 0, "--blocking: " + on.name() + " has no demand");
    return new BlockingRuns(on, Simulation.ofSteps(on, Traffic.PAPER, STEPS, PaperLayouts.SEED));
  }

  /** The runs, in order. */
  public List<Instance> instances() {
    List<Instance> runs = new ArrayList<>();
    for (List<Demand> demands : simulation.demands()) {
      runs.add(
          new Instance(
              "blocking run " + (runs.size() + 1),
              on.network(),
              demands,
              on.map(),
              on.assumptions()));
    }
    return runs;
  }

  /** A method's curve, if it has planned every run. */
  public Optional<Curve> curve(List<Attempt> attempts) {
    return !attempts.isEmpty() && attempts.stream().allMatch(Attempt::finished)
        ? Optional.of(simulation.curveOfPlans(attempts.stream().map(Attempt::plans).toList()))
        : Optional.empty();
  }
}
