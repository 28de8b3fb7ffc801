package dca.io.internal.text;

import dca.io.InputException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;

/** The sizes past which a file is refused, before much memory is spent on it. */
public final class Limits {
  public static final int FILE_BYTES = 32 << 20;

  /** At this limit, and at that on sites, a plan is made and checked within a minute and 2 GB. */
  public static final int GRID_CELLS = 1_000_000;

  public static final int SITES = 250_000;

  /** The paper's heuristic, and goals that move few calls, take vertices² steps on a graph. */
  public static final int VERTICES = 20_000;

  /** The rows of a table: the most sites, and as many comments. */
  private static final int ROWS = 2 * SITES;

  /** The fields of a table. At this limit their strings fit a heap of 256 MB. */
  private static final int FIELDS = 2_500_000;

  /** The cells of a gain matrix. Its square is just under the limit on fields. */
  public static final int MATRIX_CELLS = 1500;

  private static final int CELL_DEMAND = 10_000;
  public static final int STEPS = 10_000;

  /** Cells × steps, and also the demand summed over all cells and steps. */
  public static final int VOLUME = 10_000_000;

  /** The columns of a table with a header, which is the width of a worksheet. */
  public static final int COLUMNS = 16_384;

  private Limits() {}

  /** Refuses a value past its limit, and says what to do. */
  public static void require(Path file, String what, long value, int limit, String remedy) {
    if (value > limit) {
      throw new InputException(
          file,
          String.format(Locale.ROOT, "more than the limit of %,d %s; %s", limit, what, remedy));
    }
  }

  /** Refuses too many cells. */
  public static void requireCells(Path file, long cells, int limit) {
    require(file, "cells for this kind of network", cells, limit, "solve it in parts");
  }

  /** Refuses a grid with too many cells or steps. */
  public static void requireGrid(Path file, long cells, int steps) {
    requireCells(file, cells, GRID_CELLS);
    requireSteps(file, cells, steps);
  }

  /** Refuses too long a series. */
  public static void requireSteps(Path file, long cells, long steps) {
    require(file, "steps", steps, STEPS, "split the series, or use dca simulate for random demand");
    require(file, "cells x steps", cells * steps, VOLUME, "split the series");
  }

  /** Returns a cell's demand, or says what is wrong with it. */
  public static int demand(double value, String text, Function<String, InputException> error) {
    Function<String, InputException> fault =
        cause -> error.apply("demand " + Words.quote(text) + cause);
    if (value < 0) {
      throw fault.apply(" is negative (if these are gains, pass --gains db)");
    }
    if (value != Math.rint(value)) {
      throw fault.apply(
          " is not a whole number (for gains, pass --gains; for sites, add a header such as"
              + " id,x,y)");
    }
    if (value > CELL_DEMAND) {
      throw fault.apply(
          " passes the limit of 10,000 channels a cell; divide all demands by a common factor");
    }
    return (int) value;
  }

  static void requireBytes(Path file, long bytes, boolean unpacked) {
    String what = unpacked ? "bytes (32 MB) once unpacked" : "bytes (32 MB)";
    require(file, what, bytes, FILE_BYTES, "drop unused columns, or split it");
  }

  static void requireRows(Path file, long rows) {
    require(file, "rows", rows, ROWS, "solve it in parts");
  }

  /** Refuses a table with too many fields. */
  public static void requireFields(Path file, long fields) {
    require(file, "fields", fields, FIELDS, "drop unused columns, or solve it in parts");
  }
}
