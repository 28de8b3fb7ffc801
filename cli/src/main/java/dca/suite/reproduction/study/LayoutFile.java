package dca.suite.reproduction.study;

import static dca.paper.PaperLayouts.SIDE;
import static dca.suite.reproduction.study.Setting.NINE;

import dca.io.InputException;
import dca.io.internal.text.FileBytes;
import dca.io.internal.text.Words;
import dca.io.internal.text.Workbook;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import dca.suite.common.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads nine layouts that a user has typed from Figure 1: grids of {@code .} and {@code V}, one
 * under another or side by side. Any other line is a title. docs/claims.md has the rules.
 */
public final class LayoutFile {
  /** What may stand between cells, in text, a CSV file or a Markdown table. */
  private static final Pattern SEPARATORS = Pattern.compile("[\\h,;|\"']+");

  /** A title that is only letters, such as "(a)" or "d e f". */
  private static final Pattern ONLY_LETTERS = Pattern.compile("\\W*([a-i]\\W+)*+[a-i]?");

  private static final Pattern LONE_LETTER = Pattern.compile("\\b([a-i])\\b");

  /** A letter within a longer title, as in "Figure 1(c)". */
  private static final Pattern NAMED_LETTER =
      Pattern.compile(
          "(?:(?:layout|case|fig(?:ure|\\.)?\\h*1)\\h*\\(?|^\\W*\\((?=.\\)))([a-i])\\b");

  /** A row of one or more grids, without its separators. */
  private record Row(int line, String cells) {}

  private final Path file;

  /** Runs of rows, between which stands a title or an empty line. */
  private final List<List<Row>> blocks = new ArrayList<>();

  private final List<String> letters = new ArrayList<>();

  private LayoutFile(Path file) {
    this.file = file;
  }

  /** Reads text in any usual encoding, or a workbook. {@code notes} hears of what was assumed. */
  public static Layouts read(Path file, Consumer<String> notes) {
    LayoutFile reader = new LayoutFile(file);
    lines(file).forEach(reader::accept);
    List<Layout> layouts = reader.inLetterOrder(reader.grids(notes), notes);
    for (int k = 0; k < NINE; k++) {
      if (layouts.get(k).variableCells().isEmpty()) {
        throw new InputException(
            file,
            "layout " + Setting.letter(k),
            "it has no V; type a V for each shaded cell of Figure 1");
      }
    }
    return new Layouts(layouts, Optional.of(Text.printable(String.valueOf(file.getFileName()))));
  }

  private static SortedMap<Integer, String> lines(Path file) {
    FileBytes content = FileBytes.read(file);
    SortedMap<Integer, String> lines = new TreeMap<>();
    if (content.isZip()) {
      Workbook.read(content, null, fields -> isRow(cellsOf(String.join(" ", fields))))
          .table()
          .rows()
          .forEach(row -> lines.put(row.line(), String.join(" ", row.fields())));
    } else {
      content.text(null).lines().forEach(line -> lines.put(lines.size() + 1, line));
    }
    return lines;
  }

  /**
   * A line without its comment and separators. An editor may have made three dots into one mark.
   */
  private static String cellsOf(String line) {
    return SEPARATORS
        .matcher(line.replaceFirst("(^|\\h)#(\\h.*|$)", ""))
        .replaceAll("")
        .replace("\u2026", "...")
        .replace('\u00b7', '.')
        .replace('v', 'V');
  }

  /** A row with a slip in it still counts as one, so that the slip gets named. */
  private static boolean isRow(String cells) {
    long marks = cells.chars().filter(mark -> mark == '.' || mark == 'V').count();
    return !cells.startsWith("#") && marks > SIDE / 2 && 2 * marks > cells.length();
  }

  private void accept(int line, String text) {
    String cells = cellsOf(text);
    if (!isRow(cells)) {
      String title = text.strip().toLowerCase(Locale.ROOT);
      Pattern letter = ONLY_LETTERS.matcher(title).matches() ? LONE_LETTER : NAMED_LETTER;
      letter.matcher(title).results().forEach(found -> letters.add(found.group(1)));
      return;
    }
    String slips = cells.replaceAll("[.V]", "");
    if (!slips.isEmpty()) {
      throw error(line, Words.quote(slips) + " is neither . nor V");
    }
    if (cells.length() % SIDE != 0) {
      throw error(line, "this row has " + cells.length() + " cells, and a layout's has " + SIDE);
    }
    List<Row> last = blocks.isEmpty() ? List.of() : blocks.get(blocks.size() - 1);
    if (last.isEmpty() || last.get(last.size() - 1).line() != line - 1) {
      blocks.add(new ArrayList<>());
    }
    blocks.get(blocks.size() - 1).add(new Row(line, cells));
  }

  private List<Layout> grids(Consumer<String> notes) {
    boolean doubleSpaced = blocks.stream().allMatch(block -> block.size() == 1);
    List<List<Row>> runs =
        doubleSpaced ? List.of(blocks.stream().flatMap(List::stream).toList()) : blocks;
    List<Layout> grids = new ArrayList<>();
    for (List<Row> rows : runs) {
      if (rows.size() % SIDE != 0) {
        throw error(
            rows.get(0).line(),
            "from here there are "
                + Text.count(rows.size(), "row")
                + " together, and a layout has "
                + SIDE);
      }
      for (int top = 0; top < rows.size(); top += SIDE) {
        grids.addAll(sideBySide(rows.subList(top, top + SIDE)));
      }
    }
    if (grids.size() != NINE) {
      throw new InputException(
          file,
          "it has "
              + Text.count(grids.size(), "grid")
              + " of . and V, and Figure 1 has nine; instances/figure-1-blank.txt shows the form");
    }
    if (runs.stream().mapToInt(List::size).sum() < NINE * SIDE) {
      notes.accept("Grids that stand side by side are read from left to right.");
    }
    return grids;
  }

  private List<Layout> sideBySide(List<Row> rows) {
    int width = rows.get(0).cells().length();
    for (Row row : rows) {
      if (row.cells().length() != width) {
        throw error(
            row.line(),
            "this row has "
                + row.cells().length()
                + " cells, and the first of its grid has "
                + width);
      }
    }
    List<Layout> grids = new ArrayList<>();
    for (int left = 0; left < width; left += SIDE) {
      List<Integer> variable = new ArrayList<>();
      for (int cell = 0; cell < SIDE * SIDE; cell++) {
        if (rows.get(cell / SIDE).cells().charAt(left + cell % SIDE) == 'V') {
          variable.add(cell);
        }
      }
      grids.add(new Layout(SIDE, SIDE, variable));
    }
    return grids;
  }

  /** Some claims name layouts by letter, so titles that leave the order in doubt are refused. */
  private List<Layout> inLetterOrder(List<Layout> grids, Consumer<String> notes) {
    List<String> rising = letters.stream().distinct().sorted().toList();
    if (letters.equals(rising)) {
      return grids;
    }
    if (letters.size() != NINE || rising.size() != NINE) {
      throw new InputException(
          file,
          "its titles name the layouts "
              + Text.someOf(letters, 2 * NINE)
              + "; name each of a to i once, or none");
    }
    notes.accept(
        "The layouts are taken by the letters in their titles, and not in the file's order.");
    return rising.stream().map(letter -> grids.get(letters.indexOf(letter))).toList();
  }

  private InputException error(int line, String cause) {
    return new InputException(file, "line " + line, cause);
  }

  /** The signs that typed layouts are not those of Figure 1, whose g_max runs from 2 to 5. */
  public static List<String> warnings(Layouts layouts) {
    if (!layouts.typed()) {
      return List.of();
    }
    List<Layout> nine = layouts.nine();
    List<String> warnings = new ArrayList<>();
    for (int k = 0; k < NINE; k++) {
      String name = "Layout " + Setting.letter(k);
      if (!PaperLayouts.kept(nine.get(k))) {
        int largest = nine.get(k).maxLocality().orElseThrow();
        warnings.add(
            name
                + " has a g_max of "
                + largest
                + ", and the paper's run from 2 to 5. Check its typing.");
      }
      if (nine.indexOf(nine.get(k)) < k) {
        warnings.add(
            name + " is the same as layout " + Setting.letter(nine.indexOf(nine.get(k))) + ".");
      }
    }
    IntSummaryStatistics sizes =
        IntStream.range(0, NINE)
            .map(k -> nine.get(k).maxLocality().orElseThrow())
            .summaryStatistics();
    if (sizes.getMin() > 2 || sizes.getMax() < 5) {
      warnings.add(
          Text.format(
              "These layouts' g_max runs from %d to %d, and the paper's from 2 to 5.",
              sizes.getMin(), sizes.getMax()));
    }
    if (nine.equals(Layouts.DRAWN.nine())) {
      warnings.add("These are the nine layouts that our own rule draws, and not the authors'.");
    }
    return warnings;
  }
}
