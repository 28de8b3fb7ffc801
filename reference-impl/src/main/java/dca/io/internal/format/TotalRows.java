package dca.io.internal.format;

import dca.io.InputException;
import dca.io.internal.text.Angles;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a site table's rows of totals from its sites, one of which may be called Total too. */
final class TotalRows {
  private static final String WORD =
      "(?:(?:grand"
          + " |sub-?)?total(?:s|e|es)?|sums?|summe|gesamt|somme|suma|totaal|razem|\u0438\u0442\u043e\u0433\u043e"
          + "|\u0432\u0441\u0435\u0433\u043e|\u5408\u8ba1|\u5408\u8a08|\u03a3|average|mean)";

  /** A label that says no more than "Total". */
  private static final Pattern LABEL = Pattern.compile("(?iu)" + WORD + " ?:?");

  private static final Pattern PHRASE =
      Pattern.compile("(?iu)(?<!\\p{L})(" + WORD + "|all)(?!\\p{L})");

  private final Columns columns;
  private final ColumnRole axis;
  private final List<Row> sites = new ArrayList<>();

  /** Where the sites that a subtotal would cover begin. */
  private int groupStart;

  private TotalRows(Columns columns) {
    this.columns = columns;
    axis = columns.has(ColumnRole.X) ? ColumnRole.X : ColumnRole.LON;
  }

  /** Refuses a grid or a matrix with a row or column of totals, which would be read as cells. */
  static void refuseLabels(Table table, List<String> labels) {
    for (String label : labels) {
      if (LABEL.matcher(label).matches()) {
        throw new InputException(
            table.file(),
            "the row or column " + Words.quote(label) + " would be read as cells; remove it");
      }
    }
  }

  /**
   * The rows that are sites. A row labelled as a total is skipped if it holds a sum or has no
   * position. With the label alone, the user is asked to decide.
   */
  static List<Row> removed(List<Row> rows, Columns columns, Remarks remarks) {
    Table table = columns.table();
    TotalRows totals = new TotalRows(columns);
    for (Row row : rows) {
      List<String> labels = totals.labels(row);
      boolean phrase = labels.stream().anyMatch(PHRASE.asPredicate());
      boolean bareLabel = phrase && labels.stream().anyMatch(LABEL.asMatchPredicate());
      if (phrase && totals.isTotal(row, bareLabel)) {
        remarks.skip(table, row, "a row of totals");
        remarks.note("The row of totals at " + table.place(row) + " is skipped.");
        totals.groupStart = totals.sites.size();
        continue;
      }
      boolean last = row.line() == rows.get(rows.size() - 1).line();
      if (bareLabel || (last && totals.isUnnamedTotal(row))) {
        remarks.doubt(table.place(row) + " may be a row of totals and no site", "remove it");
      }
      totals.sites.add(row);
    }
    return totals.sites;
  }

  /** A row's ids, and its first field that is not empty. */
  private List<String> labels(Row row) {
    List<String> labels = new ArrayList<>();
    columns.of(ColumnRole.ID).forEach(column -> labels.add(row.at(column)));
    row.fields().stream()
        .filter(field -> !field.isEmpty())
        .findFirst()
        .filter(first -> !labels.contains(first))
        .ifPresent(labels::add);
    return labels;
  }

  /** Whether a row whose label mentions a total is one. A bare label says nothing else. */
  private boolean isTotal(Row row, boolean bareLabel) {
    boolean nowhere = !Angles.looksLikeOne(columns.field(row, axis)) || addsUp(row, axis);
    return bareLabel
        ? nowhere || addsUp(row, ColumnRole.DEMAND)
        : nowhere && (!columns.has(ColumnRole.DEMAND) || addsUp(row, ColumnRole.DEMAND));
  }

  /**
   * Whether a row with no such label looks like a total. One sign may be chance, so it takes two of
   * these: summed demand, a summed position, and the only id with no digit.
   */
  private boolean isUnnamedTotal(Row row) {
    Predicate<Row> numbered =
        each -> columns.of(ColumnRole.ID).stream().anyMatch(id -> each.at(id).matches(".*\\d.*"));
    boolean position =
        addsUp(row, axis) && addsUp(row, axis == ColumnRole.X ? ColumnRole.Y : ColumnRole.LAT);
    boolean oddId = !numbered.test(row) && sites.stream().allMatch(numbered);
    return Stream.of(addsUp(row, ColumnRole.DEMAND), position, oddId).filter(sign -> sign).count()
        >= 2;
  }

  private boolean addsUp(Row row, ColumnRole role) {
    return columns.has(role)
        && IntStream.of(groupStart, 0)
            .distinct()
            .mapToObj(start -> sites.subList(start, sites.size()))
            .anyMatch(
                above ->
                    above.size() > 1
                        && columns.of(role).stream().allMatch(column -> isSum(row, above, column)));
  }

  private static boolean isSum(Row row, List<Row> above, int column) {
    double sum = above.stream().mapToDouble(each -> Numbers.roughly(each.at(column))).sum();
    // A spreadsheet saves the digits that it shows.
    return sum != 0 && Math.abs(Numbers.roughly(row.at(column)) - sum) <= 1e-6 * Math.abs(sum);
  }
}
