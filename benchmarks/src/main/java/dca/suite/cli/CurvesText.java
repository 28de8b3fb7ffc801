package dca.suite.cli;

import dca.dynamic.internal.Curve;
import dca.dynamic.internal.Strategy;
import dca.io.Json;
import dca.simulation.BlockingCurve;
import dca.suite.study.AssignerCurves;
import dca.suite.text.DataTable;
import dca.suite.text.Text;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The curves of several assigners, for people and as JSON. */
final class CurvesText {
  /** Rows with more blocking than this, or twice the target, are left to the JSON and the CSV. */
  private static final double MOST_SHOWN = 0.1;

  private CurvesText() {}

  /** The first assigner's results stand at the top too, where a run of one has always had them. */
  static String json(Json start, AssignerCurves curves, double averageChannels) {
    List<Strategy> strategies = List.copyOf(curves.curves().keySet());
    return put(start, curves, strategies.get(0), averageChannels)
        .put("floorChannels", orNull(curves.floorChannels()))
        .put(
            "assigners",
            strategies.stream()
                .map(each -> put(new Json(), curves, each, averageChannels))
                .toList())
        .toString();
  }

  private static Json put(
      Json json, AssignerCurves curves, Strategy strategy, double averageChannels) {
    Curve curve = curves.curve(strategy);
    return json.put("assigner", strategy)
        .put("channels", orNull(curve.channelsFor(curves.target())))
        .put("channelsWithConfidence", orNull(curve.channelsSurelyFor(curves.target())))
        .put("curve", curves.table(List.of(strategy), averageChannels).json());
  }

  private static @Nullable Integer orNull(OptionalInt value) {
    return value.isPresent() ? Integer.valueOf(value.getAsInt()) : null;
  }

  /** If the user chose the counts, all are shown, and the answer is only for those. */
  static String text(AssignerCurves curves, boolean chosen) {
    StringBuilder text = new StringBuilder();
    curves
        .curves()
        .forEach(
            (strategy, curve) ->
                text.append(strategy)
                    .append('\n')
                    .append(table(curves, strategy, chosen).text())
                    .append('\n'));
    text.append(
        Text.format(
            "Channels that keep blocking under %s%%%s:\n",
            Text.significant(100 * curves.target(), 4), chosen ? ", of those simulated" : ""));
    curves
        .curves()
        .forEach(
            (strategy, curve) ->
                text.append("  ")
                    .append(strategy)
                    .append(": ")
                    .append(answer(curve, curves.target()))
                    .append('\n'));
    curves
        .floorChannels()
        .ifPresent(
            least ->
                text.append(
                    "For the demand simulated, no assigner can do it with fewer than "
                        + least
                        + ".\n"));
    return text.toString();
  }

  private static String answer(Curve curve, double target) {
    OptionalInt channels = curve.channelsFor(target);
    OptionalInt surely = curve.channelsSurelyFor(target);
    if (channels.isEmpty()) {
      return "none";
    }
    return channels.getAsInt()
        + " ("
        + (surely.isPresent() ? surely.getAsInt() : "none")
        + " for the whole 95% interval)";
  }

  private static DataTable table(AssignerCurves curves, Strategy strategy, boolean all) {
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
    curves
        .curve(strategy)
        .outcomes()
        .forEach(
            (channels, outcome) -> {
              BlockingCurve.Estimate estimate = outcome.blocking();
              boolean telling =
                  estimate.blocked() > 0 || !Double.isNaN(outcome.microsPerDecision());
              if (all
                  || (telling
                      && estimate.blocking() <= Math.max(MOST_SHOWN, 2 * curves.target()))) {
                table.add(
                    channels,
                    estimate.blocking(),
                    estimate.low(),
                    estimate.high(),
                    curves.floor().getOrDefault(channels, Double.NaN),
                    strategy == Strategy.FIXED
                        ? curves.erlangB().getOrDefault(channels, Double.NaN)
                        : Double.NaN,
                    outcome.movesPerCall(),
                    outcome.cutOffsPerCall(),
                    outcome.microsPerDecision(),
                    outcome.roundsPerDecision(),
                    outcome.messagesPerCall());
              }
            });
    return table.withoutEmptyColumns();
  }
}
