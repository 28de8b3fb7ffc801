package dca.io;

import dca.demand.Instance;
import dca.io.internal.format.Formats;
import dca.io.internal.format.InstanceFile;
import java.nio.file.Path;
import org.apiguardian.api.API;

/**
 * Reads an instance in any format we know, which it tells from the content. See docs/formats.md.
 */
@API(status = API.Status.STABLE)
public final class InstanceReader {
  private InstanceReader() {}

  /** Reads a file with the paper's radio settings. */
  public static Instance read(Path file) {
    return read(file, new ReadOptions());
  }

  /**
   * Reads a file.
   *
   * @throws InputException naming the file, the place and the cause
   */
  public static Instance read(Path file, ReadOptions options) {
    InstanceFile parsed = Formats.read(file, options.choices());
    parsed.remarks().lines().forEach(options.notes);
    return parsed.instance();
  }
}
