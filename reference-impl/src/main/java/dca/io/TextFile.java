package dca.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text, whatever program saved them. */
final class TextFile {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** The longer marks come first, since UTF-32LE's begins with UTF-16LE's. */
  private static final List<String> MARKED =
      List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE");

  /** Stands for a byte of an unknown code page. It does no harm outside a cell's name. */
  static final char UNREADABLE = '\uFFFD';

  /** Bytes that Western text seldom has: three high ones in a row, or a piece of UTF-8. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile("[\\x80-\\xff]{3}|[\\xc2-\\xdf][\\x80-\\xbf]");

  private TextFile() {}

  /** The text, with no byte-order mark and with \n for every line ending. */
  static String read(Path file, @Nullable Charset declared, Consumer<String> notes) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size to ask for, so the limit is checked again on what was read.
      requireSize(file, Files.size(file));
      bytes = in.readNBytes(Limits.FILE_BYTES + 1);
    } catch (IOException e) {
      throw InputException.of(file, "read it", e);
    }
    requireSize(file, bytes.length);
    String text =
        decode(file, bytes, declared, notes)
            .replace("\uFEFF", "")
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    if (text.startsWith("PK\3\4") || text.indexOf(0) >= 0) {
      throw new InputException(file, "this is not a text file; save a workbook as CSV first");
    }
    if (text.isBlank()) {
      throw new InputException(file, "the file is empty");
    }
    return text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
  }

  private static void requireSize(Path file, long bytes) {
    Limits.require(
        file, "bytes (32 MB)", bytes, Limits.FILE_BYTES, "drop unused columns, or split it");
  }

  private static String decode(
      Path file, byte[] bytes, @Nullable Charset declared, Consumer<String> notes) {
    Charset known = marked(bytes).orElse(declared);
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

  private static Optional<Charset> marked(byte[] bytes) {
    return MARKED.stream()
        .map(Charset::forName)
        .filter(
            charset -> {
              byte[] mark = "\uFEFF".getBytes(charset);
              return bytes.length >= mark.length
                  && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
            })
        .findFirst();
  }

  /** Unmarked UTF-16 shows in the zero half of its first character. */
  private static Charset unmarked(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }
}
