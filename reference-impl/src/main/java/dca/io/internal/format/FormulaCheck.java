package dca.io.internal.format;

import dca.io.InputException;
import dca.io.internal.text.Workbook;
import java.util.function.Supplier;

/** Refuses a sheet in which a number that counts is a formula that was never calculated. */
final class FormulaCheck {
  private static final String REMEDY = "open the workbook in a spreadsheet and save it again";

  private FormulaCheck() {}

  /** Only a reading shows which rows and columns count, so {@code reader} runs first. */
  static InstanceFile read(Workbook sheet, Supplier<InstanceFile> reader, Remarks remarks) {
    InstanceFile parsed;
    try {
      parsed = reader.get();
    } catch (InputException refusal) {
      if (sheet.uncalculated().isEmpty()) {
        throw refusal;
      }
      String cause = finding(sheet.uncalculated().get(0)) + "; " + REMEDY;
      throw new InputException(
          sheet.table().file(),
          cause + ". As it stands, the file is refused: " + refusal.getMessage());
    }
    for (Workbook.Formula formula : sheet.uncalculated()) {
      if (remarks.counts(formula.row(), formula.column())) {
        if (!formula.savedAsZero()) {
          throw new InputException(sheet.table().file(), finding(formula) + "; " + REMEDY);
        }
        remarks.doubt(finding(formula), REMEDY);
        break;
      }
    }
    return parsed;
  }

  private static String finding(Workbook.Formula formula) {
    return "cell "
        + formula.address()
        + (formula.savedAsZero()
            ? " is a formula whose saved result is 0, like all on its sheet, as if never calculated"
            : " is a formula that was saved with no result");
  }
}
