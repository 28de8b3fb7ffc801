package dca.io.internal.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dca.io.InputException;
import dca.io.internal.text.Words;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** A value in a JSON file with its place there, which every error message names. */
public final class JsonTree {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final Path file;
  private final Supplier<String> place;
  private final JsonNode node;

  private JsonTree(Path file, Supplier<String> place, JsonNode node) {
    this.file = file;
    this.place = place;
    this.node = node;
  }

  /** The whole of a file's text. */
  public static JsonTree parse(Path file, String text) {
    try {
      return new JsonTree(file, () -> "", MAPPER.readTree(text));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String cause =
          "this is not valid JSON: "
              + e.getOriginalMessage()
                  .replaceAll("(?s)(\\n|: enable `| \\((start marker|for |bound as)).*", "");
      throw at == null
          ? new InputException(file, cause)
          : new InputException(
              file, "line " + at.getLineNr() + ", column " + at.getColumnNr(), cause);
    }
  }

  /** The file that holds this value. */
  public Path file() {
    return file;
  }

  /** An exception that names this value's file and place, and the cause. */
  public InputException error(String cause) {
    return place.get().isEmpty()
        ? new InputException(file, cause)
        : new InputException(file, "at " + place.get(), cause);
  }

  /** Refuses a file with no format version, or with one newer than this release reads. */
  public JsonTree requireVersion(int newest) {
    if (!keys().contains("formatVersion")) {
      for (String key : keys()) {
        if (distance(key, "formatVersion") < 4) {
          throw unknown(key, "formatVersion");
        }
      }
    }
    int version = get("formatVersion").integer(1, Integer.MAX_VALUE);
    if (version > newest) {
      throw error(
          "format version "
              + version
              + " is newer than this release reads ("
              + newest
              + "); update dca");
    }
    return this;
  }

  /** Refuses a key that is not {@code allowed}, and suggests the nearest spelling that is. */
  public void allowOnly(String... allowed) {
    for (String key : keys()) {
      if (!List.of(allowed).contains(key)) {
        throw unknown(key, allowed);
      }
    }
  }

  private InputException unknown(String key, String... allowed) {
    String nearest =
        Collections.min(List.of(allowed), Comparator.comparingInt(other -> distance(key, other)));
    return error(
        "unknown key "
            + Words.quote(key)
            + (distance(key, nearest) <= Math.max(2, nearest.length() / 2)
                ? "; did you mean '" + nearest + "'?"
                : "; the keys are " + String.join(", ", allowed)));
  }

  private static int distance(String a, String b) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
  }

  /** An object's keys, in the file's order. */
  public List<String> keys() {
    expect(node.isObject(), "an object");
    return node.properties().stream().map(Map.Entry::getKey).toList();
  }

  /** An object's member, unless it is absent or null. */
  public Optional<JsonTree> find(String key) {
    expect(node.isObject(), "an object");
    return node.hasNonNull(key) ? Optional.of(member(key)) : Optional.empty();
  }

  private JsonTree member(String key) {
    return new JsonTree(
        file, () -> place.get().isEmpty() ? key : place.get() + "." + key, node.path(key));
  }

  private JsonTree element(int index) {
    return new JsonTree(file, () -> place.get() + "[" + index + "]", node.path(index));
  }

  /** An object's member that must be there. */
  public JsonTree get(String key) {
    return find(key).orElseThrow(() -> error("the key '" + key + "' is missing"));
  }

  /** Whether this is a list. */
  public boolean isList() {
    return node.isArray();
  }

  /** Whether this is an object. */
  public boolean isObject() {
    return node.isObject();
  }

  /** A list's length. */
  public int size() {
    expect(node.isArray(), "a list");
    return node.size();
  }

  /** A list's elements. */
  public Stream<JsonTree> elements() {
    return IntStream.range(0, size()).mapToObj(this::element);
  }

  /** This value as text. */
  public String text() {
    expect(node.isTextual(), "text");
    return node.textValue();
  }

  /** This value as one of {@code words}, in any letter case. */
  public String oneOf(String... words) {
    String word = text().strip();
    for (String allowed : words) {
      if (allowed.equalsIgnoreCase(word)) {
        return allowed;
      }
    }
    throw error("expected one of " + String.join(", ", words) + ", but found " + Words.quote(word));
  }

  /** This value as true or false. */
  public boolean truth() {
    expect(node.isBoolean(), "true or false");
    return node.booleanValue();
  }

  /** Whether this is a finite number. */
  boolean isNumber() {
    return node.isNumber() && Double.isFinite(node.doubleValue());
  }

  /** This value as a finite number. */
  public double number() {
    expect(isNumber(), "a finite number");
    return node.doubleValue();
  }

  /** This value as a whole number; 3.0 is one. */
  public long whole() {
    expect(
        isNumber() && node.canConvertToExactIntegral() && node.canConvertToLong(),
        "a whole number");
    return node.longValue();
  }

  /** This value as a whole number from {@code least} to {@code most}. */
  public int integer(int least, int most) {
    long value = whole();
    if (value < least || value > most) {
      String fault =
          value < least ? " is under the least value, " + least : " passes the limit of " + most;
      throw error(value + fault);
    }
    return (int) value;
  }

  private void expect(boolean holds, String what) {
    if (!holds) {
      String container = node.isArray() ? "a list" : "an object";
      String found = node.isContainerNode() ? container : Words.quote(node.toString());
      throw error("expected " + what + ", but found " + found);
    }
  }

  @Override
  public String toString() {
    return node.isValueNode() ? node.asText() : node.toString();
  }
}
