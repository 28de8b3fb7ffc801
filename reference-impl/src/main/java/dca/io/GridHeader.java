package dca.io;

import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Unrecognised;
import dca.io.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Refuses a table that has no header of ours and is no grid either, with advice on its columns. */
final class GridHeader {
  /** Words that a title has, and a row of headings does not. */
  private static final Pattern PROSE =
      Pattern.compile("(?i)\\b(for|by|per|of|in|at|on|the|from|grid)\\b|\\b(19|20)\\d\\d\\b|:");

  private GridHeader() {}

  /**
   * Refuses a table that is not mostly numbers, or whose header neither is a title nor counts the
   * columns.
   */
  static void requireNumbers(Table table, Reading reading) {
    List<Row> all = table.rows();
    int start = Matrix.start(table);
    List<Row> body = all.subList(start, Math.min(all.size(), start + Tables.MOST_TITLES));
    if (body.isEmpty() || (start > 0 && isHeader(table, all.get(start - 1), body.get(0)))) {
      // Rows of data that are mostly words pass for titles too, and the header is above them.
      Row header =
          all.stream()
              .filter(row -> row.size() >= all.get(start - 1).size())
              .findFirst()
              .orElseThrow();
      if (!body.isEmpty() && body.stream().allMatch(row -> header.fields().contains(row.at(0)))) {
        throw table.error(
            header,
            "the header repeats the rows' names, as a matrix of gains or of neighbours does; pass"
                + " --gains linear, db or loss, or "
                + GridRules.AS_GRAPH
                + GridRules.OR_GRID);
      }
      throw table.error(
          header,
          Unrecognised.because(
              "no position is found in "
                  + Words.quote(header.fields())
                  + "; "
                  + advice(table, header, reading)
                  + GridRules.OR_GRID));
    }
    List<String> values =
        body.stream()
            .flatMap(
                row ->
                    row
                        .from(row.size() > 1 && Matrix.hasLetter(row.at(0)) ? 1 : 0)
                        .fields()
                        .stream())
            .filter(field -> !field.isEmpty())
            .toList();
    boolean keyed = body.stream().allMatch(row -> row.size() == 2 && row.at(0).endsWith(":"));
    if (keyed || 4 * values.stream().filter(Numbers::looksNumeric).count() < 3L * values.size()) {
      throw table.error(
          body.get(0),
          Unrecognised.because(
              "this is no grid of numbers, and has no header; for sites, add a header such as"
                  + " id,x,y"));
    }
  }

  /** The options that would name the columns of a position, as far as the headings suggest them. */
  private static String advice(Table table, Row header, Reading reading) {
    Columns columns = new Columns(table, 0, header, reading);
    List<Integer> axes =
        UnusedColumns.coordinates(columns, IntStream.range(0, header.size()).boxed().toList());
    List<String> flags = new ArrayList<>();
    for (int column : axes.size() == 2 || axes.size() == 4 ? axes : List.<Integer>of()) {
      String words = columns.heading(column).words();
      String axis =
          words.contains("lat")
              ? "lat"
              : words.matches(".*(lon|lng).*")
                  ? "lon"
                  : words.matches(".*(\\bx\\b|east).*") ? "x" : "y";
      String end =
          axes.size() == 2
              ? ""
              : flags.stream().anyMatch(flag -> flag.contains("tx-" + axis + "=")) ? "rx-" : "tx-";
      flags.add(columns.flag(Role.named(end + axis), column));
    }
    if (header.fields().stream().anyMatch(UnusedColumns.GARBLED.asPredicate())) {
      return "if the headings are garbled, pass --encoding";
    }
    return flags.isEmpty()
        ? "each coordinate needs a column of its own, which --column x=NAME --column y=NAME can"
            + " name, or lat and lon; for pairs of cells, name from, to and gain"
        : "for " + (axes.size() == 2 ? "sites" : "links") + ", pass " + String.join(" ", flags);
  }

  /** A grid's own header is a title, or counts its columns: 1, 2, 3 or A, B, C or c1, c2, c3. */
  private static boolean isHeader(Table table, Row header, Row first) {
    List<String> words = header.fields().stream().filter(field -> !field.isEmpty()).toList();
    boolean title =
        words.size() < Math.max(2, first.fields().stream().filter(Numbers::looksNumeric).count())
            || (table.origin().delimiter() == ' '
                && (words.size() > first.size() || PROSE.matcher(String.join(" ", words)).find()));
    boolean cornered = Matrix.isCorner(header.at(0)) || !Numbers.looksNumeric(first.at(0));
    return !title && !isSeries(words) && !(cornered && isSeries(header.from(1).fields()));
  }

  private static boolean isSeries(List<String> labels) {
    return IntStream.range(0, Math.min(labels.size(), 26))
            .allMatch(k -> labels.get(k).equalsIgnoreCase(Character.toString('A' + k)))
        || (labels.stream().allMatch(label -> label.matches("\\D*+\\d++"))
            && labels.stream().map(label -> label.replaceAll("\\d", "")).distinct().count() == 1
            && Role.DEMAND.rank(Heading.of(labels.get(0)).whole()) < 0);
  }
}
