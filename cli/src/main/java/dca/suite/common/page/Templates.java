package dca.suite.common.page;

import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import dca.suite.common.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Fills Mustache templates. Every value is escaped, so users' text stays text. */
public final class Templates {
  private Templates() {}

  /** Fills NAME.mustache, which lies in the package of the class {@code beside}. */
  public static String fill(Class<?> beside, String name, Map<String, ?> values) {
    return Mustache.compiler()
        .withFormatter(value -> Text.printable(value.toString()))
        .withLoader(part -> new StringReader(read(beside, part)))
        .compile(read(beside, name))
        .execute(values);
  }

  private static String read(Class<?> beside, String name) {
    try (InputStream in = requireNonNull(beside.getResourceAsStream(name + ".mustache"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
