package dca.io.internal.format;

import dca.io.InputException;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import dca.network.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * Whether a table is a demand grid. Almost any table of whole numbers could be read as one, so a
 * table is refused if it looks like a list of sites, a table of pairs or a gain matrix.
 */
final class GridEvidence {
  static final String NAME_COLUMNS =
      "for a site table, pass --column x=NAME --column y=NAME, or lon and lat; for a long-form"
          + " table of pairs, from, to and gain";

  private static final String OR_GRID = "; for a demand grid, pass --grid";

  /** Coordinates reach this value, and the demands of a whole column of cells hardly ever do. */
  private static final double FAR = 100;

  /** Even the coordinates of a small made-up map reach this value. */
  private static final double NEAR = 30;

  /** Path losses in dB lie above this, and demands mostly below. */
  private static final double LOSS_DB = 30;

  /**
   * Wider tables are not searched for coordinates. A list of sites with more columns has some text
   * or fractions, for which a grid is refused anyway.
   */
  private static final int WIDEST_LIST = 30;

  /** Words that a title has, and a row of headings does not. */
  private static final Pattern PROSE =
      Pattern.compile("(?i)\\b(for|by|per|of|in|at|on|the|from|grid)\\b|\\b(19|20)\\d\\d\\b|:");

  private GridEvidence() {}

  /** Refuses a table whose header is not a grid's, or whose numbers look like coordinates. */
  static void require(Table table) {
    List<Row> all = table.rows();
    int start = Matrix.start(table);
    if (start == all.size()) {
      return;
    }
    List<Row> body = all.subList(start, all.size());
    if (start > 0 && isForeignHeader(table, all.get(start - 1), body.get(0))) {
      // Rows of data that are mostly words pass for titles too, and the header is above them.
      Row header =
          all.subList(0, start).stream()
              .filter(row -> row.size() >= all.get(start - 1).size())
              .findFirst()
              .orElseThrow();
      boolean matrix = body.stream().allMatch(row -> header.fields().contains(row.at(0)));
      throw table.error(
          header,
          "the header "
              + Words.quote(header.fields())
              + (matrix
                  ? " repeats the rows' names, as a gain matrix does; pass --gains linear, db or"
                      + " loss"
                  : " suggests a site table, but names no position that dca understands; "
                      + NAME_COLUMNS)
              + OR_GRID);
    }
    requireNoOwnSignals(table, body);
    int width = body.stream().mapToInt(Row::size).max().orElseThrow();
    if (width <= WIDEST_LIST) {
      double[][] columns =
          IntStream.range(0, width)
              .mapToObj(
                  column ->
                      body.stream().mapToDouble(row -> Numbers.roughly(row.at(column))).toArray())
              .toArray(double[][]::new);
      if (arePairs(body, columns)) {
        throw table.error(
            body.get(0),
            "these rows look like pairs of cells. " + MatrixLayout.LONG_FORM + OR_GRID);
      }
      for (int x = width - 2; x >= 0; x--) {
        if (areCoordinates(columns, x)) {
          throw asSites(table, body.get(0), x);
        }
      }
    }
  }

  /** Refuses a rectangle of numbers that looks like a list of sites, a gain matrix or a graph. */
  static void require(Table table, Matrix matrix) {
    Row first = matrix.rows().get(0);
    if (matrix.headings().size() != matrix.width() && matrix.width() >= 2 && matrix.width() <= 4) {
      if (namesSites(matrix)) {
        throw asSites(table, first, matrix.firstColumn());
      }
      if (matrix.width() >= 3
          && matrix.rows().size() > matrix.width()
          && Matrix.counts(Matrix.firstFields(matrix.rows()))) {
        throw asSites(table, first, matrix.firstColumn() + 1);
      }
    }
    requireNoOwnSignals(table, matrix.rows());
    Optional<String> other = GraphEvidence.against(matrix);
    if (other.isPresent()) {
      throw table.error(first, other.get() + OR_GRID);
    }
  }

  /** Refuses a square whose diagonal has each row's least loss, or by far its strongest gain. */
  private static void requireNoOwnSignals(Table table, List<Row> rows) {
    if (rows.size() > 1
        && rows.get(0).size() == rows.size()
        && (everyPair(rows, (own, other) -> own < other && other >= LOSS_DB)
            || everyPair(rows, (own, other) -> own >= FAR && own >= 10 * other))) {
      throw table.error(
          rows.get(0),
          "this square's diagonal stands out, as in a gain matrix; pass --gains loss for path"
              + " loss in dB, or --gains linear or db"
              + OR_GRID);
    }
  }

  private static InputException asSites(Table table, Row first, int x) {
    return table.error(
        first,
        "this looks like a list of sites, with coordinates that no header names; add a header such"
            + " as id,x,y, or pass --column x="
            + (x + 1)
            + " --column y="
            + (x + 2)
            + ", or lon and lat"
            + OR_GRID);
  }

  /**
   * Whether a header cannot be a grid's. A grid's header is a title, or counts its columns: 1, 2, 3
   * or A, B, C or c1, c2, c3.
   */
  private static boolean isForeignHeader(Table table, Row header, Row first) {
    List<String> words = header.fields().stream().filter(field -> !field.isEmpty()).toList();
    long values = first.fields().stream().filter(Numbers::looksNumeric).count();
    boolean title =
        words.size() < Math.max(2, values)
            || (table.origin().delimiter() == ' '
                && (words.size() > first.size() || PROSE.matcher(String.join(" ", words)).find()));
    if (title) {
      return false;
    }
    boolean cornered =
        header.at(0).isEmpty()
            || Matrix.isCorner(header.at(0))
            || !Numbers.looksNumeric(first.at(0));
    return !isSeries(words) && !(cornered && isSeries(header.from(1).fields()));
  }

  private static boolean isSeries(List<String> labels) {
    boolean letters =
        IntStream.range(0, Math.min(labels.size(), 26))
            .allMatch(k -> labels.get(k).equalsIgnoreCase(Character.toString('A' + k)));
    boolean numbered =
        labels.stream().allMatch(label -> label.matches("\\D*+\\d++"))
            && labels.stream().map(label -> label.replaceAll("\\d", "")).distinct().count() == 1
            && !ColumnNames.names(labels, ColumnRole.DEMAND);
    return letters || numbered;
  }

  /** Whether there are three columns: two that list different pairs of cells, and a loss. */
  private static boolean arePairs(List<Row> body, double[][] columns) {
    if (columns.length != 3
        || body.size() < 4
        || body.stream().map(row -> List.of(row.at(0), row.at(1))).distinct().count()
            < body.size()) {
      return false;
    }
    long cells = body.stream().flatMap(row -> Stream.of(row.at(0), row.at(1))).distinct().count();
    return (cells >= 3 && body.size() == cells * cells)
        || (cells <= body.size()
            && Arrays.stream(columns[2]).allMatch(value -> Math.abs(value) >= LOSS_DB));
  }

  /** Whether columns x and x + 1 hold coordinates, and the others ids, text or small numbers. */
  private static boolean areCoordinates(double[][] columns, int x) {
    double[] xs = columns[x];
    double[] ys = columns[x + 1];
    long points =
        IntStream.range(0, xs.length)
            .mapToObj(row -> new Point(xs[row], ys[row], 0))
            .distinct()
            .count();
    if (points < 2
        || DoubleStream.concat(Arrays.stream(xs), Arrays.stream(ys)).anyMatch(Double::isNaN)) {
      return false;
    }
    List<double[]> others =
        IntStream.range(0, columns.length)
            .filter(column -> column != x && column != x + 1 && !Double.isNaN(columns[column][0]))
            .filter(column -> column > 0 || !isRising(columns[0]))
            .mapToObj(column -> columns[column])
            .toList();
    if (hasFraction(xs) && hasFraction(ys)) {
      return others.stream().noneMatch(GridEvidence::hasFraction) && xs.length > 2;
    }
    // The second largest, since one large number is just a busy cell.
    double reach =
        DoubleStream.concat(Arrays.stream(xs), Arrays.stream(ys))
            .map(Math::abs)
            .sorted()
            .toArray()[2 * xs.length - 2];
    // A list has many more rows than columns, and each of its rows is another point.
    boolean list =
        points == xs.length
            && xs.length >= 3 * columns.length
            && reach >= NEAR
            && Math.min(StatUtils.percentile(xs, 50), StatUtils.percentile(ys, 50)) >= NEAR / 3;
    boolean far = reach >= FAR && isMostlyFar(xs) && isMostlyFar(ys);
    return (list || far)
        && others.stream().allMatch(other -> 5 * largest(other) <= reach || isConstant(other));
  }

  private static boolean hasFraction(double[] values) {
    return Arrays.stream(values).anyMatch(value -> value != Math.rint(value));
  }

  private static boolean isRising(double[] values) {
    return IntStream.range(1, values.length).allMatch(k -> values[k] > values[k - 1]);
  }

  private static boolean isConstant(double[] values) {
    return Arrays.stream(values).distinct().count() == 1;
  }

  /** Whether two thirds of the values are large or 0. A grid's hot spot covers fewer rows. */
  private static boolean isMostlyFar(double[] values) {
    long far =
        Arrays.stream(values).filter(value -> value == 0 || Math.abs(value) >= FAR / 2).count();
    return 3 * far >= 2L * values.length;
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }

  /** Whether the row labels read like K1 and K2, or like many names, and not like r1 and r2. */
  private static boolean namesSites(Matrix matrix) {
    List<String> labels = matrix.rowLabels();
    return labels.size() > 1
        && !labels.stream().allMatch(label -> label.matches("(?i)(r|row|y|line)[ _]?\\d+"))
        && (labels.size() > matrix.width()
            || labels.stream().allMatch(label -> label.matches(".*\\d")));
  }

  /** Whether a rule holds between each row's diagonal value and every other value of that row. */
  private static boolean everyPair(List<Row> rows, BiPredicate<Double, Double> rule) {
    for (int at = 0; at < rows.size(); at++) {
      double own = Numbers.roughly(rows.get(at).at(at));
      for (int from = 0; from < rows.size(); from++) {
        if (from != at && !rule.test(own, Numbers.roughly(rows.get(at).at(from)))) {
          return false;
        }
      }
    }
    return true;
  }
}
