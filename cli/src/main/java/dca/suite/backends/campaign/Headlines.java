package dca.suite.backends.campaign;

import dca.suite.common.text.Text;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What matters more in a campaign than which solver is fastest: wrong answers, and the formulation.
 *
 * @param board the campaign's solves
 */
public record Headlines(Scoreboard board) {
  /** Who gave wrong answers and how many, if any solver did. */
  public Optional<String> wrongAnswers() {
    Map<String, Tally> solvers = board.all().by(Tally::solver);
    List<String> counts =
        solvers.entrySet().stream()
            .filter(own -> own.getValue().count(Result.WRONG) > 0)
            .sorted(Map.Entry.comparingByKey())
            .map(
                own ->
                    Text.format(
                        "%s in %,d of %s",
                        own.getKey(),
                        own.getValue().count(Result.WRONG),
                        Text.count(own.getValue().size(), "attempt")))
            .toList();
    if (counts.isEmpty()) {
      return Optional.empty();
    }
    boolean all = counts.size() == solvers.size() && solvers.size() > 1;
    return Optional.of(
        (all ? "Every solver" : Text.count(counts.size(), "solver"))
            + " gave wrong answers: "
            + Text.listed(counts)
            + ".");
  }

  /** How much the formulation matters, if the campaign is whole and has several on one instance. */
  public Optional<String> formulations() {
    Tally common = board.withEveryFormulation(board.all());
    Map<String, Tally> models = common.ranked(Tally::formulation);
    if (!board.isWhole() || models.size() < 2) {
      return Optional.empty();
    }
    Lead lead = Lead.among(models, Tally::times);
    String each =
        models.entrySet().stream()
            .map(own -> describe(own.getKey(), own.getValue()))
            .collect(Collectors.joining("; "));
    DoubleSummaryStatistics solvers = meanTimes(common.by(Tally::solver));
    return Optional.of(
        Text.format(
                "%s On the %s that every formulation covers: %s.",
                importance(lead, meanTimes(models), solvers),
                Text.count(lead.instances(), "instance"),
                each)
            + (solvers.getCount() < 2
                ? ""
                : Text.format(
                    " The solvers' mean times there run from %.2f to %.2f s.",
                    solvers.getMin(), solvers.getMax())));
  }

  private static String importance(
      Lead lead, DoubleSummaryStatistics models, DoubleSummaryStatistics solvers) {
    if (lead.close().size() == lead.rivals()) {
      return "These instances cannot tell whether the formulation matters.";
    }
    boolean more =
        solvers.getCount() > 1
            && models.getMax() - models.getMin() > solvers.getMax() - solvers.getMin();
    return more ? "The formulation matters more than the solver." : "The formulation matters.";
  }

  private static String describe(String formulation, Tally solves) {
    return Text.format(
        "%s was solved in %,d of %s, with a mean time of %.2f s",
        formulation,
        solves.count(Result.SOLVED),
        Text.count(solves.size(), "attempt"),
        solves.meanSeconds().estimate());
  }

  private static DoubleSummaryStatistics meanTimes(Map<String, Tally> groups) {
    return groups.values().stream()
        .mapToDouble(own -> own.meanSeconds().estimate())
        .summaryStatistics();
  }
}
