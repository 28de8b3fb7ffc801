package dca.io;

import dca.demand.Instance;
import dca.io.internal.format.Formats;
import dca.io.internal.format.LoadReader;
import java.nio.file.Path;
import org.apiguardian.api.API;

/**
 * Reads an instance in any format of docs/formats.md, and tells the format from the content. Every
 * method refuses a bad file with an {@link InputException} that names the file, the place and the
 * cause.
 */
@API(status = API.Status.STABLE)
public final class InstanceReader {
  private InstanceReader() {}

  /** Reads a file. Radio settings that the file does not give are the paper's. */
  public static Instance read(Path file) {
    return read(file, new ReadOptions());
  }

  /** Reads a file, with options that add to what it says or override it. */
  public static Instance read(Path file, ReadOptions options) {
    return inspect(file, options).instance();
  }

  /** Reads a file, and also tells how it was understood: its format, columns, units and guesses. */
  public static Inspection inspect(Path file, ReadOptions options) {
    return Formats.read(file, options.choices(), options.notes);
  }

  /**
   * Reads a traffic load in Erlangs for each cell of an instance. The file is a grid of the
   * instance's shape, or one number a row in the cells' order, or rows of an id and a load in any
   * order. The last two may have a header.
   *
   * @return the loads, in the cells' order
   */
  public static double[] readLoads(Path file, Instance instance) {
    return LoadReader.read(file, instance.map());
  }
}
