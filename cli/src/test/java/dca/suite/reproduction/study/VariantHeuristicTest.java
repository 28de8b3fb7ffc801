package dca.suite.reproduction.study;

import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.Radio;
import dca.paper.PaperLayouts;
import dca.paper.PlainHeuristic;
import dca.paper.Policy;
import dca.paper.Reading;
import dca.plan.PlanChecker;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.reproduction.study.PaperReading.Anchor;
import dca.suite.reproduction.study.PaperReading.Check;
import dca.suite.reproduction.study.PaperReading.FirstCell;
import dca.suite.reproduction.study.PaperReading.Median;
import dca.suite.reproduction.study.PaperReading.Ties;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class VariantHeuristicTest {
  private static final List<PaperReading> READINGS =
      PaperReading.all(List.of(Radio.PAPER.budget(), 0.15));

  /** Uniform demand is all ties. The rest has zeros, hot spots and a lone cell. */
  private static List<Demand> demands() {
    Random random = new Random(1);
    int[] lone = new int[49];
    lone[17] = 3;
    return List.of(
        Demand.uniform(49, 0),
        Demand.uniform(49, 3),
        Demand.of(lone),
        PaperLayouts.first(1).get(0).demand(7),
        Demand.of(random.ints(49, 0, 2).toArray()),
        Demand.of(random.ints(49, 0, 9).toArray()));
  }

  @ParameterizedTest
  @EnumSource(Policy.class)
  void itGivesThePlainHeuristicsPlansOnTheReadingsThatBothKnow(Policy policy) {
    List<PaperReading> shared =
        READINGS.stream()
            .filter(
                reading ->
                    reading.ties() == Ties.DENSEST
                        && reading.anchor() == Anchor.CENTRE
                        && reading.firstCell() != FirstCell.ALL_DEMAND)
            .map(PaperReading::ofHeuristic)
            .distinct()
            .toList();
    assertThat(shared).hasSize(16);
    for (PaperReading reading : shared) {
      Map<Reading, Boolean> departures =
          Map.of(
              Reading.ONE_SIDED_CHECK, reading.check() == Check.ONE_SIDED,
              Reading.COUNT_NEIGHBOURS, reading.firstCell() == FirstCell.WAITING_CELLS,
              Reading.LOWER_MEDIAN, reading.median() == Median.LOWER);
      PlainHeuristic plain =
          new PlainHeuristic(
              reading.network(),
              policy,
              departures.keySet().stream().filter(departures::get).toArray(Reading[]::new));
      VariantHeuristic variant = new VariantHeuristic(reading, reading.network(), policy);
      demands()
          .forEach(
              demand ->
                  assertThat(variant.plan(demand)).as("%s", reading).isEqualTo(plain.plan(demand)));
    }
  }

  @ParameterizedTest
  @CsvSource({"9, 3.5", "7, 3", "5, 4", "3, 2.5"})
  void itGivesThePlainHeuristicsPlansOnOtherGrids(int rows, double alpha) {
    Network network = Network.squareGrid(rows, rows, new Radio(Radio.B2, alpha, 0.1));
    Demand demand = Demand.of(new Random(rows).ints((long) rows * rows, 0, 6).toArray());

    for (Policy policy : Policy.values()) {
      assertThat(new VariantHeuristic(PaperReading.OURS, network, policy).plan(demand))
          .isEqualTo(new PlainHeuristic(network, policy).plan(demand));
    }
  }

  /** Cells are numbered row by row. Under uniform demand the first whole window wins. */
  @ParameterizedTest
  @CsvSource({"'', 8", "ties: last starts, 40", "window: corner, 0", "window: whole, 0"})
  void theFirstChannelStartsWhereTheReadingSays(String departure, int cell) {
    assertThat(firstHolders(departure, Demand.uniform(49, 1).toArray()).get(0)).isEqualTo(cell);
  }

  @Test
  void aWholeWindowReachesInwardWhereACornerOneIsClipped() {
    int[] demand = new int[49];
    demand[32] = 1;
    demand[48] = 2;
    demand[0] = 2;
    assertThat(firstHolders("window: corner", demand).get(0)).isEqualTo(32);
    assertThat(firstHolders("window: whole", demand).get(0)).isEqualTo(48);
  }

  @Test
  void columnOrderIgnoresThatAClippedWindowIsDenser() {
    int[] demand = new int[49];
    demand[8] = 1;
    demand[48] = 1;
    assertThat(firstHolders("", demand).get(0)).isEqualTo(48);
    assertThat(firstHolders("ties: column order", demand).get(0)).isEqualTo(8);
  }

  @Test
  void allDemandStillCountsWhatIsAlreadyServed() {
    int[] demand = new Random(2).ints(49, 0, 6).toArray();
    List<Integer> starts = firstHolders("first cell: all demand", demand);
    // The claims never change, so a cell starts every channel until it is served, and none after.
    assertThat(
            IntStream.range(1, starts.size())
                    .filter(k -> !starts.get(k).equals(starts.get(k - 1)))
                    .count()
                + 1)
        .isEqualTo(Set.copyOf(starts).size());
    assertThat(starts).isNotEqualTo(firstHolders("", demand));
  }

  private static List<Integer> firstHolders(String departure, int[] demand) {
    PaperReading reading =
        READINGS.stream()
            .filter(each -> String.join(";", each.departures()).equals(departure))
            .findFirst()
            .orElseThrow();
    List<Integer> first = new ArrayList<>();
    new VariantHeuristic(reading, reading.network(), Policy.MEDIAN)
        .assign(demand, (holders, count) -> first.add(holders[0]));
    return first;
  }

  @Test
  void theOneSidedCheckLetsPlansBreakEq3() {
    Demand tens = Demand.uniform(49, 10);
    for (PaperReading reading : READINGS) {
      if (List.of("check: one sided").containsAll(reading.departures())) {
        assertThat(
                PlanChecker.check(
                        PaperGrid.GRID,
                        tens,
                        new VariantHeuristic(reading, reading.network(), Policy.MEDIAN).plan(tens))
                    .valid())
            .isEqualTo(reading.check() == Check.TWO_SIDED);
      }
    }
  }

  @Test
  void everyBudgetOfTheRangeKeepsOurConflictsAndAMaximumReuseOfNine() {
    BudgetRange range = BudgetRange.find();
    assertThat(range.budgets())
        .hasSize(7)
        .contains(Radio.PAPER.budget(), range.least(), range.most());
    for (double budget : range.budgets()) {
      Network network = PaperGrid.withBudget(budget);
      assertThat(BudgetRange.maxReuse(network)).isEqualTo(9);
      assertThat(IntStream.range(0, 49))
          .allMatch(cell -> network.conflict(24, cell) == PaperGrid.GRID.conflict(24, cell));
    }
    assertThat(BudgetRange.maxReuse(PaperGrid.withBudget(range.least() - 0.001))).isEqualTo(8);
    assertThat(BudgetRange.maxReuse(PaperGrid.withBudget(range.most() + 0.001))).isEqualTo(10);
  }
}
