package dca.io.internal.format;

import dca.io.InputException;
import dca.io.Inspection;
import dca.io.Inspection.Format;
import dca.io.ReadOptions.Model;
import dca.io.internal.json.JsonTree;
import dca.io.internal.text.DelimitedText;
import dca.io.internal.text.FileBytes;
import dca.io.internal.text.ForeignFormats;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Table;
import dca.io.internal.text.TextFile;
import dca.io.internal.text.Workbook;
import dca.network.Radio;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells a file's format from its content, and reads it. Each format needs evidence of its own: none
 * is chosen because the others failed.
 */
public final class Formats {
  private static final Pattern JSON_START = Pattern.compile("\\s*+(\\[\\s*+)?\\{");

  private Formats() {}

  /**
   * Reads a file, and tests whether the network is plausible.
   *
   * @param listener hears the columns used, the notes and the warnings, a line each
   * @throws InputException naming the file, the place and the cause
   */
  public static Inspection read(Path file, Choices choices, Consumer<String> listener) {
    Remarks remarks = new Remarks(file, choices.asIs());
    InstanceFile parsed;
    try {
      parsed = parse(FileBytes.read(file), choices, remarks);
    } catch (InputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
    Limits.require(
        file,
        "units of demand over all cells and steps",
        parsed.instance().steps().stream()
            .flatMapToInt(step -> Arrays.stream(step.toArray()))
            .asLongStream()
            .sum(),
        Limits.VOLUME,
        "divide all demands by a common factor, or split the series");
    TextFile.requireReadable(file, parsed.instance().map().names());
    requireChoicesApply(file, parsed.format(), remarks.model(), choices);
    if (choices.spacing() != null && remarks.model() != Model.PAPER) {
      remarks.note(
          "--spacing is ignored: it applies to site tables alone, under the paper's model.");
    }
    boolean gainTable = parsed.format() == Format.MATRIX || parsed.format() == Format.PAIRS;
    if (choices.ownSignal() != null && !gainTable) {
      remarks.note("--own-signal is ignored: it applies to tables of gains or losses alone.");
    }
    if (choices.threshold() == null && (gainTable || statesNoThreshold(parsed))) {
      remarks.note(
          "The threshold is the paper's 27234 (44.4 dB); --threshold sets yours, such as"
              + " --threshold 18dB.");
    }
    Plausibility.check(parsed, remarks);
    remarks.lines().forEach(listener);
    return remarks.about(parsed);
  }

  private static boolean statesNoThreshold(InstanceFile parsed) {
    return parsed.format() == Format.LINKS && parsed.instance().network().threshold() == Radio.B2;
  }

  /** Passing over one of these choices would answer another question than the user's. */
  private static void requireChoicesApply(
      Path file, Format format, @Nullable Model used, Choices choices) {
    Model asked = choices.model();
    if (asked != null && asked != (used == null ? Model.PAPER : used)) {
      String needs = asked == Model.LINKS ? "a table of links" : "a site table";
      throw new InputException(
          file, "--model %s needs %s, and this is a %s".formatted(asked, needs, format));
    }
    if (choices.noise() != null && choices.noise() > 0 && (used == null || used == Model.PAPER)) {
      throw new InputException(
          file, "--noise applies to a table of links and to --model cellular alone");
    }
    if (!choices.where().isEmpty() && used == null && format != Format.PAIRS) {
      throw new InputException(
          file, "--where picks rows of sites, links or pairs, and this is a " + format);
    }
  }

  private static InstanceFile parse(FileBytes content, Choices choices, Remarks remarks) {
    Path file = content.file();
    if (content.gzipped()) {
      remarks.layer("gzip");
    }
    if (content.isZip()) {
      Workbook sheet = Workbook.read(content, choices.sheet(), ColumnNames::isHeader);
      if (!sheet.hiddenRows().isEmpty()) {
        remarks.note(
            "Hidden rows are read like the others: %s in all, from row %s on. Delete them, or choose"
                    .formatted(sheet.hiddenRows().size(), sheet.hiddenRows().get(0))
                + " rows with --where.");
      }
      return FormulaCheck.read(sheet, () -> parse(sheet.table(), choices, remarks), remarks);
    }
    if (choices.sheet() != null) {
      remarks.note("--sheet is ignored: it applies to workbooks alone.");
    }
    String text = TextFile.of(content, choices.encoding(), remarks::note);
    ForeignFormats.refuseText(file, text);
    if (JSON_START.matcher(text).lookingAt()
        || content.plainName().matches("(?s).*\\.(geo)?json")) {
      if (content.gzipped()) {
        Limits.requireSmallTree(file, text);
      }
      JsonTree root = JsonTree.parse(file, text);
      boolean features = GeoJsonReader.recognises(root);
      remarks.layer(features ? "GeoJSON" : "text");
      return features
          ? GeoJsonReader.read(root, choices, remarks)
          : JsonInstanceReader.read(root, choices, remarks);
    }
    if (content.plainName().endsWith(".col") || DimacsReader.recognises(text)) {
      remarks.layer("text");
      return DimacsReader.read(file, text, choices, remarks);
    }
    return parse(DelimitedText.parse(file, text, ColumnNames::isHeader), choices, remarks);
  }

  private static InstanceFile parse(Table table, Choices choices, Remarks remarks) {
    if (table.rows().isEmpty()) {
      throw new InputException(table.file(), "the file holds no data");
    }
    remarks.layer(table.origin().description());
    table.comments().forEach(row -> remarks.skip(table, row, "a comment"));
    if (choices.grid()) {
      return GridReader.read(table, choices, remarks);
    }
    boolean pairsNamed = choices.names(ColumnRole.FROM, ColumnRole.TO, ColumnRole.GAIN);
    if (choices.gains() == null && !pairsNamed) {
      Optional<InstanceFile> placed = ofPositions(table, choices, remarks);
      if (placed.isPresent()) {
        return placed.get();
      }
    }
    Optional<Columns> pairs = HeaderSearch.ofPairs(table, choices);
    if (pairs.isPresent()) {
      return PairTableReader.read(pairs.get(), choices, remarks);
    }
    if (pairsNamed || (choices.gains() == null && !choices.columns().isEmpty())) {
      throw new InputException(
          table.file(),
          "no header has the columns "
              + choices.columns().values().stream().flatMap(List::stream).toList()
              + " together with "
              + (pairsNamed ? "a transmitter (from) and a receiver (to)" : "a position"));
    }
    return choices.gains() == null
        ? GridReader.read(table, choices, remarks)
        : GainMatrixReader.read(table, choices.gains(), choices, remarks);
  }

  /** A table of links or of sites; empty if the table gives no positions. */
  static Optional<InstanceFile> ofPositions(Table table, Choices choices, Remarks remarks) {
    return HeaderSearch.ofLinks(table, choices)
        .map(links -> LinkTableReader.read(links, choices, remarks))
        .or(
            () ->
                HeaderSearch.ofSites(table, choices)
                    .or(() -> WktPoints.of(table, choices, remarks))
                    .map(sites -> SiteTableReader.read(sites, choices, remarks)));
  }

  /** The file's name without its ending. */
  static String nameOf(Path file) {
    return String.valueOf(file.getFileName())
        .replaceFirst("(?i)\\.gz$", "")
        .replaceFirst("\\.[^.]*$", "");
  }
}
