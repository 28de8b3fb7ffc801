package dca.io;

import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table.Row;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Almost any table of whole numbers could be read as a demand grid. These rules refuse the others.
 */
final class GridRules {
  /**
   * What a table looks like, if not a grid.
   *
   * @param remedy what to do if it is that
   */
  record Other(String looks, String remedy) {}

  static final String OR_GRID = "; for a demand grid, pass --grid";

  static final String AS_GRAPH = "write it as a DIMACS graph, with a line 'e A B' for each edge";

  /** Coordinates and losses in dB reach this value, and a narrow grid's demands seldom do. */
  private static final double LARGE = 30;

  /** Coordinates and linear gains reach this value, and a whole column of demands hardly ever. */
  private static final double HUGE = 100;

  /** An edge list names at least this share of its vertices. */
  private static final double MOST = 0.8;

  /** A grid's row may well be 1 2 3 4, but hardly counts further. */
  private static final int LONG_COUNT = 5;

  private final Matrix matrix;
  private final double[][] values;
  private final int height;
  private final int width;

  GridRules(Matrix matrix) {
    this.matrix = matrix;
    height = matrix.rows().size();
    width = matrix.width();
    values =
        matrix.rows().stream()
            .map(row -> row.fields().stream().mapToDouble(Numbers::roughly).toArray())
            .toArray(double[][]::new);
  }

  /** What else the rectangle looks like; empty if it passes for a grid. */
  Optional<Other> lookalike() {
    List<String> labels = matrix.rowLabels();
    if (isMatrix()
        || (labels.size() > 1 && labels.equals(matrix.headings()) && !Matrix.counts(labels))) {
      return Optional.of(
          new Other(
              "a matrix with a row and a column for each cell",
              "for a gain matrix pass --gains loss, db or linear, and for neighbours "
                  + AS_GRAPH
                  + ". Separations between channels are another problem"));
    }
    if (labels.isEmpty()
        && (isEdgeList(0) || (width > 1 && values[0][1] == height - 1 && isEdgeList(1)))) {
      return Optional.of(new Other("the edges of a graph", AS_GRAPH));
    }
    int x = coordinates();
    if (x >= 0) {
      int column = matrix.firstColumn() + x + 1;
      return Optional.of(
          new Other(
              "a list with no header",
              "for sites add a header such as id,x,y or pass --column x=%s --column y=%s, or lon and lat; for pairs of cells add from,to,loss"
                  .formatted(column, column + 1)));
    }
    boolean down =
        labels.isEmpty()
            && width > 1
            && height >= (height > width ? 3 : LONG_COUNT)
            && counts(column(0))
            && !counts(column(1));
    boolean across =
        matrix.header().size() < width
            && height > 1
            && counts(values[0])
            && !counts(values[1])
            && isLongCount();
    return down || across
        ? Optional.of(
            new Other(
                "labels in the first " + (down ? "column" : "row") + ", which counts up",
                "remove them, or list cells under a header such as id,x,y,demand"))
        : Optional.empty();
  }

  private double[] column(int column) {
    return Arrays.stream(values).mapToDouble(row -> row[column]).toArray();
  }

  private static boolean counts(double[] line) {
    return IntStream.range(0, line.length).allMatch(k -> line[k] == line[0] + k);
  }

  private boolean isLongCount() {
    double most = Arrays.stream(values).skip(1).flatMapToDouble(Arrays::stream).max().orElseThrow();
    return width >= LONG_COUNT
        || (width == LONG_COUNT - 1 && values[0][width - 1] > most)
        || (width > 2 && height > 2 && values[0][0] == 0);
  }

  private interface Place {
    boolean test(int row, int column);
  }

  private boolean offDiagonal(Place rule) {
    return IntStream.range(0, height)
        .allMatch(
            row ->
                IntStream.range(0, width)
                    .allMatch(column -> row == column || rule.test(row, column)));
  }

  /**
   * A square whose diagonal stands out: own losses, own gains, zeros, or the widest separations.
   */
  private boolean isMatrix() {
    if (height != width || height < 2) {
      return false;
    }
    if (offDiagonal(
            (row, column) -> values[row][row] < values[row][column] && values[row][column] >= LARGE)
        || offDiagonal(
            (row, column) -> values[row][row] >= Math.max(HUGE, 10 * values[row][column]))) {
      return true;
    }
    // A matrix of cells has no reason to look the same from the left as from the right.
    if (height < 3
        || offDiagonal((row, column) -> values[row][column] == values[row][width - 1 - column])) {
      return false;
    }
    boolean symmetric = offDiagonal((row, column) -> values[row][column] == values[column][row]);
    if (offDiagonal((row, column) -> values[row][row] == 0)) {
      return symmetric || (height > 3 && offDiagonal((row, column) -> values[row][column] <= 1));
    }
    boolean onTop =
        offDiagonal((row, column) -> values[row][column] < Math.min(values[row][row], values[0][0]))
            || (offDiagonal(
                    (row, column) ->
                        values[row][row] == values[0][0] && values[row][column] <= values[0][0])
                && !offDiagonal((row, column) -> values[row][column] > 0));
    return symmetric && onTop && !offDiagonal((row, column) -> values[row][column] == values[0][1]);
  }

  /**
   * Rows of two different vertices and perhaps a weight, which name most vertices and no pair
   * twice.
   */
  private boolean isEdgeList(int firstRow) {
    List<double[]> edges = Arrays.asList(values).subList(firstRow, height);
    if (width < 2
        || width > 3
        || edges.size() < 2 * width - 1
        || edges.stream().anyMatch(edge -> edge[0] == edge[1])) {
      return false;
    }
    DoubleSummaryStatistics named =
        edges.stream()
            .flatMapToDouble(edge -> Arrays.stream(edge, 0, 2))
            .distinct()
            .summaryStatistics();
    double span = named.getMax() - named.getMin() + 1;
    boolean ordered =
        edges.stream().allMatch(edge -> edge[0] < edge[1])
            || IntStream.range(1, edges.size())
                .allMatch(
                    k ->
                        edges.get(k - 1)[0] <= edges.get(k)[0]
                            || edges.get(k - 1)[1] == edges.get(k)[0]);
    boolean namesAll = named.getCount() == span && span >= LONG_COUNT && edges.size() >= span;
    return (ordered || namesAll || edges.size() >= 3 * LONG_COUNT)
        && edges.stream().map(edge -> List.of(edge[0], edge[1])).distinct().count() == edges.size()
        && edges.stream().allMatch(edge -> edge[0] == Math.rint(edge[0]))
        && named.getCount() >= MOST * span;
  }

  /** The first of two columns that look like a list's coordinates, or -1. */
  private int coordinates() {
    if (height < 2) {
      return -1;
    }
    List<String> labels = matrix.rowLabels();
    if (!labels.isEmpty()
        && width <= 4
        && matrix.headings().size() != width
        && !labels.stream().allMatch(label -> label.matches("(?i)(r|row|y|line)[ _]?\\d+"))
        && (height > width || labels.stream().allMatch(label -> label.matches(".*\\d")))) {
      return 0;
    }
    boolean ids =
        width > 2
            && IntStream.range(1, height).allMatch(row -> values[row][0] > values[row - 1][0]);
    List<Integer> large =
        IntStream.range(ids ? 1 : 0, width)
            .filter(
                column ->
                    Arrays.stream(column(column)).filter(value -> Math.abs(value) >= LARGE).count()
                            > 1
                        && (width == 2 || Arrays.stream(column(column)).distinct().count() > 1))
            .boxed()
            .toList();
    List<Integer> far =
        IntStream.range(0, width).filter(column -> isFar(column(column))).boxed().toList();
    far = ids && far.size() > 2 && far.get(0) == 0 ? far.subList(1, far.size()) : far;
    if (height > 2
        && far.size() == 2
        && far.get(1) == far.get(0) + 1
        && Arrays.stream(column(far.get(0))).anyMatch(x -> x != 0)
        && far.containsAll(large)) {
      return far.get(0);
    }
    // A list is narrow, and no row comes twice in it. A third column is an id, a demand or a loss.
    boolean list =
        width == 2
            ? height > LONG_COUNT && large.size() == 2
            : width == 3
                && height > 3
                && ((ids && counts(column(0)) && !counts(column(1)))
                    || large.size() == 2
                    || (large.equals(List.of(2))
                        && Arrays.stream(column(2)).allMatch(loss -> Math.abs(loss) >= LARGE)));
    return list && matrix.rows().stream().map(Row::fields).distinct().count() == height
        ? (ids ? 1 : 0)
        : -1;
  }

  /**
   * Whether a column is mostly large or 0, and is huge somewhere or all 0. A hot spot covers fewer
   * rows.
   */
  private static boolean isFar(double[] column) {
    return (Arrays.stream(column).anyMatch(value -> Math.abs(value) >= HUGE)
            || Arrays.stream(column).allMatch(value -> value == 0))
        && 3 * Arrays.stream(column).filter(value -> value == 0 || Math.abs(value) >= LARGE).count()
            >= 2L * column.length;
  }
}
