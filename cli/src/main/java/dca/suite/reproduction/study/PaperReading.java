package dca.suite.reproduction.study;

import dca.network.Network;
import dca.network.Radio;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One way to settle every point that the paper leaves open. docs/claims.md gives the case for each
 * option. The first constant of each enum is our own choice.
 *
 * @param budget the interference that a cell tolerates at B2
 * @param check where the heuristic tests Eq. 3
 * @param firstCell what makes a cell the first holder of a channel
 * @param median which of two middle candidates is the median
 * @param ties who wins a tie
 * @param anchor where a cell's 3×3 window lies
 * @param start the plan for step 0, from which the IP goes on
 */
public record PaperReading(
    double budget,
    Check check,
    FirstCell firstCell,
    Median median,
    Ties ties,
    Anchor anchor,
    Start start) {
  /** The reading that every command uses. */
  public static final PaperReading OURS =
      new PaperReading(
          Radio.PAPER.budget(),
          Check.TWO_SIDED,
          FirstCell.UNMET_DEMAND,
          Median.UPPER,
          Ties.DENSEST,
          Anchor.CENTRE,
          Start.TEN_CHANNELS);

  /** Where the heuristic tests Eq. 3. */
  public enum Check {
    /** At the holders and at the cell that joins them, as Eq. 3 demands. */
    TWO_SIDED,
    /** At the holders alone, as the pseudo-code has it. Plans may break Eq. 3. */
    ONE_SIDED
  }

  /** What the first holder of a channel has the most of in its window. */
  public enum FirstCell {
    /** Demand that is not yet met. */
    UNMET_DEMAND,
    /** Cells with such demand, as the pseudo-code has it. */
    WAITING_CELLS,
    /** Demand, met or not: the prose at its most literal. */
    ALL_DEMAND
  }

  /** Which of two middle candidates is the median. */
  public enum Median {
    UPPER,
    LOWER
  }

  /** Who wins a tie. */
  public enum Ties {
    /** Cells stand in order of the mean demand in their windows, and a tie keeps that order. */
    DENSEST,
    /** The same, but a tie for first holder goes to the last in that order. */
    LAST_STARTS,
    /** Cells stand in column order, whatever the demand. */
    COLUMN_ORDER
  }

  /** Where a cell's window lies. */
  public enum Anchor {
    /** Centred on the cell, and clipped at the grid's edge. */
    CENTRE,
    /** With the cell at its upper left corner, as the paper places its tile; clipped. */
    CORNER,
    /** Centred, but moved inward at the edge so that it stays whole. */
    WHOLE
  }

  /** The plan for step 0. */
  public enum Start {
    /** Ten channels, as the paper's solver found. */
    TEN_CHANNELS,
    /** The nine-channel tiling, to which the paper improves that. */
    TILING
  }

  /** Every combination of the options with these budgets. */
  static List<PaperReading> all(List<Double> budgets) {
    List<PaperReading> readings = new ArrayList<>();
    for (double budget : budgets) {
      for (Check check : Check.values()) {
        for (FirstCell firstCell : FirstCell.values()) {
          for (Median median : Median.values()) {
            for (Ties ties : Ties.values()) {
              for (Anchor anchor : Anchor.values()) {
                for (Start start : Start.values()) {
                  readings.add(
                      new PaperReading(budget, check, firstCell, median, ties, anchor, start));
                }
              }
            }
          }
        }
      }
    }
    return readings;
  }

  /** Each open point with the option taken, in words. */
  public Map<String, String> choices() {
    Map<String, String> choices = new LinkedHashMap<>();
    choices.put("budget", Text.format("%.3f", budget));
    choices.put("check", Text.words(check));
    choices.put("first cell", Text.words(firstCell));
    choices.put("median", Text.words(median));
    choices.put("ties", Text.words(ties));
    choices.put("window", Text.words(anchor));
    choices.put("IP start", Text.words(start));
    return choices;
  }

  /** The choices that are not ours, such as "check: one sided". */
  public List<String> departures() {
    Map<String, String> ours = OURS.choices();
    return choices().entrySet().stream()
        .filter(choice -> !choice.getValue().equals(ours.get(choice.getKey())))
        .map(choice -> choice.getKey() + ": " + choice.getValue())
        .toList();
  }

  /** This reading as far as it concerns the heuristic; ours for the rest. */
  public PaperReading ofHeuristic() {
    return new PaperReading(budget, check, firstCell, median, ties, anchor, OURS.start);
  }

  /** This reading as far as it concerns the IP; ours for the rest. */
  public PaperReading ofProgram() {
    return new PaperReading(
        budget, OURS.check, OURS.firstCell, OURS.median, OURS.ties, OURS.anchor, start);
  }

  boolean hasOurBudget() {
    return budget == OURS.budget;
  }

  Network network() {
    return hasOurBudget() ? PaperGrid.GRID : PaperGrid.withBudget(budget);
  }
}
