package dca.suite.planning.cli;

import dca.io.Json;
import dca.simulation.AssignerComparison;
import dca.simulation.BlockingCurve.Estimate;
import dca.simulation.Curve;
import dca.simulation.Performance;
import dca.simulation.SimulatedAssigner;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.planning.report.AssignerTables;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The results of {@code simulate}, for people and as JSON. */
final class CurvesText {
  /** Rows with more blocking than this, or twice the target, are left to the JSON and the CSV. */
  private static final double MOST_SHOWN = 0.1;

  private CurvesText() {}

  /** The paper's heuristic from one pass, as JSON. */
  static String onePassJson(Json start, Curve curve, double target, double averageChannels) {
    return start
        .put("channels", curve.channelsFor(target).orElse(0))
        .put(
            "channelsWithConfidence",
            curve.points().isEmpty() ? Integer.valueOf(0) : orNull(curve.channelsSurelyFor(target)))
        .put("curve", onePassTable(curve, averageChannels, estimate -> true).json())
        .toString();
  }

  /** The paper's heuristic from one pass, for people. With no demand, the curve is empty. */
  static String onePassText(Curve curve, double target, double averageChannels) {
    Predicate<Estimate> shown = estimate -> estimate.blocked() > 0 && isShown(estimate, target);
    return onePassTable(curve, averageChannels, shown).text()
        + Text.format(
            "\nChannels that keep blocking under %s%%: %s. The busiest step needed %d.",
            Text.significant(100 * target, 4),
            curve.points().isEmpty() ? "0 (0 for the whole 95% interval)" : answer(curve, target),
            curve.points().size());
  }

  static DataTable onePassTable(Curve curve, double averageChannels, Predicate<Estimate> wanted) {
    DataTable table =
        new DataTable("blocking", "channels", "gamma", "blocking", "low", "high", "blocked calls");
    for (int channels : curve.points().keySet()) {
      Estimate estimate = curve.at(channels).blocking();
      if (wanted.test(estimate)) {
        table.add(
            channels,
            averageChannels / channels,
            estimate.blocking(),
            estimate.low(),
            estimate.high(),
            estimate.blocked());
      }
    }
    return table;
  }

  private static boolean isShown(Estimate estimate, double target) {
    return estimate.blocking() <= Math.max(MOST_SHOWN, 2 * target);
  }

  /** The first assigner's results stand at the top level too, as those of one pass do. */
  static String json(Json start, AssignerComparison curves, double averageChannels) {
    List<SimulatedAssigner> assigners = List.copyOf(curves.curves().keySet());
    return put(start, curves, assigners.get(0), averageChannels)
        .put("floorChannels", orNull(curves.floorChannels()))
        .put(
            "assigners",
            assigners.stream().map(each -> put(new Json(), curves, each, averageChannels)).toList())
        .toString();
  }

  private static Json put(
      Json json, AssignerComparison curves, SimulatedAssigner assigner, double averageChannels) {
    Curve curve = curves.curve(assigner);
    return json.put("assigner", assigner)
        .put("channels", orNull(curve.channelsFor(curves.target())))
        .put("channelsWithConfidence", orNull(curve.channelsSurelyFor(curves.target())))
        .put("curve", AssignerTables.full(curves, List.of(assigner), averageChannels).json());
  }

  private static @Nullable Integer orNull(OptionalInt value) {
    return value.isPresent() ? Integer.valueOf(value.getAsInt()) : null;
  }

  /**
   * If the user has {@code chosen} the numbers of channels, all are shown, and the answer is only
   * for those. Where blocked calls are lost, the floor holds only in the long run.
   */
  static String text(AssignerComparison curves, boolean chosen, boolean callsAreLost) {
    StringBuilder text = new StringBuilder();
    StringBuilder answers = new StringBuilder();
    for (SimulatedAssigner assigner : curves.curves().keySet()) {
      Curve curve = curves.curve(assigner);
      text.append(assigner + "\n" + table(curves, curve, chosen).text() + "\n");
      answers.append("  " + assigner + ": " + answer(curve, curves.target()) + "\n");
    }
    text.append(
        Text.format(
            "Channels that keep blocking under %s%%%s:\n%s",
            Text.significant(100 * curves.target(), 4),
            chosen ? ", of those simulated" : "",
            answers));
    OptionalInt least = curves.floorChannels();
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

  private static String answer(Curve curve, double target) {
    OptionalInt channels = curve.channelsFor(target);
    OptionalInt surely = curve.channelsSurelyFor(target);
    if (channels.isEmpty()) {
      return "none";
    }
    return channels.getAsInt()
        + (surely.isPresent()
            ? " (" + surely.getAsInt() + " for the whole 95% interval)"
            : " (not certain: every 95% interval reaches the target)");
  }

  private static DataTable table(AssignerComparison curves, Curve curve, boolean all) {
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
