package dca.suite.backends.campaign;

import dca.suite.common.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A campaign's main findings, as sentences.
 *
 * @param board the campaign's solves
 */
public record Headlines(Scoreboard board) {
  /** The order on each formulation. */
  public List<String> orders() {
    return board.orders().entrySet().stream()
        .map(
            own ->
                Text.format(
                    "On the %s model, %s.",
                    own.getKey().toString().replaceAll("s$", ""), own.getValue().inWords()))
        .toList();
  }

  /** What to choose, as far as the orders show it. */
  public String recommendation() {
    List<String> choices =
        board.orders().entrySet().stream()
            .filter(own -> !own.getValue().leaders().isEmpty())
            .map(
                own ->
                    Text.listed(own.getValue().leaders()).replace(" and ", " or ")
                        + " for "
                        + own.getKey())
            .toList();
    return choices.isEmpty()
        ? "No solver is recommended, since none is shown to be faster than another."
        : "On instances like these, choose " + String.join("; ", choices) + ".";
  }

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

  /** The order of the formulations, if some instances were solved in all of them. */
  public Optional<String> formulations() {
    Tally compared = board.compared();
    int formulations = compared.by(Tally::formulation).size();
    Set<String> common =
        compared.by(Tally::problem).entrySet().stream()
            .filter(own -> own.getValue().by(Tally::formulation).size() == formulations)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    return Optional.of(compared.where(solve -> common.contains(Tally.problem(solve))))
        .map(solves -> new Order(solves, Tally::formulation, board.isWhole()))
        .filter(order -> !order.leaders().isEmpty())
        .map(
            order ->
                Text.format(
                    "The formulation matters. On the %s with every formulation, and over all"
                        + " solvers, %s.",
                    Text.count(common.size(), "instance"), order.inWords()));
  }
}
