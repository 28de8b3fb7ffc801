package dca.io;

import dca.demand.Demand;
import dca.io.Inspection.Format;
import dca.io.ReadOptions.Gains;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Words;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Radio;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Fills a gain matrix from a square or a table of pairs, and settles each cell's own signal. */
final class MeasuredGains {
  private static final String OWN_SIGNAL =
      "; this is a cell's own signal, which --own-signal gives for all cells";

  private final List<String> names;
  private final Gains unit;
  private final Reading reading;

  /** Linear gains; NaN where the file says nothing. */
  private final double[][] gains;

  MeasuredGains(List<String> names, Gains unit, Reading reading) {
    Limits.requireCells(reading.file, names.size(), Limits.MATRIX_CELLS);
    this.names = names;
    this.unit = unit;
    this.reading = reading;
    gains = new double[names.size()][names.size()];
    Arrays.stream(gains).forEach(row -> Arrays.fill(row, Double.NaN));
    if (reading.options.gains != null) {
      reading.record("--gains " + reading.options.gains);
    }
  }

  String description() {
    return unit == Gains.LINEAR ? "linear gain" : unit == Gains.DB ? "gain in dB" : "loss in dB";
  }

  /** Takes the field that says what cell {@code at} receives from cell {@code from}. */
  void set(
      int at, int from, String field, Numbers numbers, Function<String, InputException> error) {
    if (at == from && reading.options.ownSignal != null) {
      return;
    }
    boolean silent =
        unit != Gains.LINEAR
            && field.regionMatches(
                true, 0, unit == Gains.DB ? "-inf" : "inf", 0, unit == Gains.DB ? 4 : 3)
            && Numbers.looksNumeric(field);
    double value =
        silent || (unit == Gains.LOSS && field.equalsIgnoreCase("+inf"))
            ? (unit == Gains.DB ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
            : numbers.finite(field, at == from ? cause -> error.apply(cause + OWN_SIGNAL) : error);
    if (unit == Gains.LOSS && value == 0 && at != from) {
      throw error.apply(
          "a loss of 0 dB between two cells is no measurement; write inf for no signal");
    }
    set(at, from, value, error);
  }

  void set(int at, int from, double value, Function<String, InputException> error) {
    gains[at][from] =
        unit == Gains.LINEAR ? value : Radio.ofDecibels(unit == Gains.DB ? value : -value);
    if (gains[at][from] < 0) {
      throw error.apply("a linear gain cannot be negative; is the matrix in dB?");
    }
    if (!Double.isFinite(gains[at][from])) {
      throw error.apply("this gain is too large; is the matrix linear?");
    }
    if (at == from && gains[at][from] == 0 && reading.options.ownSignal == null) {
      throw error.apply("this cannot be 0" + OWN_SIGNAL);
    }
  }

  /** JSON states its unit and both directions, so the doubts about tables do not apply to it. */
  Inspection finish(Format format, List<Demand> steps) {
    settleOwnSignals(format);
    if (format != Format.JSON) {
      settleDirections(format);
      requireOwnSignalsBest();
      reading.noteThePapersThreshold();
    }
    return reading.finish(
        format,
        Network.ofGains(gains, reading.threshold()),
        steps,
        CellMap.named(names, List.of()));
  }

  private void settleOwnSignals(Format format) {
    Double own = reading.options.ownSignal;
    for (int cell = 0; cell < gains.length; cell++) {
      if (own != null) {
        reading.record("--own-signal " + Words.exactly(own));
        set(cell, cell, own, cause -> new InputException(reading.file, "--own-signal", cause));
      }
      if (!(gains[cell][cell] > 0)) {
        throw new InputException(
            reading.file,
            "%s has no own signal; add a row from the cell to itself, or pass --own-signal with the %s for all cells"
                .formatted(Words.quote(names.get(cell)), description()));
      }
    }
    if (own == null
        && unit == Gains.LOSS
        && format != Format.JSON
        && IntStream.range(0, gains.length).anyMatch(cell -> gains[cell][cell] == 1)) {
      reading.doubt(
          "a cell's own loss is 0 dB, which tables write where they have no value",
          "give the loss to a cell's own mobiles with --own-signal");
    }
  }

  /** Tables often list a pair once and mean both directions; a matrix then fills one triangle. */
  private void settleDirections(Format format) {
    // The pairs of cells with a value below the diagonal alone, above it alone, and on both sides.
    int[] pairs = new int[4];
    DoublePredicate stated = gain -> format == Format.PAIRS ? !Double.isNaN(gain) : gain > 0;
    for (int at = 0; at < gains.length; at++) {
      for (int from = 0; from < at; from++) {
        boolean there = stated.test(gains[at][from]);
        boolean back = stated.test(gains[from][at]);
        pairs[(there ? 1 : 0) + (back ? 2 : 0)]++;
        gains[at][from] =
            there ? gains[at][from] : back && reading.options.bothWays ? gains[from][at] : 0;
        gains[from][at] =
            back ? gains[from][at] : there && reading.options.bothWays ? gains[at][from] : 0;
      }
    }
    int oneWay = pairs[1] + pairs[2];
    boolean triangle = pairs[3] == 0 && pairs[1] * pairs[2] == 0 && oneWay >= gains.length;
    if (reading.options.bothWays) {
      reading.record("--both-ways");
    } else if (format == Format.PAIRS ? oneWay > 0 && oneWay >= pairs[3] : triangle) {
      reading.doubt(
          "%s of %s pairs of cells have a signal in one direction and none in the other"
              .formatted(oneWay, oneWay + pairs[3]),
          "pass --both-ways if each value holds for the reverse too");
    }
    int missing = 2 * pairs[0] + (reading.options.bothWays ? 0 : oneWay);
    if (format == Format.PAIRS && missing > 0) {
      reading.note(
          missing
              + " of "
              + gains.length * (gains.length - 1)
              + " pairs are not listed, and count as no signal.");
    }
  }

  /** A cell should hear its own transmitter best. With losses read as gains, it hears it worst. */
  private void requireOwnSignalsBest() {
    int hearingOthers = 0;
    int drowned = 0;
    for (int cell = 0; cell < gains.length; cell++) {
      double own = gains[cell][cell];
      long heard = Arrays.stream(gains[cell]).filter(gain -> gain > 0).count() - 1;
      hearingOthers += heard > 0 ? 1 : 0;
      drowned += 2 * Arrays.stream(gains[cell]).filter(gain -> gain > own).count() > heard ? 1 : 0;
    }
    if (2 * drowned > hearingOthers) {
      reading.doubt(
          "most cells hear other transmitters better than their own, as when losses are read as"
              + " gains",
          "pass --gains loss for path loss in dB or --gains db for gain, check that the diagonal"
              + " holds each cell's own signal");
    }
  }
}
