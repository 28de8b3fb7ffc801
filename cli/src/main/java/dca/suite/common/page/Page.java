package dca.suite.common.page;

import dca.io.AtomicFile;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Latex;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * One HTML file that needs nothing else, built from top to bottom. All our reports are such pages.
 */
public final class Page {
  /**
   * A table with a cell this long holds prose, and a narrow screen shows its rows as paragraphs.
   */
  private static final int PROSE_CHARACTERS = 45;

  private final String title;
  private final List<Map<String, String>> headings = new ArrayList<>();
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
    Map<String, String> heading = Map.of("id", "section-" + (headings.size() + 1), "text", text);
    headings.add(heading);
    return add("heading", heading);
  }

  /** A table of contents, which links to every heading of the page, later ones too. */
  public Page contents() {
    return add("contents", Map.of("headings", headings));
  }

  /** A main finding, set apart from the text. */
  public Page headline(String text) {
    return add("headline", Map.of("text", text, "style", ""));
  }

  /** A {@link #headline} that warns. */
  public Page alert(String text) {
    return add("headline", Map.of("text", text, "style", "wrong"));
  }

  public Page subheading(String text) {
    return add("subheading", text);
  }

  /** A part with a template of its own, and a figure beside it where there is room. */
  public Page beside(
      String id, Class<?> owner, String template, Map<String, ?> values, Picture picture) {
    return beside(id, () -> part(owner, template, values), "", picture);
  }

  /** Some tables, and a figure beside them where there is room. */
  public Page beside(String id, List<DataTable> tables, String caption, Picture picture) {
    return beside(id, () -> tables.forEach(this::table), caption, picture);
  }

  private Page beside(String id, Runnable left, String caption, Picture picture) {
    add("opens", true);
    left.run();
    add("divides", true);
    return figure(id, "single", caption, List.of(picture)).add("closes", true);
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
  public Page part(Class<?> owner, String template, Map<String, ?> values) {
    return add("part", filled(owner, template, values));
  }

  private static Map<String, ?> filled(Class<?> owner, String template, Map<String, ?> values) {
    return Map.of("lines", Templates.fill(owner, template, values).lines().toList());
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
    Map<String, Object> values = tableValues(table, summary);
    values.put("sortable", true);
    values.put("prose", false);
    if (targets.stream().anyMatch(Optional::isPresent)) {
      values.put("header", Stream.concat(table.header().stream(), Stream.of(label)).toList());
    }
    values.put(
        "rows",
        rows(
            table,
            row ->
                targets.get(row).map(to -> Map.of("target", to, "label", label)).stream()
                    .toList()));
    return add("table", values);
  }

  private static Map<String, Object> tableValues(DataTable table, String summary) {
    Map<String, Object> values = new HashMap<>();
    values.put("sortable", false);
    values.put("summary", summary);
    values.put("folded", !summary.isEmpty());
    values.put("header", table.header());
    values.put("prose", holdsProse(table));
    values.put("rows", rows(table, row -> List.of()));
    return values;
  }

  private static boolean holdsProse(DataTable table) {
    return table.header().size() > 2
        && table.shown().stream()
            .flatMap(List::stream)
            .anyMatch(cell -> cell.length() > PROSE_CHARACTERS);
  }

  private static List<Map<String, ?>> rows(DataTable table, IntFunction<List<?>> links) {
    List<List<String>> shown = table.shown();
    List<String> header = table.header();
    List<Map<String, ?>> rows = new ArrayList<>();
    for (int row = 0; row < shown.size(); row++) {
      List<Map<String, ?>> cells = new ArrayList<>();
      for (int column = 0; column < header.size(); column++) {
        String flag = table.flagAt(row, column);
        cells.add(
            Map.of(
                "text", shown.get(row).get(column),
                "label", header.get(column),
                "flags", flag.isEmpty() ? List.of() : List.of(flag)));
      }
      rows.add(Map.of("cells", cells, "links", links.apply(row)));
    }
    return rows;
  }

  /** A figure of one or more panels; the style is "small", "panels", "wide" or "single". */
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

  /**
   * {@link #save Saves} the page, and for print each picture as PDF too, and some tables as LaTeX
   * in a folder "tables".
   */
  public void saveWithPrint(Path file, Collection<DataTable> tables) {
    save(file);
    tables.forEach(
        table ->
            AtomicFile.write(
                file.resolveSibling("tables").resolve(table.name() + ".tex"), Latex.of(table)));
    pictures.parallelStream().forEach(picture -> picture.savePdfIn(file.resolveSibling("figures")));
  }
}
