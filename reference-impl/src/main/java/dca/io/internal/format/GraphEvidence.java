package dca.io.internal.format;

import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Tells a demand grid from the other rectangles of small whole numbers that planners keep: a matrix
 * of neighbours or of separations, a list of edges, and a numbered list of demands.
 */
final class GraphEvidence {
  /** The most that we let a pattern be likely in a random grid, and still take it as a sign. */
  private static final double UNLIKELY = 0.02;

  /** Grids of two columns are rare, so a weaker sign is enough there. */
  private static final double UNLIKELY_IN_TWO_COLUMNS = 0.25;

  /** An edge list names most of its vertices. */
  private static final double NAMED_SHARE = 0.8;

  /** A narrow grid hardly has every one of this many demands, or most of three times as many. */
  private static final int MANY_VERTICES = 10;

  private static final String AS_GRAPH =
      "write it as a DIMACS graph, with a line 'e A B' for each edge";

  private final List<Table.Row> rows;
  private final int height;
  private final int width;

  private GraphEvidence(List<Table.Row> rows) {
    this.rows = rows;
    height = rows.size();
    width = rows.get(0).size();
  }

  /** What a rectangle looks like, and what to do about it; empty if it passes for a grid. */
  static Optional<String> against(Matrix matrix) {
    GraphEvidence table = new GraphEvidence(matrix.rows());
    boolean namedAlike =
        matrix.rowLabels().size() > 1
            && matrix.rowLabels().equals(matrix.headings())
            && !Matrix.counts(matrix.rowLabels());
    if (table.isNeighbourMatrix()) {
      return Optional.of("this square looks like a matrix of neighbours or distances; " + AS_GRAPH);
    }
    if (namedAlike || table.isSeparationMatrix()) {
      return Optional.of(
          "this square looks like a matrix with a row and a column for each cell. Separations"
              + " between channels are another problem, which dca does not solve; for gains, pass"
              + " --gains");
    }
    if (table.isEdgeList() || table.isCountAndEdgeList()) {
      return Optional.of("these rows look like the edges of a graph; " + AS_GRAPH);
    }
    return matrix.rowLabels().isEmpty() && table.isNumberedList()
        ? Optional.of(
            "the first %s counts %s, %s, %s, like a numbered list of cells; add each cell's position"
                    .formatted(
                        table.countsDown() ? "column" : "row",
                        (long) table.at(0, 0),
                        (long) table.at(0, 0) + 1,
                        (long) table.at(0, 0) + 2)
                + " and a header such as id,x,y,demand")
        : Optional.empty();
  }

  private double at(int row, int column) {
    return Numbers.roughly(rows.get(row).at(column));
  }

  private interface Place {
    boolean test(int row, int column);
  }

  private boolean everywhere(Place rule) {
    return everyRow(row -> IntStream.range(0, width).allMatch(column -> rule.test(row, column)));
  }

  private boolean everyRow(IntPredicate rule) {
    return IntStream.range(0, height).allMatch(rule);
  }

  private boolean isSymmetric() {
    return everywhere((row, column) -> at(row, column) == at(column, row));
  }

  /** No cell is its own neighbour, and a grid has a diagonal of zeros only by a rare chance. */
  private boolean isNeighbourMatrix() {
    if (height < 3 || height != width || !everyRow(row -> at(row, row) == 0)) {
      return false;
    }
    double zeros = Arrays.stream(offDiagonal()).filter(value -> value == 0).count();
    double share = zeros / (height * (height - 1.0));
    boolean binary = everywhere((row, column) -> at(row, column) == 0 || at(row, column) == 1);
    boolean triangular =
        everywhere((row, column) -> row <= column || at(row, column) == 0)
            || everywhere((row, column) -> row >= column || at(row, column) == 0);
    boolean lopsided = triangular ? height > 3 : Math.pow(share, height) < UNLIKELY;
    return share < 1 && (isSymmetric() || (binary && lopsided));
  }

  private double[] offDiagonal() {
    return IntStream.range(0, height * width)
        .filter(place -> place / width != place % width)
        .mapToDouble(place -> at(place / width, place % width))
        .toArray();
  }

  /**
   * A symmetric square whose diagonal has its largest numbers. A grid with a busy road along its
   * diagonal is one too, but has only two demands, or no empty cell and as busy cells beside the
   * road.
   */
  private boolean isSeparationMatrix() {
    if (height < 3 || height != width || !isSymmetric()) {
      return false;
    }
    DoubleSummaryStatistics others = Arrays.stream(offDiagonal()).summaryStatistics();
    boolean onTop =
        everyRow(row -> at(row, row) > others.getMax())
            || everyRow(row -> at(row, row) == others.getMax());
    boolean mirrored = everywhere((row, column) -> at(row, column) == at(row, width - 1 - column));
    boolean road = others.getMin() > 0 && everyRow(row -> at(row, row) == others.getMax());
    return onTop && others.getMin() < others.getMax() && !mirrored && !road;
  }

  /** Many edge lists begin with their numbers of vertices and of edges. */
  private boolean isCountAndEdgeList() {
    return height > 1
        && at(0, 1) == height - 1
        && new GraphEvidence(rows.subList(1, height)).isEdgeList();
  }

  /** Rows of two different vertices and perhaps a weight, with no pair twice. */
  private boolean isEdgeList() {
    if (width < 2
        || width > 3
        || height < 2 * width - 1
        || !everyRow(row -> at(row, 0) != at(row, 1))
        || rows.stream().map(row -> row.fields().subList(0, 2)).distinct().count() < height) {
      return false;
    }
    DoubleSummaryStatistics named =
        IntStream.range(0, 2 * height)
            .mapToDouble(end -> at(end / 2, end % 2))
            .distinct()
            .summaryStatistics();
    double vertices = named.getCount();
    if (vertices < 3 || !(vertices >= NAMED_SHARE * (named.getMax() - named.getMin() + 1))) {
      return false;
    }
    // The chance that a random grid of these values has no row of equals, and no row twice.
    double chance =
        IntStream.range(0, height)
            .mapToDouble(row -> (vertices * (vertices - 1) - row) / (vertices * vertices))
            .reduce(1, (first, second) -> first * second);
    boolean ordered =
        everyRow(row -> at(row, 0) < at(row, 1))
            || everyRow(row -> row == 0 || at(row - 1, 0) <= at(row, 0))
            || everyRow(row -> row == 0 || at(row - 1, 1) == at(row, 0));
    boolean namesAll = vertices == named.getMax() - named.getMin() + 1;
    return ordered
        || chance < UNLIKELY
        || (namesAll
            && (vertices >= MANY_VERTICES
                || (width == 2
                    && vertices > 4
                    && height >= vertices
                    && chance < UNLIKELY_IN_TWO_COLUMNS)))
        || (width == 2 && vertices >= 3 * MANY_VERTICES);
  }

  private boolean countsDown() {
    return height > 2 && everyRow(row -> at(row, 0) == at(0, 0) + row);
  }

  /** A grid whose demand rises from one side counts up too, but in its next column as well. */
  private boolean isNumberedList() {
    if (height == 2) {
      return width > 3
          && IntStream.range(0, width).allMatch(column -> at(0, column) == at(0, 0) + column)
          && !IntStream.range(0, width).allMatch(column -> at(1, column) == at(1, 0) + column);
    }
    int fewest = width == 2 && at(0, 0) <= 1 ? 3 : width == 2 ? 4 : 5;
    return width > 1
        && height >= fewest
        && countsDown()
        && !everyRow(row -> at(row, 1) == at(0, 1) + row);
  }
}
