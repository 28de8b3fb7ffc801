package dca.io.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Refuses what Jackson would let by: too many values, a newer format, and 3.5 as a whole number.
 */
final class CheckedParser extends JsonParserDelegate {
  /** Each key of an object is kept, to find one that comes twice. */
  private static final int KEYS = 100_000;

  private final int newest;
  private final Room room;
  private long fields;
  private long containers;
  private boolean versioned;

  CheckedParser(JsonParser parser, int newest, Room room) {
    super(parser);
    this.newest = newest;
    this.room = room;
  }

  /** Whether the text has stated its format version. */
  boolean versioned() {
    return versioned;
  }

  @Override
  public @Nullable JsonToken nextToken() throws IOException {
    JsonToken token = delegate.nextToken();
    JsonStreamContext context = getParsingContext();
    if (token == JsonToken.FIELD_NAME) {
      limit(context.getEntryCount(), KEYS, "keys in one object");
    } else if (token != null && token.isStructStart()) {
      limit(++containers, room.containers(), "lists and objects");
    } else if (token != null && token.isScalarValue()) {
      limit(++fields, room.fields(), "fields");
      if (context.inRoot() && token == JsonToken.VALUE_NULL) {
        throw MismatchedInputException.from(this, Record.class, "");
      }
      if (newest != JsonFiles.ANY_VERSION
          && "formatVersion".equals(context.getCurrentName())
          && context.getParent().inRoot()) {
        checkVersion();
      }
    }
    return token;
  }

  private static void limit(long count, long most, String what) throws IOException {
    if (count > most) {
      throw new StreamConstraintsException(
          String.format(Locale.ROOT, "more than the limit of %,d %s", most, what));
    }
  }

  private void checkVersion() throws IOException {
    versioned = true;
    int version = currentToken().isNumeric() ? getValueAsInt() : 0;
    if (version < 1) {
      throw new StreamConstraintsException("'formatVersion' must be a whole number from 1");
    }
    if (version > newest) {
      throw new StreamConstraintsException(
          "format version %s is newer than this release reads (%s); update dca"
              .formatted(version, newest));
    }
  }

  /** Skipped values count towards the limits too. */
  @Override
  public JsonParser skipChildren() throws IOException {
    if (currentToken().isStructStart()) {
      JsonStreamContext outside = getParsingContext().getParent();
      while (!getParsingContext().equals(outside)) {
        nextToken();
      }
    }
    return this;
  }

  /** Jackson calls this for a number with a point or an exponent, and would cut off a fraction. */
  @Override
  public long getValueAsLong() throws IOException {
    try {
      return getDecimalValue().longValueExact();
    } catch (ArithmeticException | NumberFormatException e) {
      throw MismatchedInputException.from(this, long.class, "");
    }
  }

  @Override
  public int getValueAsInt() throws IOException {
    long value = getValueAsLong();
    if (value != (int) value) {
      throw MismatchedInputException.from(this, int.class, "");
    }
    return (int) value;
  }

  @Override
  public double getDoubleValue() throws IOException {
    double value = delegate.getDoubleValue();
    // Text such as 1e999 overflows. A tree that we made ourselves may hold a true NaN.
    if (!Double.isFinite(value) && !isNaN()) {
      throw MismatchedInputException.from(this, double.class, "");
    }
    return value;
  }
}
