package dca.io;

import dca.demand.Demand;
import dca.io.Inspection.Format;
import dca.io.internal.text.Limits;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Words;
import dca.network.CellMap;
import dca.network.Network;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads a DIMACS colouring graph, as a network in which only adjacent cells interfere (Eq. 11). Its
 * "n" lines are demands.
 */
final class DimacsReader {
  private static final Pattern PROBLEM =
      Pattern.compile("(?im)^\\h*+p\\h++(edges?|col|band)\\h++\\d");

  /** Unicode's horizontal spaces. A regular expression would take most of the time of reading. */
  private static final String SPACES =
      " \t\u1680\u180e\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000";

  private final Path file;
  private final Reading reading;
  private final IntStream.Builder ends = IntStream.builder();
  private int[] units = new int[0];
  private int line;
  private long declaredEdges;
  private long edgeLines;
  private int firstSeparation;
  private final BitSet demanded = new BitSet();

  private DimacsReader(Reading reading) {
    file = reading.file;
    this.reading = reading;
  }

  static boolean recognises(String text) {
    return PROBLEM.matcher(text).find();
  }

  static Inspection read(String text, Reading reading) {
    DimacsReader reader = new DimacsReader(reading);
    text.lines().forEach(reader::accept);
    return reader.finish();
  }

  private InputException error(String cause) {
    return new InputException(file, "line " + line, cause);
  }

  private void accept(String text) {
    line++;
    String content = text.replace('\u00a0', ' ').strip().toLowerCase(Locale.ROOT);
    if (content.isEmpty() || "c#%".indexOf(content.charAt(0)) >= 0) {
      return;
    }
    List<String> words = Arrays.asList(StringUtils.split(content, SPACES, 6));
    switch (words.get(0)) {
      case "p" -> problem(words);
      case "e" -> edge(words);
      case "n" -> demand(words);
      // How the graph was made: its dimension, its vertices' coordinates, and its parameters.
      case "d", "v", "x" -> {}
      default ->
          throw error(
              "a line must begin with c, p, e, n, d, v or x, not " + Words.quote(words.get(0)));
    }
  }

  private void problem(List<String> words) {
    if (units.length > 0) {
      throw error("this is a second 'p' line");
    }
    if (!word(words, 1).matches("edges?|col|band")) {
      throw error("the problem must be 'edge', 'col' or 'band', not " + Words.quote(words.get(1)));
    }
    long size = whole(words, 2);
    if (size == 0) {
      throw error("the graph has no vertex");
    }
    Limits.requireCells(file, size, Limits.VERTICES);
    declaredEdges = words.size() > 3 ? whole(words, 3) : 0;

    units = Demand.uniform((int) size, 1).toArray();
  }

  private void edge(List<String> words) {
    ends.add(vertex(words, 1)).add(vertex(words, 2));
    edgeLines++;
    // A separation of 1 asks only for different channels.
    if (firstSeparation == 0 && words.size() > 3 && Numbers.roughly(words.get(3)) != 1) {
      firstSeparation = line;
    }
  }

  private void demand(List<String> words) {
    int vertex = vertex(words, 1);
    int demand = Limits.demand((double) whole(words, 2), words.get(2), this::error);
    if (demanded.get(vertex) && units[vertex] != demand) {
      throw error("vertex " + (vertex + 1) + " already has a demand of " + units[vertex]);
    }
    demanded.set(vertex);
    units[vertex] = demand;
  }

  private String word(List<String> words, int place) {
    if (place >= words.size()) {
      throw error("the line ends too soon");
    }
    return words.get(place);
  }

  private long whole(List<String> words, int place) {
    String typed = word(words, place);
    String word =
        typed.endsWith(".0") || typed.endsWith(".00")
            ? typed.substring(0, typed.lastIndexOf('.'))
            : typed;
    if (word.length() > 15 || !StringUtils.isNumeric(word) || !StringUtils.isAsciiPrintable(word)) {
      throw error(Words.quote(word) + " is not a whole number");
    }
    return Long.parseLong(word);
  }

  private int vertex(List<String> words, int place) {
    if (units.length == 0) {
      throw error("the 'p edge VERTICES EDGES' line must come first");
    }
    long number = whole(words, place);
    if (number < 1 || number > units.length) {
      throw error("vertex " + number + " is not between 1 and " + units.length);
    }
    return (int) number - 1;
  }

  private Inspection finish() {
    if (units.length == 0) {
      throw new InputException(file, "there is no 'p edge VERTICES EDGES' line");
    }
    // Some published headers count each edge in both directions.
    if (edgeLines < declaredEdges && 2 * edgeLines != declaredEdges) {
      throw new InputException(
          file,
          "the 'p' line promises %s edges, but %s follow; is the file cut short?"
              .formatted(declaredEdges, edgeLines));
    }
    if (firstSeparation > 0) {
      reading.doubt(
          "the edges ask for separations between channels, from line " + firstSeparation + " on",
          "dca gives neighbours different channels and no more, so remove the third numbers");
    }
    reading.layers.push("text");
    Network network = Network.ofEdges(units.length, ends.build().toArray());
    return reading.finish(
        Format.GRAPH, network, List.of(Demand.of(units)), CellMap.numbered(units.length));
  }
}
