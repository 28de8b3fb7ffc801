package dca.io.internal.format;

import dca.io.InputException;
import dca.io.internal.text.Numbers;
import dca.network.Radio;
import java.util.function.Function;

/** How a file writes the signal from one cell to another. */
public enum GainScale {
  LINEAR("linear gain"),
  DB("gain in dB"),
  LOSS("loss in dB");

  private final String description;

  GainScale(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }

  /** The number in a field. No signal may be -inf for a gain in dB, and inf for a loss. */
  double parse(String field, Numbers numbers, Function<String, InputException> error) {
    if (this == DB && field.matches("(?i)-inf(inity)?")) {
      return Double.NEGATIVE_INFINITY;
    }
    return this == LOSS && field.matches("(?i)\\+?inf(inity)?")
        ? Double.POSITIVE_INFINITY
        : numbers.finite(field, error);
  }

  /** The linear gain from another cell. */
  double gain(double value, Function<String, InputException> error) {
    double gain = this == LINEAR ? value : Radio.ofDecibels(this == DB ? value : -value);
    if (gain < 0) {
      throw error.apply("a linear gain cannot be negative; is the matrix in dB?");
    }
    if (Double.isInfinite(gain)) {
      throw error.apply("this gain is too large; is the matrix linear?");
    }
    return gain;
  }

  /** The linear gain from a cell's own transmitter. */
  double ownGain(double value, Function<String, InputException> error) {
    double gain = gain(value, error);
    if (gain == 0) {
      throw error.apply("a cell's own signal cannot be 0; --own-signal gives one for all cells");
    }
    return gain;
  }
}
