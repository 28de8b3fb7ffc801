package dca.io;

import dca.demand.Instance;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/**
 * Reads an instance in any format we know, which it tells from the content. See docs/formats.md.
 */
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
    String text = TextFile.read(file, options.encoding, options.notes);
    Instance instance;
    try {
      instance = parse(file, text, options);
    } catch (InputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
    Limits.require(
        file,
        "units of demand over all cells and steps",
        instance.steps().stream()
            .flatMapToInt(step -> Arrays.stream(step.toArray()))
            .asLongStream()
            .sum(),
        Limits.VOLUME,
        "divide all demands by a common factor, or split the series");
    instance.map().names().stream()
        .filter(name -> name.indexOf(TextFile.UNREADABLE) >= 0)
        .findFirst()
        .ifPresent(
            name -> {
              throw new InputException(
                  file,
                  "the name " + InputException.quote(name),
                  "this is neither UTF-8 nor Western text; name the code page with --encoding, or"
                      + " save the file as UTF-8");
            });
    if (options.spacing != null
        && (instance.map().columns() > 0 || instance.map().positions().isEmpty())) {
      options.notes.accept("--spacing is ignored: it applies to site tables alone.");
    }
    return instance;
  }

  private static Instance parse(Path file, String text, ReadOptions options) {
    if (text.stripLeading().startsWith("{")
        || file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      return JsonInstance.read(JsonValue.parse(file, text), options);
    }
    if (DimacsReader.recognises(file, text)) {
      return DimacsReader.read(file, text, options);
    }
    Table table = Table.parse(file, text);
    if (options.gains != null) {
      return GainMatrixReader.read(table, options.gains, options);
    }
    return SiteColumns.find(table, options)
        .map(columns -> SiteTableReader.read(table, columns, options))
        .orElseGet(() -> GridReader.read(table, options));
  }

  /** The file's name without its ending. */
  static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }
}
