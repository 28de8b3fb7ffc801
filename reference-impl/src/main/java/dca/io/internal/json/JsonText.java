package dca.io.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Writes what {@link JsonFiles} reads, the same on every system. An empty Optional is left out. */
public final class JsonText {
  private static final DefaultPrettyPrinter LAYOUT =
      new DefaultPrettyPrinter(
              Separators.createDefaultInstance()
                  .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                  .withArrayValueSpacing(Separators.Spacing.AFTER)
                  .withArrayEmptySeparator(""))
          .withObjectIndenter(new DefaultIndenter("  ", "\n"))
          .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance);

  private JsonText() {}

  /** A record's keys and values. */
  public static JsonNode tree(Record value) {
    return Mapping.MAPPER.valueToTree(value);
  }

  /** A whole file. A number has no needless ".0", and is null if it is not finite. */
  public static String of(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out =
        new JsonGeneratorDelegate(Mapping.MAPPER.createGenerator(text), false) {
          @Override
          public void writeNumber(double number) throws IOException {
            writeNumber(
                Double.isFinite(number)
                    ? Double.toString(number).replaceFirst("\\.0$", "")
                    : "null");
          }
        }) {
      Mapping.MAPPER.writer(LAYOUT).writeValue(out, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.append('\n').toString();
  }
}
