package dca.suite.backends.campaign;

import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.mip.Encoding;
import dca.network.Network;
import dca.paper.Policy;
import dca.paper.PrintedCip;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Plan;
import dca.suite.common.system.Provenance;
import java.util.List;
import java.util.Optional;

/**
 * One step of one instance, as a campaign solves it.
 *
 * @param name its name, unique in the campaign
 * @param network the cells
 * @param demand their demand
 * @param family the kind of network
 * @param formulations those that apply to it
 * @param held the cells that must keep their channels, if it is one of the paper's locality models
 * @param known a checked plan and a proven bound that come with it
 */
public record Problem(
    String name,
    Network network,
    Demand demand,
    String family,
    List<Formulation> formulations,
    Optional<Held> held,
    Optional<BestKnown> known) {
  /**
   * The fixed part of a locality model (Section 3.4).
   *
   * @param start a valid plan, whose channels are f_max
   * @param cells those that keep their channels of that plan
   */
  public record Held(Plan start, List<Integer> cells) {}

  /** A problem from a user's file. */
  public Problem(String name, Network network, Demand demand) {
    this(
        name,
        network,
        demand,
        "own",
        List.of(Formulation.values()),
        Optional.empty(),
        Optional.empty());
  }

  /**
   * The plan whose channels are f_max, the most that the model may use. It is also the warm start.
   */
  public Plan start() {
    return held.map(Held::start)
        .orElseGet(() -> new TunedHeuristic(network, Policy.MEDIAN).plan(demand));
  }

  /** Its model. A problem with channels fixed in advance always gets the printed model. */
  public Encoding encode(Formulation formulation, Plan start) {
    if (held.isEmpty()) {
      return formulation.build(network, demand, start.channels());
    }
    PrintedCip cip = new PrintedCip(network, demand, start.channels());
    held.get().cells().forEach(cell -> cip.keep(cell, start));
    return cip;
  }

  /** A digest of the demand and every gain, so that an edited file is another problem. */
  public String digest() {
    Formulation.PATTERNS.requireFits(network, demand);
    long hash = Double.doubleToLongBits(network.threshold());
    for (int at = 0; at < network.size(); at++) {
      // As floats, since the last bit of a power may differ from one machine to another.
      for (int from = 0; from < network.size(); from++) {
        hash = hash * 1_000_003 + Float.floatToIntBits((float) network.gain(at, from));
      }
      // Noise lowers a budget. Without it, the gains and the threshold have said all.
      float budget = (float) network.exactBudget(at);
      if (budget != (float) (network.gain(at, at) / network.threshold())) {
        hash = hash * 1_000_003 + Float.floatToIntBits(budget);
      }
    }
    return Provenance.digest(hash + " " + demand + held.map(Held::toString).orElse(""));
  }
}
