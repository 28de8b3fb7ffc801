package dca.suite.planning.report;

import dca.simulation.Curve;
import dca.simulation.Performance;
import dca.suite.common.text.DataTable;
import java.util.Collection;
import java.util.Map;
import java.util.OptionalInt;

/** The tables of a comparison of assigners, which {@code simulate} and the report share. */
public final class AssignerTables {
  private AssignerTables() {}

  /** A row for each assigner, at the fewest channels that keep it under the target. */
  public static DataTable summary(NamedCurves comparison) {
    double target = comparison.target();
    DataTable table =
        new DataTable(
                "assigners",
                "assigner",
                "channels",
                "for the whole interval",
                "blocking",
                "low",
                "high",
                "moves per call",
                "cut-offs per call",
                "microseconds per decision")
            .titled(
                Map.of(
                    "for the whole interval", "channels to be 95% sure",
                    "low", "95% interval from",
                    "high", "95% interval to"));
    for (String assigner : comparison.curves().keySet()) {
      Curve curve = comparison.curve(assigner);
      OptionalInt channels = curve.channelsFor(target);
      OptionalInt surely = curve.channelsSurelyFor(target);
      if (channels.isPresent()) {
        Performance point = curve.at(channels.getAsInt());
        table.add(
            assigner,
            channels.getAsInt(),
            surely.isPresent() ? (Object) surely.getAsInt() : Double.NaN,
            point.blocking().blocking(),
            point.blocking().low(),
            point.blocking().high(),
            point.movesPerCall(),
            point.cutOffsPerCall(),
            point.microsPerDecision());
      }
    }
    return table;
  }

  /**
   * Every figure of some assigners, with a row for each number of channels.
   *
   * @param averageChannels C_avg, for the paper's load γ; NaN if there is none
   */
  public static DataTable full(
      NamedCurves comparison, Collection<String> assigners, double averageChannels) {
    DataTable table =
        new DataTable(
            "blocking-by-assigner",
            "channels",
            "gamma",
            "blocking",
            "low",
            "high",
            "blocked calls",
            "assigner",
            "floor",
            "erlang b",
            "moves per call",
            "cut-offs per call",
            "microseconds per decision",
            "microseconds per call",
            "rounds per decision",
            "messages per call");
    for (String assigner : assigners) {
      comparison
          .curve(assigner)
          .points()
          .forEach(
              (channels, point) ->
                  table.add(
                      channels,
                      averageChannels / channels,
                      point.blocking().blocking(),
                      point.blocking().low(),
                      point.blocking().high(),
                      point.blocking().blocked(),
                      assigner,
                      comparison.floor().getOrDefault(channels, Double.NaN),
                      point.erlangB(),
                      point.movesPerCall(),
                      point.cutOffsPerCall(),
                      point.microsPerDecision(),
                      point.microsPerCall(),
                      point.roundsPerDecision(),
                      point.messagesPerCall()));
    }
    return table;
  }
}
