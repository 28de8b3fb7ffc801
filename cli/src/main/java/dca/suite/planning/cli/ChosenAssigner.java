package dca.suite.planning.cli;

import dca.method.ChannelAssigner;
import dca.method.GuestAssigner;
import dca.simulation.Curve;
import dca.simulation.SimulatedAssigner;
import dca.simulation.Simulation;
import dca.suite.common.command.MethodJars;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;

/**
 * An assigner that {@code dca simulate} was asked for: one of ours, or a user's class.
 *
 * @param name what to call it
 * @param kind ours, or for a class the one that it is treated like
 * @param simulated gives its curve in a simulation
 */
record ChosenAssigner(String name, SimulatedAssigner kind, Function<Simulation, Curve> simulated) {
  /** The assigners with these names, each once. With no name, it is the paper's heuristic. */
  static List<ChosenAssigner> all(List<String> names, MethodJars jars) {
    Map<String, ChosenAssigner> chosen = new LinkedHashMap<>();
    for (String name : names.isEmpty() ? List.of("heuristic") : names) {
      ChosenAssigner next =
          MethodJars.ours(SimulatedAssigner.class, name)
              .map(ChosenAssigner::ours)
              .orElseGet(() -> guest(name, jars));
      chosen.putIfAbsent(next.name(), next);
    }
    return List.copyOf(chosen.values());
  }

  private static ChosenAssigner ours(SimulatedAssigner kind) {
    return new ChosenAssigner(kind.toString(), kind, simulation -> simulation.curve(kind));
  }

  /** Like our search, a class may let calls keep their channels, and so needs time to settle. */
  private static ChosenAssigner guest(String name, MethodJars jars) {
    Callable<ChannelAssigner> guest = jars.find("--assigner", name, SimulatedAssigner.values());
    return new ChosenAssigner(
        name,
        SimulatedAssigner.SEARCH,
        simulation ->
            MethodJars.running(name, () -> simulation.curve(run -> new GuestAssigner(guest))));
  }
}
