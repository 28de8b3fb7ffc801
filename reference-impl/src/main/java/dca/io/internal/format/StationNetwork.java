package dca.io.internal.format;

import dca.io.InputException;
import dca.io.ReadOptions.Model;
import dca.io.internal.text.Words;
import dca.network.Network;
import dca.network.Radio;
import dca.network.internal.Station;
import dca.network.internal.Stations;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes the network of some sectors or links, and records the options that shaped it. */
final class StationNetwork {
  /** A refusal names at most this many of the stations that fail. */
  private static final int MOST_NAMED = 20;

  /** The columns that change the gains, if the user names other ones than we would have taken. */
  private static final List<ColumnRole> SHAPING =
      List.of(ColumnRole.RADIUS, ColumnRole.AZIMUTH, ColumnRole.BEAMWIDTH, ColumnRole.ALPHA);

  private StationNetwork() {}

  static Network of(
      Model model,
      List<Station> stations,
      CellRows cells,
      Radio radio,
      Choices choices,
      Remarks remarks) {
    double noise = choices.noise() == null ? 0 : choices.noise();
    Stations gains = new Stations(stations, noise);
    List<Integer> failing =
        IntStream.range(0, stations.size())
            .filter(cell -> noise > 0 && gains.budget(cell, radio.threshold()) <= 0)
            .boxed()
            .toList();
    if (!failing.isEmpty()) {
      throw new InputException(
          cells.columns().table().file(),
          String.format(
              Locale.ROOT,
              "the noise alone is too much for %,d of the %,d %s, at a threshold of %.1f dB: %s%s."
                  + " Remove them, or lower --threshold or --noise",
              failing.size(),
              stations.size(),
              model == Model.LINKS ? "links" : "cells",
              decibels(radio.threshold()),
              failing.stream()
                  .limit(MOST_NAMED)
                  .map(cell -> withRatio(cells.describe(cell), gains.gain(cell, cell) / noise))
                  .collect(Collectors.joining(", ")),
              failing.size() > MOST_NAMED ? ", ..." : ""));
    }
    remarks.model(model);
    recordOptions(model, cells.columns(), radio, noise, remarks);
    return Network.of(gains, radio.threshold());
  }

  private static String withRatio(String station, double signalToNoise) {
    return String.format(Locale.ROOT, "%s has %.1f dB", station, decibels(signalToNoise));
  }

  private static double decibels(double ratio) {
    return 10 * Math.log10(ratio);
  }

  private static void recordOptions(
      Model model, Columns columns, Radio radio, double noise, Remarks remarks) {
    if (model == Model.CELLULAR) {
      remarks.option("--model cellular");
      unlessDefault(
          "--own-distance", radio.ownDistance(), SectorReader.DEFAULTS.ownDistance(), remarks);
    }
    unlessDefault("--alpha", radio.pathLossExponent(), Radio.PAPER.pathLossExponent(), remarks);
    unlessDefault("--noise", noise, 0, remarks);
    for (ColumnRole role : SHAPING) {
      if (columns.has(role)
          && !ColumnNames.suiting(columns.header().fields(), role, false)
              .equals(columns.of(role))) {
        remarks.option("--column " + Words.argument(role + "=" + columns.heading(role)));
      }
    }
  }

  private static void unlessDefault(String flag, double value, double usual, Remarks remarks) {
    if (value != usual) {
      BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
      remarks.option(
          flag + " " + (value < 1 ? exact.toString().replace('E', 'e') : exact.toPlainString()));
    }
  }
}
