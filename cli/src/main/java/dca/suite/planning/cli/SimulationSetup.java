package dca.suite.planning.cli;

import dca.demand.Instance;
import dca.io.Json;
import dca.paper.Policy;
import dca.simulation.Simulation;
import dca.simulation.Traffic;
import dca.suite.common.text.Text;
import java.util.Arrays;

/**
 * A simulation with the description of its traffic.
 *
 * @param length its steps or calls
 * @param json the start of the JSON result
 * @param heading the first line of the text
 * @param averageChannels C_avg; NaN unless the traffic is the paper's
 */
record SimulationSetup(
    Simulation simulation, int length, Json json, String heading, double averageChannels) {
  /** The paper's kind of traffic. */
  static SimulationSetup inSteps(
      Instance instance, Traffic traffic, int steps, Policy policy, long seed) {
    Simulation simulation = Simulation.ofSteps(instance, traffic, steps, seed).policy(policy);
    int variable = instance.variableCells().length;
    double mean = traffic.markov().meanDemand();
    double average = simulation.averageChannels();
    Json json =
        Json.versioned(1)
            .put("instance", instance.name())
            .put("policy", policy)
            .put("steps", steps)
            .put("seed", seed)
            .put("variableCells", variable)
            .put("meanDemand", mean)
            .put("averageChannels", average);
    String heading =
        Text.format(
            "%s: %d of %,d cells variable, with mean demand %.2f; %,d steps, %s policy; C_avg"
                + " %.1f\n",
            Text.printable(instance.name()),
            variable,
            instance.network().size(),
            mean,
            steps,
            policy,
            average);
    return new SimulationSetup(simulation, steps, json, heading, average);
  }

  /** Poisson calls, given each cell's load. */
  static SimulationSetup inErlangs(
      Instance instance, double[] loads, int calls, Policy policy, long seed) {
    Simulation simulation =
        Simulation.ofErlangs(instance.network(), loads, calls, seed).policy(policy);
    double total = Arrays.stream(loads).sum();
    Json json =
        Json.versioned(1)
            .put("instance", instance.name())
            .put("policy", policy)
            .put("calls", calls)
            .put("seed", seed)
            .put("erlangs", total);
    String heading =
        Text.format(
            "%s: %s Erlangs in %s; about %,d calls, of which blocked ones are lost\n",
            Text.printable(instance.name()),
            Text.significant(total, 6),
            Text.count(Arrays.stream(loads).filter(load -> load > 0).count(), "cell"),
            calls);
    return new SimulationSetup(simulation, calls, json, heading, Double.NaN);
  }
}
