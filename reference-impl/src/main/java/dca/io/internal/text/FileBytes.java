package dca.io.internal.text;

import dca.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.GZIPInputStream;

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
    if (!stored.has(0, GZIP)) {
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
    return has(0, "PK\3\4") || has(0, "PK\5\6");
  }

  /** The file's name in lower case, without a final .gz. */
  public String plainName() {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
  }

  /** Whether {@code signature}, with a character for each byte, stands at {@code offset}. */
  boolean has(int offset, String signature) {
    return has(offset, signature.getBytes(StandardCharsets.ISO_8859_1));
  }

  boolean has(int offset, byte[] wanted) {
    int end = offset + wanted.length;
    return end <= bytes.length && Arrays.equals(bytes, offset, end, wanted, 0, wanted.length);
  }
}
