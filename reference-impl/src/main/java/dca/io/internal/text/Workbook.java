package dca.io.internal.text;

import dca.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an .xlsx workbook as a table. A formula gives the value that was saved with it. */
public final class Workbook {
  /** The digits that a spreadsheet shows. A formula's 2.9999999999999996 is then 3. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int SHEET_COLUMNS = 16_384;
  private static final Pattern CELL_OR_ROW_END =
      Pattern.compile("<(?:(?:\\w++:)?c\\b|(/)(?:\\w++:)?row\\b)");

  /** A cell past a sheet's last column. The library would pad its row out to that cell. */
  private static final Pattern FAR_CELL = Pattern.compile("\\sr\\s*+=\\s*+[\"']\\$?[A-Za-z]{4}");

  private Workbook() {}

  /**
   * The named sheet, or else the only visible one that holds numbers.
   *
   * @param isHeader whether a row is to be kept although it begins like a comment
   */
  public static Table read(
      FileBytes content, @Nullable String sheet, Predicate<List<String>> isHeader) {
    Path file = content.file();
    try {
      requireWorkbookWithinLimit(content);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(content.bytes()))) {
        List<Sheet> sheets = book.getSheets().toList();
        return sheet == null
            ? onlyWithNumbers(file, sheets, isHeader)
            : table(file, named(file, sheets, sheet), isHeader);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The libraries report damage through unchecked exceptions of many kinds.
      throw new InputException(
          file, "this zip archive or .xlsx workbook is damaged or cut short; save it again");
    }
  }

  /**
   * Refuses an archive that is no workbook, or is too large. Every entry is unpacked once, since
   * the sizes that an archive states may be false.
   */
  private static void requireWorkbookWithinLimit(FileBytes content) throws IOException {
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(content.bytes()))
            .get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      List<String> names = entries.stream().map(ZipArchiveEntry::getName).toList();
      if (names.stream().noneMatch(name -> name.matches("(?i)/?xl/workbook\\d*\\.xml"))) {
        throw ForeignFormats.archive(content.file(), names);
      }
      int unpacked = 0;
      for (ZipArchiveEntry entry : entries) {
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1 - unpacked);
          unpacked += bytes.length;
          Limits.requireBytes(content.file(), unpacked, true);
          if (entry.getName().contains("worksheets/")) {
            requireCellsInside(new String(bytes, StandardCharsets.ISO_8859_1));
          }
        }
      }
    }
  }

  /** The library builds a whole row before we can count it, so no row may be wider than a sheet. */
  private static void requireCellsInside(String xml) throws IOException {
    boolean outside = FAR_CELL.matcher(xml).find();
    int cells = 0;
    for (Matcher tag = CELL_OR_ROW_END.matcher(xml); !outside && tag.find(); ) {
      cells = tag.start(1) < 0 ? cells + 1 : 0;
      outside = cells > SHEET_COLUMNS;
    }
    if (outside) {
      throw new IOException("a cell lies outside the sheet");
    }
  }

  private static Sheet named(Path file, List<Sheet> sheets, String name) {
    for (Sheet sheet : sheets) {
      if (sheet.getName().strip().equalsIgnoreCase(name.strip())) {
        return sheet;
      }
    }
    throw new InputException(
        file, "there is no sheet " + Words.quote(name) + "; its sheets are " + names(sheets));
  }

  private static String names(List<Sheet> sheets) {
    return Words.quote(sheets.stream().map(Sheet::getName).toList());
  }

  private static Table onlyWithNumbers(
      Path file, List<Sheet> sheets, Predicate<List<String>> isHeader) throws IOException {
    Table found = null;
    for (Sheet sheet : sheets) {
      if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
        continue;
      }
      Table table = table(file, sheet, isHeader);
      if (table.rows().stream()
          .map(Table.Row::fields)
          .anyMatch(row -> row.stream().anyMatch(Numbers::looksNumeric) || isHeader.test(row))) {
        if (found != null) {
          throw new InputException(
              file,
              "several sheets hold numbers; choose from " + names(sheets) + " with --sheet NAME");
        }
        found = table;
      }
    }
    if (found == null) {
      throw new InputException(file, "no visible sheet holds numbers; --sheet NAME chooses one");
    }
    return found;
  }

  private static Table table(Path file, Sheet sheet, Predicate<List<String>> isHeader)
      throws IOException {
    Table.Builder table = new Table.Builder(file, isHeader);
    try (Stream<Row> rows = sheet.openStream()) {
      rows.forEachOrdered(row -> table.add(row.getRowNum(), row.stream().map(Workbook::text)));
    }
    String name = "sheet " + Words.quote(sheet.getName());
    return table.build(
        new Table.Origin(name + " of an .xlsx workbook", name + ", row", Table.Origin.TYPED));
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
      return Math.abs(shown.scale()) < 30 ? shown.toPlainString() : shown.toString();
    }
    return cell.getText();
  }
}
