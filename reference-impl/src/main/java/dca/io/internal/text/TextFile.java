package dca.io.internal.text;

import dca.io.InputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text, whatever program saved them. */
public final class TextFile {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** The encodings with a byte-order mark. UTF-32LE's begins with UTF-16LE's, so comes first. */
  private static final List<String> MARKED =
      List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE");

  /** Stands for a byte of an unknown code page. It does no harm outside a cell's name. */
  private static final char UNREADABLE = '\uFFFD';

  /** Bytes that Western text seldom has: three high ones in a row, or a piece of UTF-8. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile("[\\x80-\\xff]{3}|[\\xc2-\\xdf][\\x80-\\xbf]");

  private TextFile() {}

  /** The text, with no byte-order mark and with \n for every line ending. */
  public static String of(FileBytes content, @Nullable Charset declared, Consumer<String> notes) {
    ForeignFormats.refuseBinary(content);
    Path file = content.file();
    String text =
        decode(content, declared, notes)
            .replace("\uFEFF", "")
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    if (text.indexOf(0) >= 0) {
      throw new InputException(file, "this is not a text file; export the table as CSV");
    }
    if (text.isBlank()) {
      throw new InputException(file, "the file is empty");
    }
    return text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
  }

  /** Refuses a cell's name that holds a byte of an unknown code page. */
  public static void requireReadable(Path file, List<String> names) {
    for (String name : names) {
      if (!isReadable(name)) {
        throw new InputException(
            file,
            "the name " + Words.quote(name),
            "this is neither UTF-8 nor Western text; name the code page with --encoding, or save"
                + " the file as UTF-8");
      }
    }
  }

  /** Whether a field is free of bytes of an unknown code page. */
  public static boolean isReadable(String field) {
    return field.indexOf(UNREADABLE) < 0;
  }

  /** Whether a field holds a letter, or a byte that may be one. */
  public static boolean hasLetter(String field) {
    return field.chars().anyMatch(each -> Character.isLetter(each) || each == UNREADABLE);
  }

  private static String decode(
      FileBytes content, @Nullable Charset declared, Consumer<String> notes) {
    Path file = content.file();
    byte[] bytes = content.bytes();
    Charset known =
        MARKED.stream()
            .map(Charset::forName)
            .filter(charset -> content.has(0, "\uFEFF".getBytes(charset)))
            .findFirst()
            .orElse(declared);
    Charset charset = known != null ? known : unmarked(bytes);
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (known != null) {
        throw new InputException(file, "the text is not valid " + charset);
      }
      if (NOT_WESTERN.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).find()) {
        return new String(bytes, StandardCharsets.US_ASCII);
      }
      notes.accept(
          file
              + " is not UTF-8, so names are read as Windows-1252; --encoding chooses another code"
              + " page.");
      return new String(bytes, WINDOWS);
    }
  }

  /** With no byte-order mark: UTF-16 if just one of the first two bytes is 0, and else UTF-8. */
  private static Charset unmarked(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }
}
