package dca.io;

import dca.io.internal.text.Angles;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells rows of totals from sites, one of which may be called Total too. */
final class TotalRows {
  /** A label that says no more than "Total", or "Total (12 sites)". */
  static final Pattern LABEL =
      Pattern.compile(
          "(?iu)((grand"
              + " |sub-?)?total(s|e|es)?|sums?|summe|gesamt|somme|suma|totaal|razem|итого|всего|合计|合計|Σ|average|mean|mittelwert|durchschnitt|moyenne|promedio)"
              + " ?(:|\\(\\d[^()]*\\))?");

  /** The fourth corner of a square is the sum of the other three, so it takes more to tell. */
  private static final int SUM_BY_CHANCE = 4;

  private TotalRows() {}

  /**
   * The rows that are sites. A row is one of totals if it has such a label, and its position is
   * missing or is the sum of those above. With only one of these two signs, the user must decide.
   *
   * @param axes the two columns of a position
   */
  static List<Row> removed(List<Row> rows, Columns columns, List<Integer> axes, Reading reading) {
    Table table = columns.table;
    List<Row> sites = new ArrayList<>();
    double[] sums = new double[columns.header.size()];
    List<Integer> summed =
        Stream.concat(axes.stream(), columns.of(Role.DEMAND).stream()).distinct().toList();
    for (Row row : rows) {
      boolean labelled = isLabelled(row, columns);
      boolean last = row.line() == rows.get(rows.size() - 1).line();
      boolean addsUp = (labelled || last) && sites.size() > 1 && isSum(row, sums, axes);
      if (labelled && (addsUp || !axes.stream().map(row::at).allMatch(Angles::looksLikeOne))) {
        reading.skip(table, row, "a row of totals");
        reading.note("The row of totals at " + table.place(row) + " is skipped.");
        continue;
      }
      boolean telling =
          columns.has(Role.DEMAND)
              || (rows.size() > SUM_BY_CHANCE && sums[axes.get(0)] * sums[axes.get(1)] != 0);
      if (labelled || (addsUp && telling && isSum(row, sums, summed))) {
        reading.doubt(table.place(row) + " may be a row of totals and no site", "remove it");
      }
      sites.add(row);
      summed.forEach(column -> sums[column] += Numbers.roughly(row.at(column)));
    }
    return sites;
  }

  /** Looks at a row's ids, and at its first field that is not empty. */
  private static boolean isLabelled(Row row, Columns columns) {
    int first = 0;
    while (first < row.size() && row.at(first).isEmpty()) {
      first++;
    }
    return isLabel(row.at(first))
        || columns.of(Role.ID).stream().anyMatch(id -> isLabel(row.at(id)));
  }

  /** Most ids end in a digit, as no label does, and that is far quicker to see. */
  private static boolean isLabel(String field) {
    return !field.isEmpty()
        && !Character.isDigit(field.charAt(field.length() - 1))
        && LABEL.matcher(field).matches();
  }

  /** A spreadsheet saves the digits that it shows, so a sum is only close. */
  private static boolean isSum(Row row, double[] sums, List<Integer> columns) {
    return columns.stream()
        .allMatch(
            column ->
                Math.abs(Numbers.roughly(row.at(column)) - sums[column])
                    <= 1e-6 * Math.abs(sums[column]));
  }
}
