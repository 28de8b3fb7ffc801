package dca.suite.common.page;

import dca.io.AtomicFile;
import dca.suite.common.text.DataTable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One HTML file that needs nothing else, built from top to bottom. All our reports are such pages.
 */
public final class Page {
  private final String title;
  private final List<Map<String, ?>> blocks = new ArrayList<>();
  private final List<Picture> pictures = new ArrayList<>();

  public Page(String title) {
    this.title = title;
  }

  private Page add(String kind, Object value) {
    blocks.add(Map.of(kind, value));
    return this;
  }

  public Page heading(String text) {
    return add("heading", text);
  }

  public Page subheading(String text) {
    return add("subheading", text);
  }

  /** A finding with its verdict, and a picture beside it. */
  public Page finding(String id, String title, String verdict, String text, Picture picture) {
    pictures.add(picture);
    Map<String, Object> values = styled("verdict", verdict);
    values.putAll(
        Map.of("id", id, "title", title, "text", text, "panels", List.of(panel(picture))));
    return add("finding", values);
  }

  /** A verdict under a key, with the name of the style that colours it. */
  public static Map<String, Object> styled(String key, Object verdict) {
    return new HashMap<>(Map.of(key, verdict, "style", verdict.toString().replace(' ', '-')));
  }

  public Page text(String text) {
    return add("paragraph", text);
  }

  /**
   * A part that has a {@linkplain Templates#fill template} of its own, which escapes the values.
   */
  public Page part(Class<?> beside, String template, Map<String, ?> values) {
    return add("part", Map.of("lines", Templates.fill(beside, template, values).lines().toList()));
  }

  public Page list(List<String> items) {
    return add("list", Map.of("items", items));
  }

  /** Big numbers side by side, each with a label that also picks its colour. */
  public Page counts(Map<String, Long> counts) {
    List<Map<String, Object>> items = new ArrayList<>();
    for (Map.Entry<String, Long> count : counts.entrySet()) {
      Map<String, Object> item = styled("label", count.getKey());
      item.put("count", count.getValue());
      items.add(item);
    }
    return add("counts", Map.of("items", items));
  }

  public Page claims(List<Map<String, ?>> rows) {
    return add("claims", Map.of("rows", rows));
  }

  public Page table(DataTable table) {
    return add("table", tableValues(table, ""));
  }

  /** A table that stays shut until the reader opens it. */
  public Page folded(String summary, DataTable table) {
    return add("table", tableValues(table, summary));
  }

  /** A table that a click on a heading sorts. */
  public Page sortable(DataTable table) {
    Map<String, Object> values = tableValues(table, "");
    values.put("sortable", true);
    return add("table", values);
  }

  /** A folded table in which each row may end in a link to a file beside the page. */
  public Page withLinks(
      String summary, DataTable table, String label, List<Optional<String>> targets) {
    List<List<String>> rows = table.shown();
    Map<String, Object> values = tableValues(table, summary);
    values.put("sortable", true);
    values.put("header", Stream.concat(table.header().stream(), Stream.of(label)).toList());
    List<Map<String, ?>> linked = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      Optional<Map<String, String>> link =
          targets.get(row).map(to -> Map.of("target", to, "label", label));
      linked.add(Map.of("cells", rows.get(row), "links", link.stream().toList()));
    }
    values.put("rows", linked);
    return add("table", values);
  }

  private static Map<String, Object> tableValues(DataTable table, String summary) {
    Map<String, Object> values = new HashMap<>();
    values.put("sortable", false);
    values.put("summary", summary);
    values.put("folded", !summary.isEmpty());
    values.put("header", table.header());
    values.put(
        "rows",
        table.shown().stream().map(row -> Map.of("cells", row, "links", List.of())).toList());
    return values;
  }

  /** A figure of one or more panels; the style is "small", "panels", "wide" or "full". */
  public Page figure(String id, String style, String caption, List<Picture> panels) {
    pictures.addAll(panels);
    List<?> drawn = panels.stream().map(Page::panel).toList();
    return add("figure", Map.of("id", id, "style", style, "caption", caption, "panels", drawn));
  }

  private static Map<String, ?> panel(Picture picture) {
    return Map.of(
        "description", picture.description(),
        "name", picture.data().name(),
        "drawn", !picture.svg().isEmpty(),
        "base64",
            Base64.getEncoder().encodeToString(picture.svg().getBytes(StandardCharsets.UTF_8)));
  }

  /** Writes the page, and each picture's SVG and CSV in a folder "figures" beside it. */
  public void save(Path file) {
    pictures.forEach(picture -> picture.saveIn(file.resolveSibling("figures")));
    AtomicFile.write(
        file, Templates.fill(Page.class, "page.html", Map.of("title", title, "blocks", blocks)));
  }
}
