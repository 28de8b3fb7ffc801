package dca.suite.backends.campaign;

import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.network.Network;
import dca.network.Radio;
import dca.suite.common.system.Provenance;
import dca.suite.common.system.WorkerProcess;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Settings and workers for the tests' campaigns. */
final class Campaigns {
  private Campaigns() {}

  static CampaignSettings settings(
      Map<String, String> problems,
      List<Formulation> formulations,
      Map<String, String> versions,
      int seeds,
      double seconds) {
    return new CampaignSettings(
        problems,
        formulations,
        versions,
        Map.of("gurobi", "no licence"),
        seeds,
        seconds,
        1,
        false,
        1000,
        "code",
        Optional.of(true),
        Provenance.current(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** Three cells in a row, of which the outer two can share a channel. */
  static final Problem ROW =
      new Problem("row", Network.squareGrid(1, 3, Radio.PAPER), Demand.of(1, 1, 1));

  /** Every solver branches on its printed model, and proves it in about a second. */
  static final Problem SMALL =
      new Problem(
          "small", Network.squareGrid(2, 4, Radio.PAPER), Demand.of(2, 1, 1, 1, 1, 1, 2, 1));

  /** Its printed model takes some tens of MB. */
  static final Problem LARGE =
      new Problem("large", Network.squareGrid(9, 9, Radio.PAPER), Demand.uniform(81, 3));

  /** Workers for the entrant "mine", which is a back end or else a command. */
  static WorkerPool pool(String solver, double seconds, double hardSeconds, int megabytes) {
    return new WorkerPool(
        (name, options) ->
            new WorkerProcess(Main.class.getName(), options, List.of(solver, "" + seconds)),
        Map.of("mine", terms(solver, seconds)),
        hardSeconds,
        megabytes);
  }

  static Worker.Terms terms(String solver, double seconds) {
    Entrant entrant =
        solver.matches("[a-z-]+(:.*)?")
            ? Entrant.BuiltIn.parse("mine=" + solver)
            : Entrant.Outside.parse("mine=" + solver);
    return new Worker.Terms(entrant, seconds, 1, false);
  }

  /** The printed model of a problem, in one of those workers. */
  static Outcome solve(WorkerPool pool, Problem problem) {
    return pool.solve(
        new Job(problem.name(), Formulation.PRINTED, "mine", 0), problem.digest(), log -> {});
  }

  static final class Main {
    private Main() {}

    public static void main(String[] arguments) {
      WorkerProcess.serve(
          () ->
              new Worker(
                  List.of(ROW, SMALL, LARGE),
                  terms(arguments[0], Double.parseDouble(arguments[1]))));
    }
  }
}
