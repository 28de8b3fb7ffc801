package dca.suite.common.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads a line as a shell would, but expands nothing. */
public final class Shell {
  /** Quoted text, or any other character but a space or a quote. */
  private static final Pattern PIECE =
      Pattern.compile("\"([^\"]*)\"|'([^']*)'|([^\\s\"'])|(\\s+)|(.)", Pattern.DOTALL);

  private Shell() {}

  /** The words between the spaces that are not in quotes. Empty if a quote is not closed. */
  public static Optional<List<String>> words(String line) {
    List<String> found = new ArrayList<>(List.of(""));
    for (MatchResult piece : PIECE.matcher(line).results().toList()) {
      if (piece.group(5) != null) {
        return Optional.empty();
      } else if (piece.group(4) != null) {
        found.add("");
      } else {
        String text =
            piece.group(3) != null
                ? piece.group()
                : piece.group().substring(1, piece.group().length() - 1);
        found.set(found.size() - 1, found.get(found.size() - 1) + text);
      }
    }
    return Optional.of(found);
  }
}
