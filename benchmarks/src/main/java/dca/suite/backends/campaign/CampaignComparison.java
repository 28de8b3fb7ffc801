package dca.suite.backends.campaign;

import static dca.suite.backends.campaign.Solve.count;
import static java.util.Objects.requireNonNull;

import dca.suite.common.statistics.Interval;
import dca.suite.common.text.DataTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Says whether each entrant has become faster from one campaign to another. It uses the solves that
 * both have, on the same instance, formulation and seed, and the shorter of their time limits.
 *
 * @param table a row for each entrant
 * @param warnings what else differs between the two, or was left out
 */
public record CampaignComparison(DataTable table, List<String> warnings) {
  /** An interval that lies within this factor of 1 shows no change that matters. */
  private static final double NEGLIGIBLE = 1.1;

  /** Entrants are matched by name. If each campaign has only one, those are compared. */
  public static CampaignComparison of(Scoreboard before, Scoreboard after) {
    Map<String, String> oldNames = new LinkedHashMap<>();
    Map<String, String> old = before.settings().backends();
    Map<String, String> now = after.settings().backends();
    boolean single = old.size() == 1 && now.size() == 1;
    now.keySet().stream()
        .filter(name -> single || old.containsKey(name))
        .forEach(name -> oldNames.put(name, single ? old.keySet().iterator().next() : name));
    double limit = Math.min(before.settings().seconds(), after.settings().seconds());
    DataTable table =
        new DataTable(
            "comparison",
            "entrant",
            "old version",
            "new version",
            "instances",
            "old solved",
            "new solved",
            "of",
            "old wrong",
            "new wrong",
            "time ratio",
            "low",
            "high",
            "verdict");
    oldNames.forEach(
        (name, oldName) -> {
          Map<Job, Solve> first = byTask(before, oldName);
          Map<Job, Solve> second = byTask(after, name);
          first.keySet().retainAll(second.keySet());
          second.keySet().retainAll(first.keySet());
          if (!first.isEmpty()) {
            List<Solve> olds = List.copyOf(first.values());
            List<Solve> news = List.copyOf(second.values());
            ToDoubleFunction<Solve> logTime = solve -> Scores.logTime(solve.seconds(limit));
            InstanceScores base = InstanceScores.of(olds, logTime);
            Interval ratio =
                InstanceScores.of(news, logTime).minus(base, oldNames.size()).map(Math::exp);
            table.add(
                name.equals(oldName) ? name : oldName + " to " + name,
                requireNonNull(old.get(oldName)),
                requireNonNull(now.get(name)),
                base.byInstance().size(),
                count(olds, solve -> solve.solved(limit)),
                count(news, solve -> solve.solved(limit)),
                olds.size(),
                count(olds, Solve::wrong),
                count(news, Solve::wrong),
                ratio.estimate(),
                ratio.low(),
                ratio.high(),
                Stream.concat(olds.stream(), news.stream()).anyMatch(solve -> solve.solved(limit))
                    ? verdict(ratio)
                    : "could not tell");
          }
        });
    if (table.shown().isEmpty()) {
      throw new IllegalArgumentException(
          "the two campaigns have no solve in common: no entrant of one name on the same instance"
              + " and formulation");
    }
    return new CampaignComparison(table, warnings(before.settings(), after.settings()));
  }

  /** An instance may have another name in each campaign, so each solve is named by its digest. */
  private static Map<Job, Solve> byTask(Scoreboard board, String entrant) {
    Map<Job, Solve> solves = new LinkedHashMap<>();
    for (Solve solve : board.solves()) {
      Job job = solve.job();
      if (job.backend().equals(entrant)) {
        String digest = requireNonNull(board.settings().problems().get(job.problem()));
        Job task = new Job(digest, job.formulation(), "", job.seed());
        solves.putIfAbsent(
            task, new Solve(task, solve.settings(), solve.cpu(), solve.best(), solve.outcome()));
      }
    }
    return solves;
  }

  private static String verdict(Interval ratio) {
    if (ratio.low() > 1 / NEGLIGIBLE && ratio.high() < NEGLIGIBLE) {
      return "unchanged";
    }
    return ratio.high() < 1 ? "faster" : ratio.low() > 1 ? "slower" : "could not tell";
  }

  private static List<String> warnings(CampaignSettings before, CampaignSettings after) {
    List<String> others = new ArrayList<>(before.differencesFrom(after));
    others.remove("back ends");
    if (!before.provenance().cpu().equals(after.provenance().cpu())) {
      others.add("processor");
    }
    String drift =
        "The ratio is of time + 1 s, new over old. Its interval cannot see the machine's drift"
            + " between the campaigns.";
    return others.isEmpty()
        ? List.of(drift)
        : List.of("The campaigns also differ in: " + String.join(", ", others) + ".", drift);
  }
}
