package dca.io.internal.format;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.InputException;
import dca.io.Inspection.Format;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Words;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Radio;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Fills a gain matrix from a square or a table of pairs, and settles each cell's own signal. */
final class MeasuredGains {
  private final Path file;
  private final List<String> names;
  private final GainScale scale;
  private final Choices choices;
  private final Remarks remarks;
  private final double[][] gains;
  private boolean lossless;

  MeasuredGains(Path file, List<String> names, GainScale scale, Choices choices, Remarks remarks) {
    this.file = file;
    this.names = names;
    this.scale = scale;
    this.choices = choices;
    this.remarks = remarks;
    gains = new double[names.size()][names.size()];
  }

  /** Takes the field that says what cell {@code at} receives from cell {@code from}. */
  void set(
      int at, int from, String field, Numbers numbers, Function<String, InputException> error) {
    if (at != from) {
      double value = scale.parse(field, numbers, error);
      if (scale == GainScale.LOSS && value == 0) {
        throw error.apply(
            "a loss of 0 dB between two cells is no measurement; write inf for no signal");
      }
      gains[at][from] = scale.gain(value, error);
    } else if (choices.ownSignal() == null) {
      String hint = "; this is a cell's own signal, which --own-signal gives for all cells";
      double value = scale.parse(field, numbers, cause -> error.apply(cause + hint));
      lossless |= scale == GainScale.LOSS && value == 0;
      gains[at][at] = scale.ownGain(value, error);
    }
  }

  InstanceFile result(Format format, List<Demand> steps) {
    Double own = choices.ownSignal();
    for (int cell = 0; cell < gains.length; cell++) {
      if (own != null) {
        gains[cell][cell] =
            scale.ownGain(own, cause -> new InputException(file, "--own-signal", cause));
      } else if (gains[cell][cell] == 0) {
        throw new InputException(
            file,
            "no row gives the own signal of "
                + Words.quote(names.get(cell))
                + "; add one from the cell to itself, or pass --own-signal with the "
                + scale.description()
                + " for all cells");
      }
    }
    if (own != null) {
      remarks.note(
          "Each cell's own signal is the given "
              + scale.description()
              + ", "
              + Words.number(own)
              + ".");
    }
    if (lossless) {
      remarks.doubt(
          "a cell's own loss is 0 dB, which tables write where they have no value",
          "give the loss to a cell's own mobiles with --own-signal");
    }
    Instance instance =
        new Instance(
            Formats.nameOf(file),
            Network.ofGains(gains, choices.radio(Radio.PAPER).threshold()),
            steps,
            CellMap.named(names, List.of()));
    return new InstanceFile(format, instance, null, null);
  }
}
