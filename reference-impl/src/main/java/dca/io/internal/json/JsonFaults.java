package dca.io.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonMappingException.Reference;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.PropertyBindingException;
import dca.io.InputException;
import dca.io.internal.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Puts Jackson's complaints, which speak of Java classes, in a user's words. */
final class JsonFaults {
  /** What Jackson adds to a syntax error for programmers. */
  private static final String ASIDES = "(?s)(\\n|: enable `| \\((start marker|for |bound as)).*";

  private JsonFaults() {}

  static InputException of(Path file, String root, JsonProcessingException e, JsonParser parser)
      throws IOException {
    Throwable fault = e instanceof JsonMappingException && e.getCause() != null ? e.getCause() : e;
    List<Reference> path = e instanceof JsonMappingException at ? at.getPath() : List.of();
    String cause;
    if (fault instanceof StreamConstraintsException limit) {
      return new InputException(
          file,
          limit
              .getOriginalMessage()
              .replaceFirst(
                  "Document length .* allowed \\((\\d+).*", "more than the limit of $1 bytes")
              .replaceFirst(", from `.*`", "")
              .replaceAll("(?<=\\d)(?=(\\d{3})+\\b)", ","));
    } else if (fault instanceof InputCoercionException) {
      cause = Words.quote(parser.getText()) + " passes the limit for a whole number";
    } else if (fault instanceof StreamReadException syntax) {
      var at = syntax.getLocation() == null ? parser.currentLocation() : syntax.getLocation();
      return new InputException(
          file,
          "line " + at.getLineNr() + ", column " + at.getColumnNr(),
          "this is not valid JSON: " + syntax.getOriginalMessage().replaceAll(ASIDES, ""));
    } else if (fault instanceof PropertyBindingException key) {
      path = path.subList(0, path.size() - 1);
      cause = unknown(key.getPropertyName(), key.getKnownPropertyIds());
    } else if (fault instanceof InvalidNullException
        && !path.isEmpty()
        && path.get(path.size() - 1).getIndex() < 0) {
      cause = "the key " + Words.quote(path.get(path.size() - 1).getFieldName()) + " is missing";
      path = path.subList(0, path.size() - 1);
    } else if (fault instanceof MismatchedInputException wrong) {
      Class<?> type = wrong.getTargetType();
      // Of a number in quotes inside an array, Jackson names the array's type.
      boolean element =
          type != null && type.isArray() && e.getOriginalMessage().startsWith("Cannot coerce");
      cause = mismatch(element ? type.getComponentType() : type, parser);
    } else if (fault instanceof IllegalArgumentException) {
      cause = String.valueOf(fault.getMessage());
    } else {
      throw new IllegalStateException("cannot map " + file.getFileName(), e);
    }
    StringBuilder keys = new StringBuilder(root);
    for (Reference step : path) {
      keys.append(step.getIndex() < 0 ? "." + step.getFieldName() : "[" + step.getIndex() + "]");
    }
    String place = keys.toString().replaceFirst("^\\.", "");
    return place.isEmpty()
        ? new InputException(file, cause)
        : new InputException(file, "at " + place, cause);
  }

  private static String unknown(String key, Collection<Object> known) {
    List<String> keys = known.stream().map(Object::toString).sorted().toList();
    String nearest = Collections.min(keys, Comparator.comparingInt(other -> distance(key, other)));
    return "unknown key "
        + Words.quote(key)
        + (distance(key, nearest) <= Math.max(2, nearest.length() / 2)
            ? "; did you mean '" + nearest + "'?"
            : "; the keys are " + String.join(", ", keys));
  }

  private static int distance(String a, String b) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
  }

  private static String mismatch(@Nullable Class<?> type, JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == null) {
      return "the file is empty";
    }
    String container = token == JsonToken.START_ARRAY ? "a list" : "an object";
    String text = token == JsonToken.VALUE_STRING ? '"' + parser.getText() + '"' : parser.getText();
    return "expected %s, but found %s"
        .formatted(
            type == null || token == JsonToken.VALUE_NULL ? "a value" : kindOf(type),
            token.isScalarValue() ? Words.quote(text) : container);
  }

  private static String kindOf(Class<?> type) {
    if (type.isEnum()) {
      String words = Arrays.toString(type.getEnumConstants()).toLowerCase(Locale.ROOT);
      return "one of " + words.substring(1, words.length() - 1);
    }
    return switch (type.getSimpleName()) {
      case "int", "Integer", "long", "Long" -> "a whole number";
      case "double", "Double" -> "a finite number";
      case "boolean", "Boolean" -> "true or false";
      case "String" -> "text";
      default -> type.isArray() || Collection.class.isAssignableFrom(type) ? "a list" : "an object";
    };
  }
}
