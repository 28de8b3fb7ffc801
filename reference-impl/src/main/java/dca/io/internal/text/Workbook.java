package dca.io.internal.text;

import dca.io.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of an .xlsx workbook. A formula gives the result that was saved with it, and cells that
 * are merged down a column all have the first one's value.
 *
 * @param table the sheet, with {@link #UNCALCULATED} for a formula that has no result
 * @param hiddenRows the numbers of the rows that a spreadsheet does not show
 * @param zeros the formulas whose result is 0, if nothing shows that any was ever calculated. Some
 *     programs write that 0 in place of a result.
 */
public record Workbook(Table table, SortedSet<Integer> hiddenRows, List<Cell> zeros) {
  /** Stands for a formula with no result. It counts as a number, and is refused if it is read. */
  static final String UNCALCULATED = "#UNCALCULATED";

  /** The digits that a spreadsheet shows. A formula's 2.9999999999999996 is then 3. */
  private static final MathContext SHOWN = new MathContext(15);

  /**
   * The named sheet, or else the only visible one that holds numbers.
   *
   * @param isHeader whether a row is to be kept although it begins like a comment
   */
  public static Workbook read(
      FileBytes content, @Nullable String name, Predicate<List<String>> isHeader) {
    Path file = content.file();
    try {
      WorkbookArchive archive = WorkbookArchive.of(content);
      try (ReadableWorkbook book = new ReadableWorkbook(archive.open())) {
        String sheets = Words.quote(book.getSheets().map(Sheet::getName).toList());
        Workbook found = null;
        for (Sheet sheet : book.getSheets().toList()) {
          if (name != null && sheet.getName().strip().equalsIgnoreCase(name.strip())) {
            return of(file, archive, sheet, isHeader);
          }
          if (name == null && sheet.getVisibility() == SheetVisibility.VISIBLE) {
            Workbook read = of(file, archive, sheet, isHeader);
            if (read.holdsData(isHeader) && found != null) {
              throw new InputException(
                  file,
                  "several sheets hold numbers; choose from " + sheets + " with --sheet NAME");
            }
            found = read.holdsData(isHeader) ? read : found;
          }
        }
        if (found == null) {
          String cause =
              name == null
                  ? "no visible sheet holds numbers"
                  : "there is no sheet " + Words.quote(name);
          throw new InputException(file, cause + "; choose from " + sheets + " with --sheet NAME");
        }
        return found;
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The libraries report damage through unchecked exceptions of many kinds.
      throw new InputException(
          file, "this zip archive or .xlsx workbook is damaged or cut short; save it again");
    }
  }

  /** Returns a field, unless it stands for a formula with no result. */
  public static String calculated(String field, Function<String, InputException> error) {
    if (field.equals(UNCALCULATED)) {
      throw error.apply(
          "this is a formula that was saved with no result; open the workbook in a spreadsheet and"
              + " save it again");
    }
    return field;
  }

  private boolean holdsData(Predicate<List<String>> isHeader) {
    return table.rows().stream()
        .map(Table.Row::fields)
        .anyMatch(row -> row.stream().anyMatch(Numbers::looksNumeric) || isHeader.test(row));
  }

  private static Workbook of(
      Path file, WorkbookArchive archive, Sheet sheet, Predicate<List<String>> isHeader)
      throws IOException {
    Table.Builder builder = new Table.Builder(file, isHeader);
    SortedSet<Integer> hidden = new TreeSet<>();
    List<Cell> zeros = new ArrayList<>();
    boolean calculated = archive.wasCalculated();
    Map<Integer, List<CellRangeAddress>> merges =
        archive.merged(sheet.getId()).stream()
            .map(CellRangeAddress::valueOf)
            .collect(Collectors.groupingBy(CellRangeAddress::getFirstRow));
    Map<CellRangeAddress, String> open = new HashMap<>();
    try (Stream<Row> rows = sheet.openStream()) {
      for (Row row : (Iterable<Row>) rows::iterator) {
        List<String> fields = new ArrayList<>(row.stream().map(Workbook::text).toList());
        open.keySet().removeIf(merge -> merge.getLastRow() < row.getRowNum() - 1);
        for (CellRangeAddress merge : merges.getOrDefault(row.getRowNum() - 1, List.of())) {
          open.put(
              merge,
              merge.getFirstColumn() < fields.size() ? fields.get(merge.getFirstColumn()) : "");
        }
        open.forEach(
            (merge, value) -> {
              fields.addAll(
                  Collections.nCopies(
                      Math.max(
                          0, Math.min(merge.getFirstColumn() + 1, Limits.COLUMNS) - fields.size()),
                      ""));
              fields.set(merge.getFirstColumn(), value);
            });
        builder.add(row.getRowNum(), fields.stream());
        for (Cell cell : row) {
          if (row.isHidden() && !text(cell).isBlank()) {
            hidden.add(row.getRowNum());
          }
          if (cell != null && cell.getFormula() != null && text(cell).equals("0")) {
            zeros.add(cell);
          } else if (cell != null && cell.getFormula() != null && cell.getValue() != null) {
            calculated = true;
          }
        }
      }
    }
    String name = "sheet " + Words.quote(sheet.getName());
    Table.Origin origin =
        new Table.Origin(name + " of an .xlsx workbook", name + ", row", Table.Origin.TYPED);
    Table table = builder.build(origin);
    return new Workbook(
        new Table(
            file, origin, table.rows(), table.comments(), archive.hiddenColumns(sheet.getId())),
        hidden,
        calculated ? List.of() : zeros);
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getFormula() != null && cell.getValue() == null) {
      return UNCALCULATED;
    }
    if (cell.getValue() instanceof BigDecimal number) {
      BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
      return Math.abs(shown.scale()) < 30 ? shown.toPlainString() : shown.toString();
    }
    return cell.getText();
  }

  /** The table without its hidden rows and columns. */
  public Table visible() {
    List<Table.Row> rows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      List<String> shown =
          IntStream.range(0, row.size())
              .filter(column -> !table.hiddenColumns().contains(column))
              .mapToObj(row::at)
              .toList();
      if (!hiddenRows.contains(row.line()) && !shown.stream().allMatch(String::isEmpty)) {
        rows.add(new Table.Row(row.line(), shown));
      }
    }
    return new Table(table.file(), table.origin(), rows, table.comments(), Set.of());
  }
}
