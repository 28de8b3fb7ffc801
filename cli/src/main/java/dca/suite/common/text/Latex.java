package dca.suite.common.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/** Tables for print: a {@code tabular} with the rules of booktabs, in which text stays text. */
public final class Latex {
  /** How each file begins. */
  public static final String OPENING = "% This table needs the package booktabs.";

  /** A column with a longer cell holds prose, and is set as paragraphs. */
  private static final int PROSE_CHARACTERS = 40;

  /** The share of the line that the prose columns divide among them. */
  private static final double PROSE_SHARE = 0.6;

  /** A longer heading is broken into lines, so that a column of numbers stays narrow. */
  private static final int HEADING_CHARACTERS = 11;

  /** What TeX would act on or misprint, and the symbols that our own tables use. */
  private static final Map<Character, String> COMMANDS =
      Map.ofEntries(
          Map.entry('\\', "\\textbackslash{}"),
          Map.entry('^', "\\textasciicircum{}"),
          Map.entry('~', "\\textasciitilde{}"),
          Map.entry('<', "\\textless{}"),
          Map.entry('>', "\\textgreater{}"),
          Map.entry('|', "\\textbar{}"),
          Map.entry('`', "\\textasciigrave{}"),
          Map.entry('"', "\\texttt{\\char34}"),
          Map.entry('-', "-{}"),
          Map.entry('[', "{[}"),
          Map.entry('*', "{*}"),
          Map.entry('−', "$-$"),
          Map.entry('–', "--"),
          Map.entry('×', "$\\times$"),
          Map.entry('≥', "$\\geq$"),
          Map.entry('≤', "$\\leq$"),
          Map.entry('≈', "$\\approx$"),
          Map.entry('²', "$^2$"),
          Map.entry('′', "$'$"),
          Map.entry('√', "$\\surd$"),
          Map.entry('γ', "$\\gamma$"),
          Map.entry('ρ', "$\\rho$"),
          Map.entry('α', "$\\alpha$"),
          Map.entry('…', "\\ldots{}"));

  private Latex() {}

  /** A table as people see it. */
  public static String of(DataTable table) {
    List<List<String>> rows = table.shown();
    List<List<String>> columns =
        IntStream.range(0, table.header().size())
            .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
            .toList();
    double width = PROSE_SHARE / Math.max(2, columns.stream().filter(Latex::isProse).count());
    return OPENING
        + "\n\\begin{tabular}{"
        + columns.stream().map(cells -> alignment(cells, width)).collect(Collectors.joining())
        + "}\n\\toprule\n"
        + line(table.header().stream().map(Latex::heading))
        + "\\midrule\n"
        + rows.stream()
            .map(row -> line(row.stream().map(Latex::escape)))
            .collect(Collectors.joining())
        + "\\bottomrule\n\\end{tabular}\n";
  }

  private static boolean isProse(List<String> cells) {
    return cells.stream().anyMatch(cell -> cell.length() > PROSE_CHARACTERS);
  }

  private static String alignment(List<String> cells, double proseWidth) {
    if (isProse(cells)) {
      return Text.format("p{%.2f\\linewidth}", proseWidth);
    }
    return cells.stream().allMatch(cell -> cell.matches("[-+\\d.,%]*")) ? "r" : "l";
  }

  private static String heading(String text) {
    List<String> lines =
        WordUtils.wrap(text, HEADING_CHARACTERS, "\n", false).lines().map(Latex::escape).toList();
    return lines.size() < 2 ? escape(text) : "\\shortstack[l]{" + String.join("\\\\", lines) + "}";
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  /** Text in which TeX finds no markup. */
  static String escape(String text) {
    return text.replaceAll("(?<!\\S)-(?=\\d)", "−")
        .codePoints()
        .mapToObj(Character::toString)
        .map(Latex::escapeOne)
        .collect(Collectors.joining());
  }

  private static String escapeOne(String character) {
    String command = COMMANDS.get(character.charAt(0));
    if (command != null) {
      return command;
    }
    if ("#$%&_{}".contains(character)) {
      return "\\" + character;
    }
    // pdfLaTeX knows the letters of Latin-1 that are ASCII with an accent, and stops at most
    // others.
    return character.charAt(0) <= 'ÿ'
            && Normalizer.normalize(character, Normalizer.Form.NFD).charAt(0) <= '~'
        ? character
        : Text.format(
            "\\ifdefined\\Umathchar %s\\else{[}U+%04X]\\fi{}", character, character.codePointAt(0));
  }
}
