package dca.suite.report;

import dca.demand.Layout;
import dca.network.CellMap;
import dca.suite.text.DataTable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Draws a layout, with its variable cells shaded. */
final class LayoutPicture {
  private LayoutPicture() {}

  static Picture of(String name, String title, Layout layout) {
    DataTable data = new DataTable(name, "variable cell");
    List<String> names = CellMap.grid(layout.rows(), layout.columns(), false).names();
    layout.variableCells().forEach(cell -> data.add(names.get(cell)));
    List<Map<String, Object>> cells =
        IntStream.range(0, names.size())
            .mapToObj(
                cell ->
                    Map.<String, Object>of(
                        "x",
                        2 + 20 * (cell % layout.columns()),
                        "y",
                        22 + 20 * (cell / layout.columns()),
                        "fill",
                        layout.variableCells().contains(cell) ? "#0072b2" : "#ffffff"))
            .toList();
    return new Picture(
        data,
        title,
        Templates.fill(
            "layout.svg",
            Map.of(
                "title",
                title,
                "width",
                4 + 20 * layout.columns(),
                "height",
                24 + 20 * layout.rows(),
                "cells",
                cells)));
  }
}
