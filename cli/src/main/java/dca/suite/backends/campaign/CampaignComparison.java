package dca.suite.backends.campaign;

import static java.util.Objects.requireNonNull;

import dca.suite.common.statistics.Interval;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Says whether each entrant has become faster from one campaign to another. It uses the solves that
 * both have, on the same instance, formulation and seed, and the shorter of their time limits.
 *
 * @param table a row for each entrant
 * @param newlyWrong a sentence for each solve that is wrong in the new campaign, and not in the old
 * @param warnings what else differs between the two, or was left out
 */
public record CampaignComparison(DataTable table, List<String> newlyWrong, List<String> warnings) {

  /** Entrants are matched by name. If each campaign has only one, those are compared. */
  public static CampaignComparison of(Scoreboard before, Scoreboard after) {
    Map<String, String> oldNames = new LinkedHashMap<>();
    Map<String, String> old = before.settings().backends();
    Map<String, String> now = after.settings().backends();
    boolean single = old.size() == 1 && now.size() == 1;
    now.keySet().stream()
        .filter(name -> single || old.containsKey(name))
        .forEach(name -> oldNames.put(name, single ? old.keySet().iterator().next() : name));
    Tally terms =
        Tally.of(
            before.solves(), Math.min(before.settings().seconds(), after.settings().seconds()));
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
                "old failed",
                "new failed",
                "time ratio",
                "interval from",
                "interval to",
                "verdict")
            .titled(ColumnTitles.ALL);
    List<String> newlyWrong = new ArrayList<>();
    for (Map.Entry<String, String> names : oldNames.entrySet()) {
      String name = names.getKey();
      String oldName = names.getValue();
      Map<Job, Solve> second = byTask(after, name);
      List<Solve> olds = new ArrayList<>();
      List<Solve> news = new ArrayList<>();
      int wrongSoFar = newlyWrong.size();
      for (Map.Entry<Job, Solve> task : byTask(before, oldName).entrySet()) {
        Solve partner = second.get(task.getKey());
        if (partner != null) {
          // A checked plan of either campaign can refute the other's bound.
          int fewest = Math.min(task.getValue().fewestChannels(), partner.fewestChannels());
          Solve earlier = task.getValue().knowing(fewest);
          Solve later = partner.knowing(fewest);
          if (later.wrong() && !earlier.wrong()) {
            newlyWrong.add(later.wrongInWords());
          }
          // The same instance may have another name, so both sides take the old one.
          olds.add(earlier);
          news.add(
              new Solve(
                  earlier.job(), later.settings(), later.cpu(), later.best(), later.outcome()));
        }
      }
      if (!olds.isEmpty()) {
        List<String> entrant =
            List.of(
                name.equals(oldName) ? name : oldName + " to " + name,
                requireNonNull(old.get(oldName)),
                requireNonNull(now.get(name)));
        table.addJoined(
            entrant,
            figures(
                terms.with(olds),
                terms.with(news),
                oldNames.size(),
                newlyWrong.size() > wrongSoFar,
                timedAlike(before.settings(), after.settings())));
      }
    }
    if (table.shown().isEmpty()) {
      throw new IllegalArgumentException(
          "the two campaigns have no solve in common: no entrant of one name on the same instance"
              + " and formulation");
    }
    return new CampaignComparison(
        table, newlyWrong, warnings(before.settings(), after.settings(), terms.shift()));
  }

  private static boolean timedAlike(CampaignSettings before, CampaignSettings after) {
    return before.warmWorkers().equals(after.warmWorkers());
  }

  /** One entrant's figures and verdict, from its old and new solves of the same tasks. */
  private static List<Object> figures(
      Tally olds, Tally news, int entrants, boolean newlyWrong, boolean timedAlike) {
    InstanceScores base = olds.times();
    Interval ratio = news.times().minus(base, entrants).map(Math::exp);
    int oldSolved = olds.count(Result.SOLVED);
    int newSolved = news.count(Result.SOLVED);
    // Across processors, a ratio may be the machine's and not the entrant's.
    boolean alike = timedAlike && olds.by(Solve::cpu).keySet().equals(news.by(Solve::cpu).keySet());
    String verdict = alike && oldSolved + newSolved > 0 ? verdict(ratio) : "could not tell";
    if (news.count(Result.FAILED) > olds.count(Result.FAILED)) {
      verdict = "fails more";
    }
    return List.of(
        base.byInstance().size(),
        oldSolved,
        newSolved,
        olds.size(),
        olds.count(Result.WRONG),
        news.count(Result.WRONG),
        olds.count(Result.FAILED),
        news.count(Result.FAILED),
        ratio.estimate(),
        ratio.low(),
        ratio.high(),
        newlyWrong ? "wrong" : verdict);
  }

  /** An entrant's solves by their jobs, with each instance's digest in place of its name. */
  private static Map<Job, Solve> byTask(Scoreboard board, String entrant) {
    Map<Job, Solve> solves = new LinkedHashMap<>();
    for (Solve solve : board.solves()) {
      Job job = solve.job();
      if (job.backend().equals(entrant)) {
        String digest = requireNonNull(board.settings().problems().get(job.problem()));
        solves.putIfAbsent(new Job(digest, job.formulation(), "", job.seed()), solve);
      }
    }
    return solves;
  }

  private static String verdict(Interval ratio) {
    if (ratio.low() > 1 / Order.NOISE && ratio.high() < Order.NOISE) {
      return "unchanged";
    }
    return ratio.high() < 1 ? "faster" : ratio.low() > 1 ? "slower" : "could not tell";
  }

  private static List<String> warnings(
      CampaignSettings before, CampaignSettings after, double shift) {
    List<String> others = new ArrayList<>(before.differencesFrom(after));
    others.remove("back ends");
    if (!before.provenance().cpu().equals(after.provenance().cpu())) {
      others.add("processor");
    }
    if (!timedAlike(before, after)) {
      others.add("whether times include a cold JVM");
    }
    String drift =
        "The ratio is of time + "
            + Text.significant(shift, 1)
            + " s, new over old. Its interval cannot see the machine's drift between the"
            + " campaigns.";
    return others.isEmpty()
        ? List.of(drift)
        : List.of("The campaigns also differ in: " + String.join(", ", others) + ".", drift);
  }
}
