package dca.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import dca.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/**
 * Reads JSON into records, and names the file, the place and the cause of any fault.
 *
 * <p>A record is the definition of its format. A component is a key, which must be there and not
 * null unless it is an {@code Optional}. An unknown key is refused unless the record has
 * {@code @JsonIgnoreProperties(ignoreUnknown = true)}. A constructor refuses a value by throwing
 * {@link IllegalArgumentException}. A {@code double} also takes the texts "NaN" and "Infinity".
 */
public final class JsonFiles {
  private static final ObjectReader STRICT = Mapping.MAPPER.reader();
  private static final ObjectReader LENIENT =
      STRICT.without(DeserializationFeature.FAIL_ON_IGNORED_PROPERTIES);

  private JsonFiles() {}

  /** Maps a file's text. */
  public static <T> T parse(Path file, String text, Class<T> type) {
    return parse(file, text, type, CheckedParser.ANY_VERSION);
  }

  /** Maps a file's text, and refuses a formatVersion above {@code newest}. */
  public static <T> T parse(Path file, String text, Class<T> type, int newest) {
    // A first pass keeps nothing, so text past a limit is refused before it fills the heap.
    map(file, "", () -> STRICT.createParser(text), STRICT.forType(Void.class), newest, 0);
    return type.cast(
        map(file, "", () -> STRICT.createParser(text), STRICT.forType(type), newest, 0));
  }

  /** Maps a value that was left as a tree. It stands at {@code place}, such as "cells[3]". */
  public static <T> T convert(Path file, String place, JsonNode value, Class<T> type) {
    return type.cast(
        map(file, place, value::traverse, STRICT.forType(type), CheckedParser.ANY_VERSION, 0));
  }

  /**
   * Streams a file that users may edit, gzipped or not.
   *
   * @param extra how many values it may hold beyond the usual limits
   */
  public static <T> T read(Path file, Class<T> type, int newest, long extra) {
    return type.cast(stream(file, STRICT.forType(type), newest, extra));
  }

  /**
   * As {@link #read}, for a file that only we write. Keys that the record lacks are passed over.
   */
  public static <T> T readStored(Path file, Class<T> type, int newest, long extra) {
    return type.cast(stream(file, LENIENT.forType(type), newest, extra));
  }

  private static Object stream(Path file, ObjectReader reader, int newest, long extra) {
    // With no table of keys Jackson decodes through a Reader, which gets past a name that an
    // editor has saved in a code page.
    JsonFactory factory =
        Mapping.MAPPER
            .getFactory()
            .rebuild()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(CheckedParser.constraints(extra))
            .build();
    try (InputStream in = Files.newInputStream(file)) {
      return map(file, "", () -> factory.createParser(unpacked(in)), reader, newest, extra);
    } catch (IOException e) {
      throw InputException.of(file, "read it", e);
    }
  }

  private static InputStream unpacked(InputStream stored) throws IOException {
    PushbackInputStream in =
        new PushbackInputStream(stored) {
          /** GZIPInputStream asks this to look for a further member, and a pipe cannot tell. */
          @Override
          public int available() {
            return 1;
          }
        };
    int first = in.read();
    in.unread(first < 0 ? ' ' : first);
    return first == (GZIPInputStream.GZIP_MAGIC & 0xff) ? new GZIPInputStream(in) : in;
  }

  private interface Source {
    JsonParser open() throws IOException;
  }

  private static Object map(
      Path file, String place, Source source, ObjectReader reader, int newest, long extra) {
    try (CheckedParser parser = new CheckedParser(source.open(), newest, extra)) {
      try {
        Object value = reader.readValue(parser);
        if (parser.nextToken() != null) {
          throw new JsonParseException(parser, "more text follows the end of the first value");
        }
        return value;
      } catch (JsonProcessingException e) {
        throw JsonFaults.of(file, place, e, parser);
      }
    } catch (IOException e) {
      throw InputException.of(file, "read it", e);
    }
  }
}
