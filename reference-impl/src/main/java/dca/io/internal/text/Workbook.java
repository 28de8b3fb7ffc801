package dca.io.internal.text;

import dca.io.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of an .xlsx workbook. A formula gives the value that was saved with it.
 *
 * @param table the sheet, with 0 for a formula that has no value
 * @param hiddenRows the numbers of the table's rows that a spreadsheet does not show
 * @param uncalculated the formulas whose values are missing or cannot be trusted
 */
public record Workbook(Table table, List<Integer> hiddenRows, List<Formula> uncalculated) {
  /**
   * A formula's place.
   *
   * @param row its row, from 1
   * @param column its column, from 0
   * @param address both, as in D3
   * @param savedAsZero whether it has the 0 that some programs write in place of a result
   */
  public record Formula(int row, int column, String address, boolean savedAsZero) {}

  /** The digits that a spreadsheet shows. A formula's 2.9999999999999996 is then 3. */
  private static final MathContext SHOWN = new MathContext(15);

  /**
   * The named sheet, or else the only visible one that holds numbers.
   *
   * @param isHeader whether a row is to be kept although it begins like a comment
   */
  public static Workbook read(
      FileBytes content, @Nullable String sheet, Predicate<List<String>> isHeader) {
    Path file = content.file();
    try {
      WorkbookArchive archive = WorkbookArchive.of(content);
      try (ReadableWorkbook book = new ReadableWorkbook(archive.open())) {
        List<Sheet> sheets = book.getSheets().toList();
        Workbook read =
            sheet == null
                ? onlyWithNumbers(file, sheets, isHeader)
                : of(file, named(file, sheets, sheet), isHeader);
        return archive.wasCalculated() ? read.trustingZeros() : read;
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The libraries report damage through unchecked exceptions of many kinds.
      throw new InputException(
          file, "this zip archive or .xlsx workbook is damaged or cut short; save it again");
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

  private static Workbook onlyWithNumbers(
      Path file, List<Sheet> sheets, Predicate<List<String>> isHeader) throws IOException {
    Workbook found = null;
    for (Sheet sheet : sheets) {
      if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
        continue;
      }
      Workbook read = of(file, sheet, isHeader);
      if (read.table().rows().stream()
          .map(Table.Row::fields)
          .anyMatch(row -> row.stream().anyMatch(Numbers::looksNumeric) || isHeader.test(row))) {
        if (found != null) {
          throw new InputException(
              file,
              "several sheets hold numbers; choose from " + names(sheets) + " with --sheet NAME");
        }
        found = read;
      }
    }
    if (found == null) {
      throw new InputException(file, "no visible sheet holds numbers; --sheet NAME chooses one");
    }
    return found;
  }

  private static Workbook of(Path file, Sheet sheet, Predicate<List<String>> isHeader)
      throws IOException {
    Table.Builder table = new Table.Builder(file, isHeader);
    List<Integer> hidden = new ArrayList<>();
    List<Formula> doubtful = new ArrayList<>();
    boolean anyResult = false;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Row row : (Iterable<Row>) rows::iterator) {
        List<String> fields = row.stream().map(Workbook::text).toList();
        table.add(row.getRowNum(), fields.stream());
        if (row.isHidden() && !fields.stream().allMatch(String::isBlank)) {
          hidden.add(row.getRowNum());
        }
        for (Cell cell : row) {
          if (cell != null && cell.getFormula() != null && text(cell).equals("0")) {
            doubtful.add(
                new Formula(
                    row.getRowNum(),
                    cell.getColumnIndex(),
                    cell.getAddress().toString(),
                    cell.getValue() != null));
          } else {
            anyResult |= cell != null && cell.getFormula() != null && !text(cell).isEmpty();
          }
        }
      }
    }
    String name = "sheet " + Words.quote(sheet.getName());
    Table.Origin origin =
        new Table.Origin(name + " of an .xlsx workbook", name + ", row", Table.Origin.TYPED);
    Workbook read = new Workbook(table.build(origin), hidden, doubtful);
    return anyResult ? read.trustingZeros() : read;
  }

  /** For a sheet that is known to have been calculated, a result of 0 is a result. */
  private Workbook trustingZeros() {
    return new Workbook(
        table, hiddenRows, uncalculated.stream().filter(each -> !each.savedAsZero()).toList());
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getFormula() != null && cell.getValue() == null) {
      return "0";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
      return Math.abs(shown.scale()) < 30 ? shown.toPlainString() : shown.toString();
    }
    return cell.getText();
  }
}
