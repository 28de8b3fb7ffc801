package dca.io;

import com.fasterxml.jackson.databind.JsonNode;
import dca.demand.Instance;
import dca.io.internal.json.JsonFiles;
import dca.io.internal.text.DelimitedText;
import dca.io.internal.text.FileBytes;
import dca.io.internal.text.Table;
import dca.io.internal.text.Unrecognised;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Reads an instance in any format of docs/formats.md, and tells the format from the content. Every
 * method refuses a bad file with an {@link InputException} that names the file, the place and the
 * cause.
 */
public final class InstanceReader {
  private static final Pattern JSON =
      Pattern.compile("\\s*+(//.*+\\s*+){0,50}+(\\{|\\[\\s*+[\\[{])");

  /** How other formats begin whose first lines would pass for the titles of a table. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "\\s*+(<[?!]|<\\w[^<>]*+>\\s*+<|%%|%PDF|[@*]\\p{Alpha}|(c\\b.*+\\n"
              + "){0,50}+p\\h++\\w++\\h++\\d|NAME\\h*+:|ncols\\h|(\\\\.*+\\s*+){0,50}+(?i:m(in|ax)imi[sz]e)\\h*+\\n"
              + "|\\{.*+(?<=\\})\\n"
              + "[{\\w])");

  private InstanceReader() {}

  /** Reads a file. Radio settings that the file does not give are the paper's. */
  public static Instance read(Path file) {
    return read(file, new ReadOptions());
  }

  /** Reads a file, with options that add to what it says or override it. */
  public static Instance read(Path file, ReadOptions options) {
    return inspect(file, options).instance();
  }

  /**
   * Reads a file, and also tells how it was understood: its format, columns, units and defaults.
   */
  public static Inspection inspect(Path file, ReadOptions options) {
    try {
      return parse(FileBytes.read(file), new Reading(file, options));
    } catch (InputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
  }

  private static Inspection parse(FileBytes content, Reading reading) {
    Path file = content.file();
    if (content.gzipped()) {
      reading.layers.push("gzip");
    }
    if (content.isZip()) {
      return Tables.read(Tables.sheet(content, reading), reading);
    }
    String text = content.text(reading.options.encoding);
    if (reading.options.encoding != null) {
      reading.record("--encoding " + reading.options.encoding);
    }
    if (text.isBlank()) {
      throw new InputException(file, "the file is empty");
    }
    if (text.indexOf(0) >= 0) {
      throw new InputException(
          file,
          Unrecognised.because(
              "this is not text, unless --encoding UTF-16LE or the like reads it"));
    }
    if (content.plainName().endsWith(".col") || DimacsReader.recognises(text)) {
      return DimacsReader.read(text, reading);
    }
    if (FOREIGN.matcher(text).lookingAt()) {
      throw new InputException(file, Unrecognised.because("this begins as another format does"));
    }
    if (JSON.matcher(text).lookingAt() || content.plainName().matches("(?s).*\\.(geo)?json")) {
      JsonNode root = JsonFiles.parse(file, text, JsonNode.class);
      if (GeoJsonReader.recognises(root)) {
        return GeoJsonReader.read(root, reading);
      }
      if (JsonInstanceReader.recognises(root)) {
        return JsonInstanceReader.read(root, reading);
      }
      throw new InputException(
          file, Unrecognised.because("this JSON is neither an instance nor GeoJSON features"));
    }
    return Tables.read(DelimitedText.parse(file, text, Tables.headers()), reading);
  }

  /**
   * Reads a traffic load in Erlangs for each cell of an instance. The file is a grid of the
   * instance's shape, or one number a row in the cells' order, or rows of an id and a load in any
   * order. The last two may have a header.
   *
   * @return the loads, in the cells' order
   */
  public static double[] readLoads(Path file, Instance instance) {
    return readLoads(file, instance, new ReadOptions());
  }

  /** As above, with the encoding and the decimal mark of {@code options}. */
  public static double[] readLoads(Path file, Instance instance, ReadOptions options) {
    FileBytes content = FileBytes.read(file);
    Reading reading = new Reading(file, options);
    Table table =
        content.isZip()
            ? Tables.sheet(content, reading)
            : DelimitedText.parse(file, content.text(options.encoding), row -> false);
    return LoadReader.read(table, instance.map(), reading);
  }
}
