package dca.suite.backends.campaign;

import dca.formulation.Formulation;
import dca.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Made-up campaigns. */
final class Boards {
  private static final Plan PLAN = Plan.ofAssignment(new int[][] {{1}});

  private Boards() {}

  /** Each entrant's time on each instance, under a limit of 10 s. */
  static Scoreboard of(Map<String, double[]> seconds) {
    Map<String, String> problems = new TreeMap<>();
    Map<String, String> versions = new TreeMap<>();
    List<Solve> solves = new ArrayList<>();
    seconds.forEach(
        (entrant, times) -> {
          versions.put(entrant, "1");
          for (int k = 0; k < times.length; k++) {
            problems.put("p" + k, "digest" + k);
            Outcome outcome =
                new Outcome(
                    Outcome.Status.OPTIMAL,
                    "",
                    Optional.of(PLAN),
                    1,
                    1,
                    0,
                    times[k],
                    0,
                    1,
                    List.of());
            solves.add(
                new Solve(
                    new Job("p" + k, Formulation.PRINTED, entrant, 0),
                    "",
                    "",
                    new BestKnown(1, 1, k == 0 ? 0 : Double.POSITIVE_INFINITY),
                    outcome));
          }
        });
    return new Scoreboard(
        Campaigns.settings(problems, List.of(Formulation.PRINTED), versions, 1, 10), solves);
  }

  static Scoreboard onTwoFormulations(
      Map<String, double[]> onPrinted, Map<String, double[]> onPatterns) {
    Scoreboard printed = of(onPrinted);
    List<Solve> solves = new ArrayList<>(printed.solves());
    for (Solve solve : of(onPatterns).solves()) {
      Job job = new Job(solve.job().problem(), Formulation.PATTERNS, solve.job().backend(), 0);
      solves.add(new Solve(job, "", "", solve.best(), solve.outcome()));
    }
    CampaignSettings settings =
        Campaigns.settings(
            printed.settings().problems(),
            List.of(Formulation.PRINTED, Formulation.PATTERNS),
            printed.settings().backends(),
            1,
            10);
    return new Scoreboard(settings, solves);
  }

  /** The board with the outcome of one entrant on one instance replaced. */
  static Scoreboard with(Scoreboard board, String entrant, String problem, Outcome.Status status) {
    Job job = new Job(problem, Formulation.PRINTED, entrant, 0);
    return new Scoreboard(
        board.settings(),
        board.solves().stream()
            .map(
                solve ->
                    solve.job().equals(job)
                        ? new Solve(job, "", "", solve.best(), Outcome.without(status, "a note"))
                        : solve)
            .toList());
  }
}
