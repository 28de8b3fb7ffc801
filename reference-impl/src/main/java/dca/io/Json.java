package dca.io;

import dca.io.internal.json.JsonText;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction. It keeps its keys in order, and prints the same everywhere. */
public final class Json {
  private final Map<String, Object> members = new LinkedHashMap<>();

  /** An object whose first key is formatVersion. */
  public static Json versioned(int version) {
    return new Json().put("formatVersion", version);
  }

  /**
   * Adds text, a number, a truth value, an object, an int array or a collection of these. A null or
   * a number that is not finite becomes JSON's null; anything else is written as its text.
   */
  public Json put(String key, @Nullable Object value) {
    members.put(key, plain(value));
    return this;
  }

  /** Adds each component of a record. */
  public Json putAll(Record value) {
    JsonText.tree(value).forEachEntry(members::put);
    return this;
  }

  private static Object plain(@Nullable Object value) {
    if (value instanceof Json object) {
      return object.members;
    } else if (value instanceof Collection<?> elements) {
      return elements.stream().map(Json::plain).toList();
    } else if (value instanceof Number || value instanceof Boolean || value instanceof int[]) {
      return value;
    }
    return value == null ? Double.NaN : value.toString();
  }

  @Override
  public String toString() {
    return JsonText.of(members);
  }
}
