package dca.network;

import static org.assertj.core.api.Assertions.assertThat;

import dca.Fixtures;
import dca.audit.PlanAudit;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.PlanFile;
import dca.method.Method;
import dca.method.Planner;
import dca.method.StepResult;
import dca.method.WindowSolver;
import dca.paper.ClusterBound;
import dca.paper.Policy;
import dca.paper.Tiling;
import dca.paper.WindowBound;
import dca.paper.tuned.TunedHeuristic;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * A network that is made from another acts as one that is built directly, and no answer for one set
 * of budgets is taken for another's.
 */
class DerivedNetworksTest {
  /**
   * Groups of cells that have the same gains, and do not hear each other. Only their budgets, at a
   * threshold of 1, tell them apart.
   */
  private record Groups(double[][] gains, double[] budgets) implements RadioModel {
    static Groups random(Random random, int groups, int cells) {
      double[][] gains = new double[cells][];
      Arrays.setAll(gains, at -> random.doubles(cells, 0.5, 1).toArray());
      return new Groups(gains, random.doubles((long) groups * cells, 0.4, 3).toArray());
    }

    @Override
    public int size() {
      return budgets.length;
    }

    @Override
    public double gain(int at, int from) {
      int cells = gains.length;
      return at / cells == from / cells ? gains[at % cells][from % cells] : 0;
    }

    @Override
    public double budget(int cell, double threshold) {
      return budgets[cell] / threshold;
    }
  }

  private static int optimum(RadioModel model, int[] cells, Demand demand) {
    IntPredicate canShare =
        set ->
            Arrays.stream(Fixtures.cellsOf(set))
                .allMatch(
                    at ->
                        Arrays.stream(Fixtures.cellsOf(set & ~(1 << at)))
                                .mapToDouble(from -> model.gain(cells[at], cells[from]))
                                .sum()
                            <= model.budget(cells[at], 1));
    return Fixtures.bruteForce(demand.restrictedTo(cells), canShare);
  }

  private static Instance instance(Network network, Demand demand) {
    return new Instance("", network, List.of(demand), CellMap.numbered(network.size()));
  }

  private static WindowBound windowBound(Network network, Demand demand) {
    return WindowSolver.bound(network, demand, Fixtures.HIGHS, Deadline.never());
  }

  @Test
  void aGridUnderAnotherThresholdKeepsItsSquares() {
    Network strict = Fixtures.GRID.withThreshold(Radio.B3);
    assertThat(strict.geometry()).isEqualTo(new SquareGrid(7, 7, 3));
    assertThat(new TunedHeuristic(strict, Policy.MEDIAN).plan(Demand.uniform(49, 10)).channels())
        .isEqualTo(156);
  }

  @Property(tries = 60, seed = "38")
  void aNetworkUnderAnotherThresholdActsAsOneBuiltWithIt(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = 1 + random.nextInt(7);
    int columns = 1 + random.nextInt(7);
    Radio radio = new Radio(1, random.nextDouble(3, 4), random.nextDouble(0.08, 0.12));
    List<Site> sites =
        IntStream.range(0, rows * columns)
            .mapToObj(cell -> new Point(random.nextDouble(7), random.nextDouble(7), 0))
            .map(place -> new Site(place, random.nextDouble(1, 2), 3.5))
            .toList();
    Groups groups = Groups.random(random, rows, columns);
    Demand demand = Fixtures.randomDemand(random, rows * columns, 3);
    double first = random.nextDouble(5000, 300_000);
    double second = random.nextDouble(5000, 300_000);
    for (DoubleFunction<Network> built :
        List.<DoubleFunction<Network>>of(
            ratio -> Network.squareGrid(rows, columns, radio.withThreshold(ratio)),
            ratio -> Network.hexagonalGrid(rows, columns, radio.withThreshold(ratio)),
            ratio -> Network.ofSites(sites, radio.withThreshold(ratio)),
            ratio -> Network.of(groups, ratio / 100_000))) {
      Network direct = built.apply(second);
      Network derived = built.apply(first).withThreshold(direct.threshold());
      assertActAlike(derived, direct, demand);
      assertActAlike(derived.reuseDistanceOnly(), direct.reuseDistanceOnly(), demand);
    }
  }

  @Property(tries = 60, seed = "38")
  void aPartOfAPartActsAsThoseCellsBuiltAlone(@ForAll long seed) {
    Random random = new Random(seed);
    Groups whole = Groups.random(random, 2, 6);
    List<Integer> order = new ArrayList<>(IntStream.range(0, 12).boxed().toList());
    Collections.shuffle(order, random);
    int[] outer = order.stream().limit(9).mapToInt(Integer::intValue).toArray();
    int[] inner = random.ints(0, 9).distinct().limit(6).toArray();
    int[] cells = Arrays.stream(inner).map(place -> outer[place]).toArray();
    double[][] gains = new double[cells.length][];
    Arrays.setAll(
        gains,
        at -> Arrays.stream(cells).mapToDouble(from -> whole.gain(cells[at], from)).toArray());
    double[] budgets = Arrays.stream(cells).mapToDouble(cell -> whole.budget(cell, 1)).toArray();
    assertActAlike(
        Network.of(whole, 1).restrictedTo(outer).withThreshold(1.5).restrictedTo(inner),
        Network.of(new Groups(gains, budgets), 1.5),
        Fixtures.randomDemand(random, cells.length, 3));
  }

  private static void assertActAlike(Network derived, Network direct, Demand demand) {
    for (int cell = 0; cell < direct.size(); cell++) {
      assertThat(derived.budget(cell)).isEqualTo(direct.budget(cell));
    }
    assertThat(new TunedHeuristic(derived, Policy.MEDIAN).plan(demand))
        .isEqualTo(new TunedHeuristic(direct, Policy.MEDIAN).plan(demand));
    assertThat(ClusterBound.of(derived, demand)).isEqualTo(ClusterBound.of(direct, demand));
    assertThat(Tiling.of(derived)).isEqualTo(Tiling.of(direct));
    assertThat(derived.geometry().windows()).containsExactlyElementsOf(direct.geometry().windows());
  }

  /** Each of the second group's cells bears one other, and each of the first group's bears five. */
  @Test
  void windowsThatDifferOnlyInTheirBudgetsAreEachSolved() {
    double[][] ones = new double[12][12];
    Arrays.stream(ones).forEach(row -> Arrays.fill(row, 1));
    double[] budgets = IntStream.range(0, 24).mapToDouble(cell -> cell < 12 ? 5.5 : 1.5).toArray();
    assertThat(windowBound(Network.of(new Groups(ones, budgets), 1), Demand.uniform(24, 1)))
        .returns(6, WindowBound::channels)
        .returns(true, WindowBound::complete);
  }

  @Property(tries = 25, seed = "38")
  void everyMethodKeepsToEachCellsOwnBudget(@ForAll long seed) {
    Random random = new Random(seed);
    Groups model = Groups.random(random, 2, 4);
    Demand demand = Demand.uniform(8, 1 + random.nextInt(2));
    int optimum = optimum(model, IntStream.range(0, 8).toArray(), demand);
    Network network = Network.of(model, 1);
    assertThat(windowBound(network, demand).channels()).isEqualTo(optimum);
    for (Method method : Method.values()) {
      Planner planner = new Planner(method).backend(Fixtures.HIGHS).iterations(200);
      StepResult result = planner.solve(instance(network, demand)).get(0);
      assertThat(optimum).isBetween(result.solution().lowerBound(), result.solution().channels());
    }
  }

  /** A plan file holds no budgets, so the audit must take nothing on trust from it. */
  @Property(tries = 100, seed = "38")
  void aPlanForOtherBudgetsIsCertifiedOnlyIfItIsTheOptimumUnderThese(@ForAll long seed) {
    Random random = new Random(seed);
    Groups made = Groups.random(random, 1, 5);
    Groups judged =
        new Groups(
            made.gains(),
            Arrays.stream(made.budgets()).map(old -> old * random.nextDouble(0.9, 1.6)).toArray());
    Demand demand = Demand.uniform(5, 1);
    Instance before = instance(Network.of(made, 1), demand);
    PlanFile file =
        PlanFile.of(before, new Planner(Method.EXACT).backend(Fixtures.HIGHS).solve(before));
    PlanFile.Step step = file.steps().get(0);
    PlanAudit audit =
        PlanAudit.of(instance(Network.of(judged, 1), demand), file, step, Deadline.never());
    if (audit.finding() != PlanAudit.Finding.INVALID) {
      assertThat(step.plan().patterns()).allMatch(cells -> optimum(judged, cells, demand) == 1);
    }
    if (audit.provesFewestChannels()) {
      assertThat(step.channels()).isEqualTo(optimum(judged, demand.activeCells(), demand));
    }
  }

  @Test
  void aProofAtALowerThresholdIsNotTakenForGrantedWhereBudgetsRiseWithIt() {
    RadioModel backwards =
        new RadioModel() {
          @Override
          public int size() {
            return 2;
          }

          @Override
          public double gain(int at, int from) {
            return 1;
          }

          @Override
          public double budget(int cell, double threshold) {
            return threshold;
          }
        };
    Instance apart = instance(Network.of(backwards, 0.5), Demand.of(1, 1));
    PlanFile file = PlanFile.of(apart, new Planner(Method.HEURISTIC).solve(apart));
    Instance sharing = instance(Network.of(backwards, 2), Demand.of(1, 1));
    assertThat(PlanAudit.of(sharing, file, file.steps().get(0), Deadline.never()).finding())
        .isEqualTo(PlanAudit.Finding.VALID_PLAN);
  }
}
