package dca.suite.reproduction.claims;

import dca.demand.Demand;
import dca.formulation.LocalityZero;
import dca.method.WindowSolver;
import dca.mip.Backend;
import dca.mip.Model;
import dca.network.CellMap;
import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import dca.paper.ClusterBound;
import dca.paper.Layout;
import dca.paper.MaxReuse;
import dca.paper.PaperLayouts;
import dca.paper.Policy;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.text.Text;
import dca.suite.reproduction.study.Growth;
import dca.suite.reproduction.study.Setting;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;

/** Sections 2, 3.1, 3.2 and 5: the layouts, the model and where it applies. */
final class ModelClaims {
  private static final int DRAWS = 20_000;
  private static final int SMALL_SIDE = 4;

  private ModelClaims() {}

  static List<Claim> all() {
    return List.of(
        bernoulli(),
        linearisation(),
        reduction(),
        clusterSide(),
        thresholdSearch(),
        hexagons(),
        ownExponents());
  }

  private static Claim bernoulli() {
    return Claim.identity(
        "bernoulli-statistics",
        "Section 2, Eq. 1",
        "Variable cells are binomial in number, with mean spacing 1/p_v.",
        "mean 9.8, variance 7.84, spacing 5",
        Rule.always(
            "Over 20,000 unfiltered draws, each is within 4% of the formula (four standard errors"
                + " of the variance)."),
        evidence -> {
          double[] counts =
              PaperLayouts.draws()
                  .limit(DRAWS)
                  .mapToDouble(layout -> layout.variableCells().size())
                  .toArray();
          double mean = StatUtils.mean(counts);
          double variance = StatUtils.variance(counts);
          List<Integer> strip =
              Layout.bernoulli(
                      1,
                      DRAWS * PaperGrid.GRID.size(),
                      PaperLayouts.VARIABLE_SHARE,
                      new Random(PaperLayouts.SEED))
                  .variableCells();
          double spacing =
              (double) (strip.get(strip.size() - 1) - strip.get(0)) / (strip.size() - 1);
          return new Judgement(
              Text.format("mean %.2f, variance %.2f, spacing %.2f", mean, variance, spacing),
              Verdict.of(
                  DoubleStream.of(mean / 9.8, variance / 7.84, spacing / 5)
                      .allMatch(ratio -> Math.abs(ratio - 1) <= 0.04)),
              "Spacing is measured along the draws laid end to end.");
        });
  }

  private static Claim linearisation() {
    return Claim.identity(
        "linearisation",
        "Section 3.1, Eqs. 9 and 10",
        "The linear Eq. 9 is equivalent to the nonlinear Eq. 10.",
        "equivalent",
        Rule.always("No set of cells of a 4×4 grid is accepted by one and refused by the other."),
        evidence -> {
          Network grid = Network.squareGrid(SMALL_SIDE, SMALL_SIDE, Radio.PAPER);
          return disagreements(grid, cells -> checkSharing(grid, cells).valid());
        });
  }

  /** The checker's report on one channel that all of {@code cells} hold. */
  static PlanChecker.Report checkSharing(Network network, int[] cells) {
    Plan plan = Plan.ofPatterns(network.size(), List.of(cells));
    return PlanChecker.check(network, Demand.uniform(network.size(), 0), plan);
  }

  private static Claim reduction() {
    return Claim.identity(
        "hardness-reduction",
        "Section 3.2, Eq. 11",
        "Under the gains of Eq. 11, the model enforces exactly the reuse distance.",
        "equivalent",
        Rule.always(
            "No set of cells of a 4×4 grid is accepted by the model and refused by the distance"
                + " test, or the reverse."),
        evidence -> {
          List<Point> places = CellMap.grid(SMALL_SIDE, SMALL_SIDE, false).positions();
          BiPredicate<Integer, Integer> near =
              (a, b) ->
                  !a.equals(b)
                      && places.get(a).distanceTo(places.get(b)) <= Radio.PAPER.reuseDistance();
          return disagreements(
              Network.ofGraph(places.size(), near),
              cells ->
                  Arrays.stream(cells)
                      .noneMatch(a -> Arrays.stream(cells).anyMatch(b -> near.test(a, b))));
        });
  }

  private static Judgement disagreements(Network network, Predicate<int[]> allowed) {
    Model model = MaxReuse.model(network);
    int sets = 1 << network.size();
    int count = 0;
    for (int set = 0; set < sets; set++) {
      int[] cells = BitSet.valueOf(new long[] {set}).stream().toArray();
      double[] holds = new double[network.size()];
      Arrays.stream(cells).forEach(cell -> holds[cell] = 1);
      count += model.accepts(holds) == allowed.test(cells) ? 0 : 1;
    }
    return new Judgement(
        count == 0 ? "equivalent" : "different",
        Verdict.of(count == 0),
        Text.format("They disagree on %d of all %,d sets.", count, sets));
  }

  private static Claim clusterSide() {
    return Claim.calibration(
        "cluster-side",
        "Section 3.6",
        "B2 gives clusters of side ρ = 2, and B3 of side 3.",
        "2 and 3",
        Rule.always("Both equal."),
        evidence -> {
          Radio strict = Radio.PAPER.withThreshold(Radio.B3);
          return new Judgement(
              Radio.PAPER.clusterSide() + " and " + strict.clusterSide(),
              Verdict.of(Radio.PAPER.clusterSide() == 2 && strict.clusterSide() == 3),
              Text.format(
                  "Reuse distances %.3f and %.3f. We chose our reading of S(i,i) because it"
                      + " gives these.",
                  Radio.PAPER.reuseDistance(), strict.reuseDistance()));
        });
  }

  private static Claim thresholdSearch() {
    return Claim.untestable(
        "threshold-search",
        "Section 3.6",
        "A greedy search over thresholds yields B2.",
        27_234,
        "The search was described only on the authors' web site, from which we could not get it.");
  }

  private static Claim hexagons() {
    return onOtherGains(
        "hexagonal-cells",
        "Sections 2 and 3.1",
        "The model and its ideas carry over to hexagonal cells.",
        () -> Network.hexagonalGrid(PaperLayouts.SIDE, PaperLayouts.SIDE, Radio.PAPER));
  }

  private static Claim ownExponents() {
    return onOtherGains(
        "exponent-per-transmitter",
        "Section 5",
        "The model and the algorithms take a path-loss exponent for each transmitter.",
        () -> {
          Random random = new Random(PaperLayouts.SEED);
          return Network.ofSites(
              CellMap.grid(PaperLayouts.SIDE, PaperLayouts.SIDE, false).positions().stream()
                  .map(place -> new Site(place, 1, 3.3 + 0.4 * random.nextDouble()))
                  .toList(),
              Radio.PAPER);
        });
  }

  private static Claim onOtherGains(
      String id, String place, String statement, Supplier<Network> maker) {
    return Claim.identity(
        id,
        place,
        statement,
        "yes",
        Rule.always(
            "The model takes any gains. Besides the gains, the geometry changes: in place of the"
                + " paper's squares we use groups of conflicting cells, which is our own"
                + " generalisation. Layouts a to i at t = 5 must then get checked plans from the"
                + " heuristic and locality 0, with L_r ≤ L_c ≤ both."),
        evidence -> boundsAndPlans(maker.get(), evidence.setting));
  }

  private static Judgement boundsAndPlans(Network network, Setting setting) {
    Backend backend = setting.backend();
    Plan start = Growth.heuristicPlan(network, Policy.MEDIAN, Demand.uniform(network.size(), 1));
    boolean holds = true;
    int[] sums = new int[4];
    for (Layout layout : setting.layouts().nine()) {
      Demand demand = layout.demand(6);
      int cluster = ClusterBound.of(network, demand).bound();
      int window = WindowSolver.bound(network, demand, backend, Deadline.never()).channels();
      int upper = LocalityZero.optimum(network, start, demand, backend).channels();
      int heuristic = Growth.heuristicPlan(network, Policy.MEDIAN, demand).channels();
      holds &= cluster <= window && window <= Math.min(upper, heuristic);
      int[] counts = {cluster, window, upper, heuristic};
      Arrays.setAll(sums, k -> sums[k] + counts[k]);
    }
    return new Judgement(
        holds ? "yes" : "no",
        Verdict.of(holds),
        Text.format(
            "Summed over the nine: L_r %d, L_c %d, U %d, H %d.",
            Arrays.stream(sums).boxed().toArray()));
  }
}
