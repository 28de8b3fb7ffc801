package dca.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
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
 * {@link IllegalArgumentException}.
 */
public final class JsonFiles {
  /** The newest version of a file that states none. */
  public static final int ANY_VERSION = Integer.MAX_VALUE;

  private static final ObjectReader STRICT = Mapping.MAPPER.reader();
  private static final ObjectReader LENIENT =
      STRICT.without(DeserializationFeature.FAIL_ON_IGNORED_PROPERTIES);

  private JsonFiles() {}

  /** Maps a file's text. */
  public static <T> T parse(Path file, String text, Class<T> type) {
    return parse(file, text, type, ANY_VERSION);
  }

  /** Maps a file's text, and refuses a formatVersion above {@code newest}. */
  public static <T> T parse(Path file, String text, Class<T> type, int newest) {
    Source source = () -> new CheckedParser(STRICT.createParser(text), newest, Room.USUAL);
    // A first pass keeps nothing, so text past a limit is refused before it fills the heap.
    map(file, "", source, STRICT.forType(Void.class));
    return type.cast(map(file, "", source, STRICT.forType(type)));
  }

  /** Maps a value that was left as a tree. It stands at {@code place}, such as "cells[3]". */
  public static <T> T convert(Path file, String place, JsonNode value, Class<T> type) {
    Room any = new Room(Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE);
    Source source = () -> new CheckedParser(value.traverse(), ANY_VERSION, any);
    return type.cast(map(file, place, source, STRICT.forType(type)));
  }

  /** Streams a file that users may edit, gzipped or not. */
  public static <T> T read(Path file, Class<T> type, int newest, Room room) {
    return type.cast(stream(file, STRICT.forType(type), newest, room));
  }

  /** As {@link #read}, for a file that only we write. Keys that a record lacks are passed over. */
  public static <T> T readStored(Path file, Class<T> type, int newest, Room room) {
    return type.cast(stream(file, LENIENT.forType(type), newest, room));
  }

  private static Object stream(Path file, ObjectReader reader, int newest, Room room) {
    // With no table of keys Jackson decodes through a Reader, which gets past a name that an
    // editor has saved in a code page.
    JsonFactory factory =
        Mapping.MAPPER
            .getFactory()
            .rebuild()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxDocumentLength(room.bytes()).build())
            .build();
    // As in parse, a first pass keeps nothing. A pipe can be read only once.
    if (Files.isRegularFile(file)) {
      pass(file, factory, STRICT.forType(Void.class), newest, room);
    }
    return pass(file, factory, reader, newest, room);
  }

  private static Object pass(
      Path file, JsonFactory factory, ObjectReader reader, int newest, Room room) {
    try (InputStream in = Files.newInputStream(file)) {
      CheckedParser parser = new CheckedParser(factory.createParser(unpacked(in)), newest, room);
      Object value = map(file, "", () -> parser, reader);
      if (newest != ANY_VERSION && !parser.versioned() && value != null) {
        throw new InputException(file, "the key 'formatVersion' is missing");
      }
      return value;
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
    CheckedParser open() throws IOException;
  }

  private static Object map(Path file, String place, Source source, ObjectReader reader) {
    try (CheckedParser parser = source.open()) {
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
