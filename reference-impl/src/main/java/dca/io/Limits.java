package dca.io;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;

/** The sizes past which a file is refused, before much memory is spent on it. */
final class Limits {
  static final int FILE_BYTES = 32 << 20;
  static final int SQUARE_GRID_CELLS = 250_000;

  /** Off the square grid, finding the conflicts takes cells² gains. */
  static final int OTHER_CELLS = 20_000;

  static final int MATRIX_CELLS = 1500;
  static final int CELL_DEMAND = 10_000;
  static final int STEPS = 10_000;

  /** Cells × steps, and also the demand summed over all cells and steps. */
  static final int VOLUME = 10_000_000;

  private Limits() {}

  static void require(Path file, String what, long value, int limit, String remedy) {
    if (value > limit) {
      throw new InputException(
          file,
          String.format(Locale.ROOT, "more than the limit of %,d %s; %s", limit, what, remedy));
    }
  }

  static void requireCells(Path file, long cells, int limit) {
    require(
        file,
        "cells for this kind of network",
        cells,
        limit,
        limit == SQUARE_GRID_CELLS
            ? "solve it in parts"
            : "solve it in parts, or as a square grid with --method search");
  }

  static void requireSteps(Path file, long cells, long steps) {
    require(file, "steps", steps, STEPS, "split the series, or use dca simulate for random demand");
    require(file, "cells x steps", cells * steps, VOLUME, "split the series");
  }

  /** Returns a cell's demand, or says what is wrong with it. */
  static int demand(double value, String text, Function<String, InputException> error) {
    if (value < 0) {
      throw error.apply("demand " + InputException.quote(text) + " is negative");
    }
    if (value != Math.rint(value)) {
      throw error.apply(
          "demand "
              + InputException.quote(text)
              + " is not a whole number (if this is a gain matrix, pass --gains)");
    }
    if (value > CELL_DEMAND) {
      throw error.apply(
          "demand "
              + InputException.quote(text)
              + " passes the limit of 10,000 channels a cell; divide all demands by a common"
              + " factor");
    }
    return (int) value;
  }
}
