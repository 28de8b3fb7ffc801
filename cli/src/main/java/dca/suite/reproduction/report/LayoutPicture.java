package dca.suite.reproduction.report;

import dca.network.CellMap;
import dca.paper.Layout;
import dca.suite.common.page.Picture;
import dca.suite.common.page.Templates;
import dca.suite.common.text.DataTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Draws a layout, with its variable cells shaded. */
final class LayoutPicture {
  private LayoutPicture() {}

  static Picture of(String name, String title, Layout layout) {
    DataTable data = new DataTable(name, "variable cell");
    List<String> names = CellMap.grid(layout.rows(), layout.columns(), false).names();
    layout.variableCells().forEach(cell -> data.add(names.get(cell)));
    List<Map<String, Object>> cells = new ArrayList<>();
    for (int cell = 0; cell < names.size(); cell++) {
      int x = 2 + 20 * (cell % layout.columns());
      int y = 22 + 20 * (cell / layout.columns());
      String fill = layout.variableCells().contains(cell) ? "#0072b2" : "#ffffff";
      cells.add(Map.of("x", x, "y", y, "fill", fill));
    }
    int width = 4 + 20 * layout.columns();
    int height = 24 + 20 * layout.rows();
    Map<String, ?> values =
        Map.of("title", title, "width", width, "height", height, "cells", cells);
    return new Picture(data, title, Templates.fill(LayoutPicture.class, "layout.svg", values));
  }
}
