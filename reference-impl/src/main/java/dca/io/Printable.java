package dca.io;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps users' text from steering a terminal, forging a line or breaking XML. */
public final class Printable {
  /**
   * C0, DEL and C1; the line and paragraph separators; the marks that change the direction of text;
   * and the two characters that XML forbids.
   */
  private static final Pattern CONTROL =
      Pattern.compile(
          "[\\p{Cc}\\u2028\\u2029\\u061c\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069\\ufffe\\uffff]");

  private Printable() {}

  /** Text as one line, with a space for each control character. */
  public static String line(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /**
   * A writer that lets no control character through but the line feed. It spells the others as JSON
   * does, so JSON keeps its meaning.
   */
  public static Writer filter(Writer out) {
    return new Writer() {
      @Override
      public void write(char[] text, int offset, int length) throws IOException {
        out.write(
            CONTROL
                .matcher(new String(text, offset, length))
                .replaceAll(found -> Matcher.quoteReplacement(spelt(found.group().charAt(0)))));
      }

      @Override
      public void flush() throws IOException {
        out.flush();
      }

      @Override
      public void close() throws IOException {
        out.close();
      }
    };
  }

  private static String spelt(char control) {
    return switch (control) {
      case '\n' -> "\n";
      case '\t' -> " ";
      case '\r' -> "";
      default -> String.format(Locale.ROOT, "\\u%04x", (int) control);
    };
  }
}
