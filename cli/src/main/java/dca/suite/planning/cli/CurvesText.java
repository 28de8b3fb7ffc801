package dca.suite.planning.cli;

import static java.util.Objects.requireNonNull;

import dca.io.Json;
import dca.simulation.Curve;
import dca.simulation.Estimate;
import dca.simulation.Performance;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.planning.report.AssignerTables;
import dca.suite.planning.report.NamedCurves;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;

/** The results of {@code simulate}, for people and as JSON. */
final class CurvesText {
  /** Rows with more blocking than this, or twice the target, are left to the JSON and the CSV. */
  private static final double MOST_SHOWN = 0.1;

  /** A screenful. Of a longer curve from one pass, the text shows evenly spaced rows. */
  private static final int MOST_ROWS = 40;

  private CurvesText() {}

  /** The paper's heuristic from one pass, as JSON. */
  static String onePassJson(
      Json start, Curve curve, ChannelsNeeded answer, double averageChannels) {
    return answer
        .addTo(start)
        .put("curve", onePassTable(curve, averageChannels, curve.points().keySet()).json())
        .toString();
  }

  /** The paper's heuristic from one pass, for people. With no demand, the curve is empty. */
  static String onePassText(
      Curve curve, ChannelsNeeded answer, double target, double averageChannels) {
    List<Integer> telling =
        curve.points().keySet().stream()
            .filter(
                channels ->
                    curve.at(channels).blocking().blocked() > 0
                        && isShown(curve.at(channels).blocking(), target))
            .toList();
    int stride = 1 + telling.size() / MOST_ROWS;
    List<Integer> shown =
        telling.stream()
            .filter(channels -> (channels - answer.enough().orElse(0)) % stride == 0)
            .toList();
    return onePassTable(curve, averageChannels, shown).text()
        + Text.format(
            "\nChannels that keep blocking under %s%%: %s. The busiest step needed %d.\n",
            Text.significant(100 * target, 4), answer.text(), curve.points().size());
  }

  static DataTable onePassTable(Curve curve, double averageChannels, Collection<Integer> counts) {
    DataTable table =
        new DataTable("blocking", "channels", "gamma", "blocking", "low", "high", "blocked calls");
    for (int channels : counts) {
      Estimate estimate = curve.at(channels).blocking();
      table.add(
          channels,
          averageChannels / channels,
          estimate.blocking(),
          estimate.low(),
          estimate.high(),
          estimate.blocked());
    }
    return table;
  }

  private static boolean isShown(Estimate estimate, double target) {
    return estimate.blocking() <= Math.max(MOST_SHOWN, 2 * target);
  }

  /** The first assigner's results stand at the top level too, as those of one pass do. */
  static String json(
      Json start,
      NamedCurves curves,
      Map<String, ChannelsNeeded> answers,
      OptionalInt floor,
      double averageChannels) {
    BiFunction<Json, String, Json> put =
        (json, assigner) ->
            requireNonNull(answers.get(assigner))
                .addTo(json.put("assigner", assigner))
                .put(
                    "curve",
                    AssignerTables.full(curves, List.of(assigner), averageChannels).json());
    List<String> assigners = List.copyOf(answers.keySet());
    return put.apply(start, assigners.get(0))
        .put("floorChannels", ChannelsNeeded.orNull(floor))
        .put("assigners", assigners.stream().map(each -> put.apply(new Json(), each)).toList())
        .toString();
  }

  /**
   * If the user has {@code chosen} the numbers of channels, all are shown, and the answer is only
   * for those. Where blocked calls are lost, the floor holds only in the long run.
   */
  static String text(
      NamedCurves curves,
      Map<String, ChannelsNeeded> answers,
      OptionalInt least,
      boolean chosen,
      boolean callsAreLost) {
    StringBuilder text = new StringBuilder();
    for (String assigner : answers.keySet()) {
      text.append(assigner + "\n" + table(curves, curves.curve(assigner), chosen).text() + "\n");
    }
    text.append(
        Text.format(
            "Channels that keep blocking under %s%%%s:\n",
            Text.significant(100 * curves.target(), 4), chosen ? ", of those simulated" : ""));
    answers.forEach(
        (assigner, answer) -> text.append("  " + assigner + ": " + answer.text() + "\n"));
    if (least.isPresent()) {
      String floor =
          callsAreLost
              ? "In the long run, no assigner can do it with fewer than %d. A simulation may block"
                  + " less by chance.\n"
              : "For the demand simulated, no assigner can do it with fewer than %d.\n";
      text.append(Text.format(floor, least.getAsInt()));
    }
    return text.toString();
  }

  private static DataTable table(NamedCurves curves, Curve curve, boolean all) {
    DataTable table =
        new DataTable(
            "curve",
            "channels",
            "blocking",
            "low",
            "high",
            "floor",
            "Erlang B",
            "moves/call",
            "cut-offs/call",
            "us/decision",
            "rounds",
            "messages/call");
    for (int channels : curve.points().keySet()) {
      Performance point = curve.at(channels);
      Estimate estimate = point.blocking();
      boolean informative = estimate.blocked() > 0 || !Double.isNaN(point.microsPerDecision());
      if (all || (informative && isShown(estimate, curves.target()))) {
        table.add(
            channels,
            estimate.blocking(),
            estimate.low(),
            estimate.high(),
            curves.floor().getOrDefault(channels, Double.NaN),
            point.erlangB(),
            point.movesPerCall(),
            point.cutOffsPerCall(),
            point.microsPerDecision(),
            point.roundsPerDecision(),
            point.messagesPerCall());
      }
    }
    return table.withoutEmptyColumns();
  }
}
