package dca.suite.backends.campaign;

import static dca.suite.backends.campaign.Solve.count;

import dca.suite.common.text.Text;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What matters more in a campaign than which solver is fastest: wrong answers, and the formulation.
 *
 * @param board the campaign's solves
 */
public record Headlines(Scoreboard board) {
  /** Who gave wrong answers and how many, if any solver did. */
  public Optional<String> wrongAnswers() {
    Map<String, List<Solve>> solvers = Scoreboard.grouped(board.solves(), Scoreboard::solver);
    List<String> counts =
        solvers.entrySet().stream()
            .filter(own -> count(own.getValue(), Solve::wrong) > 0)
            .sorted(Map.Entry.comparingByKey())
            .map(
                own ->
                    Text.format(
                        "%s in %,d of %s",
                        own.getKey(),
                        count(own.getValue(), Solve::wrong),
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
    List<Solve> common = board.withEveryFormulation(board.solves());
    Map<String, List<Solve>> models = Scoreboard.grouped(common, Scoreboard::formulation);
    if (!board.isWhole() || models.size() < 2) {
      return Optional.empty();
    }
    Lead lead = Lead.among(common, Scoreboard::formulation, board::logTime);
    String each =
        models.entrySet().stream()
            .sorted(Comparator.comparingDouble(own -> board.meanTime(own.getValue())))
            .map(own -> describe(own.getKey(), own.getValue()))
            .collect(Collectors.joining("; "));
    DoubleSummaryStatistics solvers = meanTimes(common, Scoreboard::solver);
    return Optional.of(
        Text.format(
                "%s On the %s that every formulation covers: %s.",
                importance(lead, meanTimes(common, Scoreboard::formulation), solvers),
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

  private String describe(String formulation, List<Solve> solves) {
    return Text.format(
        "%s was solved in %,d of %s, with a mean time of %.2f s",
        formulation,
        count(solves, board::solved),
        Text.count(solves.size(), "attempt"),
        board.meanTime(solves));
  }

  private DoubleSummaryStatistics meanTimes(List<Solve> solves, Function<Solve, String> group) {
    return Scoreboard.grouped(solves, group).values().stream()
        .mapToDouble(board::meanTime)
        .summaryStatistics();
  }
}
