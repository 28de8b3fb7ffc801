package dca.io.internal.text;

import com.glaforge.i18n.io.CharsetToolkit;
import dca.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's content, unpacked if it was gzip, and within the size limit.
 *
 * @param file where it came from
 * @param bytes the content
 * @param gzipped whether it was unpacked
 */
@SuppressWarnings("ArrayRecordComponent")
public record FileBytes(Path file, byte[] bytes, boolean gzipped) {
  private static final String GZIP = "\037\213";

  /**
   * What Excel saves in the West, and so what text that is not Unicode is taken for. Detectors that
   * guess among all code pages take its degree signs for Chinese, and its umlauts for Greek.
   */
  private static final Charset EXCEL = Charset.forName("windows-1252");

  /** The detector does not look at this many bytes at the end. */
  private static final int UNSEEN = 6;

  /** Reads a file or a pipe. */
  public static FileBytes read(Path file) {
    FileBytes stored;
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size to ask for, so the limit is checked again on what was read.
      Limits.requireBytes(file, Files.size(file), false);
      stored = limited(file, in, false);
    } catch (IOException e) {
      throw InputException.of(file, "read it", e);
    }
    if (!stored.beginsWith(GZIP)) {
      return stored;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(stored.bytes))) {
      return limited(file, in, true);
    } catch (IOException e) {
      throw new InputException(file, "this gzip file is damaged or cut short");
    }
  }

  private static FileBytes limited(Path file, InputStream in, boolean unpacked) throws IOException {
    byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
    Limits.requireBytes(file, bytes.length, unpacked);
    return new FileBytes(file, bytes, unpacked);
  }

  /** Whether this is a zip archive, as a workbook is. */
  public boolean isZip() {
    return beginsWith("PK\3\4");
  }

  /** The file's name in lower case, without a final .gz. */
  public String plainName() {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
  }

  /**
   * The content as text, with no byte-order mark and with \n for every line ending.
   *
   * @param encoding the user's choice; null to have it detected
   */
  public String text(@Nullable Charset encoding) {
    Charset charset =
        encoding != null
            ? encoding
            : new CharsetToolkit(Arrays.copyOf(bytes, bytes.length + UNSEEN), EXCEL)
                .guessEncoding();
    // Joined files have marks inside them, and DOS programs end a file with Ctrl-Z.
    return new String(bytes, charset)
        .replace("\uFEFF", "")
        .replace("\u001a", "")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private boolean beginsWith(String signature) {
    int length = Math.min(signature.length(), bytes.length);
    return new String(bytes, 0, length, StandardCharsets.ISO_8859_1).equals(signature);
  }
}
