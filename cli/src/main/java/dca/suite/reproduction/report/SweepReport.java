package dca.suite.reproduction.report;

import dca.suite.common.command.SideFiles;
import dca.suite.common.page.Page;
import dca.suite.common.page.Picture;
import dca.suite.common.page.Templates;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import dca.suite.reproduction.claims.Claim;
import dca.suite.reproduction.claims.Sweep;
import dca.suite.reproduction.claims.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Shows a {@link Sweep} in the terminal, and as a page with its picture and tables.
 *
 * @param sweep the claims in each setting
 */
public record SweepReport(Sweep sweep) {
  private static final String TITLE = "Where the conclusions hold";

  /** The picture's measures, in pixels. The left margin holds the claims' ids. */
  private static final int LEFT = 190;

  private static final int TOP = 40;
  private static final int COLUMN = 38;
  private static final int ROW = 20;

  /** A verdict in the picture: by colour, and by a letter for readers who see none. */
  record Mark(String verdict, String letter, String fill) {}

  private static final List<Mark> MARKS =
      List.of(
          new Mark(Verdict.REPRODUCED.toString(), "R", "#8fd6bb"),
              new Mark(Verdict.CONSISTENT.toString(), "C", "#d6e9f7"),
          new Mark(Verdict.NOT_REPRODUCED.toString(), "N", "#f5b183"),
              new Mark(Sweep.COULD_NOT_TELL, "?", "#ffe9a3"),
          new Mark(Sweep.DOES_NOT_APPLY, "–", "#f1f1f1"),
              new Mark(Verdict.NOT_TESTABLE.toString(), "×", "#f1f1f1"));

  /** Something at its place in the picture, for the template. */
  record Placed(int x, int y, Object what) {}

  /** All that a sweep may write. None of it has the name of a whole run's file. */
  public static List<SideFiles> contents(Path folder) {
    return Stream.concat(
            Stream.of(
                new SideFiles(folder, "varied\\.csv", "id,setting,"),
                new SideFiles(folder, "varied\\.html", SideFiles.page(TITLE))),
            SideFiles.ofPage(folder, "varied", "varied").stream())
        .toList();
  }

  /** The verdicts by claim and setting. */
  private DataTable grid() {
    DataTable grid =
        DataTable.joined(
            "varied",
            List.of("claim"),
            sweep.columns().stream().map(column -> column.change().toString()).toList());
    sweep
        .shown()
        .forEach(
            claim ->
                grid.addJoined(
                    List.of(claim.id()),
                    sweep.columns().stream().map(column -> column.on(claim).verdict()).toList()));
    return grid;
  }

  /** For each claim that is not reproduced in some setting, a sentence that names those. */
  private List<String> failures() {
    List<String> sentences = new ArrayList<>();
    for (Claim claim : sweep.shown()) {
      List<String> where =
          sweep.columns().stream()
              .filter(
                  column -> column.on(claim).verdict().equals(Verdict.NOT_REPRODUCED.toString()))
              .map(column -> column.change().toString())
              .toList();
      if (!where.isEmpty()) {
        sentences.add(
            claim.statement()
                + " Not reproduced "
                + (where.size() > 1 && where.size() == sweep.columns().size()
                    ? "in any of these settings"
                    : "at " + Text.listed(where))
                + ".");
      }
    }
    return sentences;
  }

  private List<String> notes() {
    List<String> notes =
        new ArrayList<>(
            List.of(
                "Each setting changes one condition of the paper's experiment, which has rows=7,"
                    + " alpha=3.5, threshold=B2 and probability=0.2. The limit on a gap is (ρ + 1)²"
                    + " − ρ², for each setting's own cluster side ρ."));
    int others = sweep.claims().size() - sweep.shown().size();
    if (others > 0) {
      notes.add(
          "varied.csv also has "
              + Text.count(others, "claim")
              + " that cannot be carried to another setting, such as those about a printed"
              + " number.");
    }
    if (sweep.couldNotTell()) {
      notes.add(
          "“Could not tell” means that an optimum was not proven in time. A longer --time-limit may"
              + " help.");
    }
    return notes;
  }

  /** The table and the notes, for a terminal. */
  public String text() {
    return grid().text() + "\n" + Text.wrapped(String.join("\n", notes())) + "\n";
  }

  private static Mark mark(Sweep.Finding finding) {
    return MARKS.stream()
        .filter(mark -> mark.verdict().equals(finding.verdict()))
        .findFirst()
        .orElseThrow();
  }

  private Picture picture() {
    List<Claim> claims = sweep.shown();
    List<Placed> ids = new ArrayList<>();
    List<Placed> headings = new ArrayList<>();
    List<Placed> cells = new ArrayList<>();
    claims.forEach(claim -> ids.add(new Placed(LEFT - 6, TOP + ROW * ids.size(), claim.id())));
    int x = LEFT;
    for (List<Sweep.Column> group :
        sweep.columns().stream()
            .collect(
                Collectors.groupingBy(
                    column -> column.change().name(), LinkedHashMap::new, Collectors.toList()))
            .values()) {
      // A lone column gets the width of two, so that its name fits above it.
      int width = COLUMN * Math.max(2, group.size());
      headings.add(new Placed(x + width / 2, TOP - 24, group.get(0).change().name()));
      int middle = x + (width - COLUMN * (group.size() - 1)) / 2;
      for (Sweep.Column column : group) {
        headings.add(new Placed(middle, TOP - 7, Text.cut(column.change().value(), 6)));
        for (int row = 0; row < claims.size(); row++) {
          cells.add(new Placed(middle, TOP + ROW * row, mark(column.on(claims.get(row)))));
        }
        middle += COLUMN;
      }
      x += width + 6;
    }
    List<Placed> legend = new ArrayList<>();
    MARKS.stream()
        .filter(mark -> cells.stream().anyMatch(cell -> cell.what().equals(mark)))
        .forEach(
            mark ->
                legend.add(
                    new Placed(COLUMN, TOP + ROW * (claims.size() + 1 + legend.size()), mark)));
    return new Picture(
        grid(),
        "The verdict on each claim in each setting",
        Templates.fill(
            SweepReport.class,
            "varied.svg",
            Map.of(
                "width",
                x,
                "height",
                TOP + ROW * (claims.size() + legend.size() + 1) + 4,
                "ids",
                ids,
                "headings",
                headings,
                "cells",
                Stream.concat(cells.stream(), legend.stream()).toList(),
                "legend",
                legend)));
  }

  /** Writes varied.html and varied.csv. The page ends with the table of the run's settings. */
  public void write(Path folder, DataTable run) {
    sweep.table().saveIn(folder);
    Page page =
        new Page(TITLE)
            .text(Summary.OPENING + " This page judges their claims under other conditions.")
            .figure(
                "varied",
                "single",
                String.join(" ", notes()) + " " + Summary.CONSISTENT,
                List.of(picture()));
    if (!failures().isEmpty()) {
      page.heading("Where a claim fails").list(failures());
    }
    page.heading("Each claim")
        .text(
            Summary.SYMBOLS
                + " In another setting those squares have the sides ρ and ρ + 1, and U starts from"
                + " the heuristic's plan for step 0.");
    for (Claim claim : sweep.shown()) {
      DataTable table = new DataTable("claim", "setting", "verdict", "ours", "detail");
      sweep
          .columns()
          .forEach(
              column ->
                  table.add(
                      column.change(),
                      column.on(claim).verdict(),
                      column.on(claim).measured(),
                      column.on(claim).detail()));
      page.folded(claim.id() + ": " + claim.statement(), table);
    }
    page.heading("This run")
        .table(run)
        .saveWithPrint(folder.resolve("varied.html"), List.of(grid()));
  }
}
