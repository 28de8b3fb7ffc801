package dca.io.internal.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.StdDelegatingSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import dca.io.Json;
import dca.plan.Plan;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Maps stored files to records and back. A record is the definition of its format: a component is a
 * key, required unless it is an {@link Optional} or {@link OrNaN}. Enums are stored in lower case,
 * a {@link Plan} as a list of channels for each cell, and a {@link JsonTree} is left as it is.
 */
public final class JsonRecords {
  private static final ObjectMapper READER =
      JsonMapper.builder()
          .addModule(new Jdk8Module())
          .addModule(new PlacedReaders())
          .disable(DeserializationFeature.WRAP_EXCEPTIONS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  private static final ObjectMapper WRITER =
      JsonMapper.builder()
          .addModule(new Jdk8Module())
          .addModule(
              new SimpleModule()
                  .addSerializer(Plan.class, new StdDelegatingSerializer(new PlanToLists())))
          .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_ABSENT, JsonInclude.Include.ALWAYS))
          .build();

  private JsonRecords() {}

  /** Reads a record, and passes over keys that it does not have. */
  public static <T> T read(JsonTree value, Class<T> type) {
    return read(new PlacedReaders.Source(value, false), type);
  }

  /** Reads a record, and refuses an unknown key: in a hand-edited file it is likely misspelt. */
  public static <T> T readStrictly(JsonTree value, Class<T> type) {
    return read(new PlacedReaders.Source(value, true), type);
  }

  private static <T> T read(PlacedReaders.Source source, Class<T> type) {
    try (JsonParser parser = source.root().parser()) {
      return READER
          .readerFor(type)
          .withAttribute(PlacedReaders.Source.class, source)
          .readValue(parser);
    } catch (IOException e) {
      throw new IllegalStateException("cannot map " + type.getName(), e);
    }
  }

  /** A record as a JSON object. */
  public static Json json(Record value) {
    return filled(new Json(), WRITER.convertValue(value, Map.class));
  }

  /** A record as a whole file, which starts with its format version. */
  public static Json json(int version, Record value) {
    return filled(Json.versioned(version), WRITER.convertValue(value, Map.class));
  }

  private static Json filled(Json object, Map<?, ?> members) {
    members.forEach(
        (key, value) -> object.put(key.toString(), value == null ? null : plain(value)));
    return object;
  }

  private static Object plain(Object value) {
    if (value instanceof Map<?, ?> members) {
      return filled(new Json(), members);
    }
    return value instanceof List<?> list ? list.stream().map(JsonRecords::plain).toList() : value;
  }

  /** Reads a list of channels for each cell. The plan is not checked. */
  public static Plan plan(JsonTree assignment) {
    return Plan.ofAssignment(
        assignment.elements().map(JsonRecords::channels).toArray(int[][]::new));
  }

  private static int[] channels(JsonTree cell) {
    return cell.elements().mapToInt(channel -> channel.integer(1, Integer.MAX_VALUE)).toArray();
  }

  /** A list of channels for each cell. */
  public static List<int[]> assignment(Plan plan) {
    return IntStream.range(0, plan.size()).mapToObj(plan::channelsOf).toList();
  }

  private static final class PlanToLists extends StdConverter<Plan, List<int[]>> {
    @Override
    public List<int[]> convert(Plan plan) {
      return assignment(plan);
    }
  }
}
