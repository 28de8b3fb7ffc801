package dca.suite.report;

import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import dca.suite.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Fills the templates beside this class. Every value is escaped, so users' text stays text. */
final class Templates {
  private Templates() {}

  static String fill(String name, Map<String, ?> values) {
    return Mustache.compiler()
        .withFormatter(value -> Text.printable(value.toString()))
        .withLoader(part -> new StringReader(read(part)))
        .compile(read(name))
        .execute(values);
  }

  private static String read(String name) {
    try (InputStream in = requireNonNull(Templates.class.getResourceAsStream(name + ".mustache"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
