package dca.io;

import dca.io.internal.text.Limits;
import dca.paper.Layout;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a layout in the JSON instance format, which {@link InstanceReader} reads. */
public final class JsonInstance {
  private JsonInstance() {}

  /** A layout as an instance file, with a row of cells on each line. */
  public static String write(
      String name, String description, Layout layout, int steps, boolean hexagonal) {
    Set<Integer> variable = Set.copyOf(layout.variableCells());
    List<String> rows =
        IntStream.range(0, layout.rows())
            .mapToObj(
                row ->
                    IntStream.range(0, layout.columns())
                        .mapToObj(
                            column ->
                                variable.contains(row * layout.columns() + column) ? "V" : ".")
                        .collect(Collectors.joining(" ")))
            .toList();
    String head =
        Json.versioned(JsonInstanceReader.VERSION)
            .put("name", name)
            .put("description", description)
            .put("geometry", hexagonal ? "hexagonal" : "square")
            .put("steps", steps)
            .toString();
    return head.substring(0, head.lastIndexOf("\n}"))
        + rows.stream()
            .collect(
                Collectors.joining("\",\n    \"", ",\n  \"layout\": [\n    \"", "\"\n  ]\n}\n"));
  }

  /** Refuses a grid that is too large to be read back. */
  public static void requireReadable(Path file, long cells, int steps) {
    Limits.requireGrid(file, cells, steps);
  }
}
