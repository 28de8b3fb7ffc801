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
              + " |sub-?)?total(s|e|es)?|sums?|summe|gesamt|somme|suma|totaal|razem|итого|всего|合计|合計|Σ|average|mean)"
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
    for (Row row : rows) {
      boolean labelled =
          Stream.concat(
                  columns.of(Role.ID).stream().map(row::at),
                  row.fields().stream().filter(field -> !field.isEmpty()).limit(1))
              .anyMatch(LABEL.asMatchPredicate());
      boolean last = row.line() == rows.get(rows.size() - 1).line();
      if (labelled
          && (!axes.stream().map(row::at).allMatch(Angles::looksLikeOne)
              || addsUp(row, sites, axes))) {
        reading.skip(table, row, "a row of totals");
        reading.note("The row of totals at " + table.place(row) + " is skipped.");
        continue;
      }
      boolean sums =
          last
              && addsUp(row, sites, axes)
              && (columns.has(Role.DEMAND)
                  ? addsUp(row, sites, columns.of(Role.DEMAND))
                  : rows.size() > SUM_BY_CHANCE
                      && axes.stream().allMatch(axis -> Numbers.roughly(row.at(axis)) != 0));
      if (labelled || sums) {
        reading.doubt(table.place(row) + " may be a row of totals and no site", "remove it");
      }
      sites.add(row);
    }
    return sites;
  }

  private static boolean addsUp(Row row, List<Row> above, List<Integer> columns) {
    for (int column : columns) {
      double sum = above.stream().mapToDouble(each -> Numbers.roughly(each.at(column))).sum();
      // A spreadsheet saves the digits that it shows.
      if (!(Math.abs(Numbers.roughly(row.at(column)) - sum) <= 1e-6 * Math.abs(sum))) {
        return false;
      }
    }
    return above.size() > 1;
  }
}
