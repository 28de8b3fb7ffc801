package dca.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dca.demand.Demand;
import dca.method.search.Searches;
import dca.paper.Policy;
import dca.paper.tuned.TunedHeuristic;
import dca.plan.Certificate;
import dca.plan.CertificateChecker;
import dca.plan.Plan;
import dca.plan.PlanChecker;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Models that the library does not have, against a plain sum of their own gains. */
class RadioModelTest {
  private static final double OWN_DISTANCE = 0.1;

  /** The own signal is 10,000, so this leaves a budget of 8: about what all other sites send. */
  private static final double THRESHOLD = 1250;

  /** Eq. 2, with a noise floor of 1, 2 or 3. */
  private static final class Noisy extends PowerLawModel {
    Noisy(List<Site> sites) {
      super(sites, OWN_DISTANCE);
    }

    @Override
    public double budget(int cell, double threshold) {
      return gain(cell, cell) / threshold - (1 + cell % 3);
    }
  }

  /** Antennas that send twice Eq. 2 to the east, and a tenth of it to the west. */
  private record Directional(List<Site> sites, PowerLawModel plain) implements RadioModel {
    Directional(List<Site> sites) {
      this(sites, new PowerLawModel(sites, OWN_DISTANCE));
    }

    @Override
    public int size() {
      return sites.size();
    }

    @Override
    public double gain(int at, int from) {
      double east = sites.get(at).position().x() - sites.get(from).position().x();
      return plain.gain(at, from) * (at == from ? 1 : east > 0 ? 2 : 0.1);
    }
  }

  /** Sites about a spacing apart, in rows of 30. */
  private static List<Site> sites(int count) {
    Random random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(
            cell ->
                new Point(
                    cell % 30 + random.nextDouble(0.4),
                    Math.floor(cell / 30.0) + random.nextDouble(0.4),
                    0))
        .map(place -> new Site(place, 1, 4))
        .toList();
  }

  /** On both sides of the 500 holders above which the checker may sum far sites as groups. */
  static Stream<Named<RadioModel>> models() {
    return Stream.of(90, 600)
        .flatMap(
            cells ->
                Stream.of(
                    Named.<RadioModel>of("noisy, " + cells, new Noisy(sites(cells))),
                    Named.<RadioModel>of("directional, " + cells, new Directional(sites(cells)))));
  }

  private static double marginDb(RadioModel model, double threshold, int cell, int[] holders) {
    double sum = 0;
    for (int other : holders) {
      sum += other == cell ? 0 : model.gain(cell, other);
    }
    return 10 * Math.log10(model.budget(cell, threshold) / sum);
  }

  private static int[] overBudget(RadioModel model, double threshold, int[] holders) {
    return Arrays.stream(holders)
        .filter(cell -> marginDb(model, threshold, cell, holders) < 0)
        .toArray();
  }

  @ParameterizedTest
  @MethodSource("models")
  void theCheckerAgreesWithAPlainSumOfTheModel(RadioModel model) {
    int[] all = IntStream.range(0, model.size()).toArray();
    PlanChecker.Report report =
        PlanChecker.check(
            Network.of(model, THRESHOLD),
            Demand.uniform(all.length, 1),
            Plan.ofPatterns(all.length, List.of(all)));
    assertThat(report.violations().stream().mapToInt(PlanChecker.Violation::cell).toArray())
        .isEqualTo(overBudget(model, THRESHOLD, all))
        .as("the paper's model must give other verdicts, or this test shows nothing")
        .isNotEqualTo(
            overBudget(new PowerLawModel(sites(all.length), OWN_DISTANCE), THRESHOLD, all));
    assertThat(
            Arrays.stream(all)
                .mapToDouble(
                    cell -> report.marginsDb().get(cell) - marginDb(model, THRESHOLD, cell, all)))
        .allMatch(error -> Math.abs(error) < 0.005);
  }

  @Test
  void onlyAModelThatCannotChangeItsGainsHasAPlacement() {
    assertThat(Network.of(new Noisy(sites(3)), THRESHOLD).withThreshold(1).placement()).isPresent();
    assertThat(Network.of(new Directional(sites(3)), THRESHOLD).placement()).isEmpty();
  }

  @Test
  void derivedNetworksKeepTheModelsBudgets() {
    Network network = Network.of(new Noisy(sites(6)), THRESHOLD);
    Network part = network.restrictedTo(new int[] {5, 1, 3}).restrictedTo(new int[] {2, 0});
    assertThat(part.budget(1)).isEqualTo(network.budget(5));
    assertThat(part.withThreshold(100).exactBudget(1))
        .isEqualTo(network.withThreshold(100).exactBudget(5))
        .isEqualTo(network.gain(5, 5) / 100 - 3);
  }

  @Test
  void aCertificateIsJudgedByTheModelsBudgets() {
    // Each site sends the other 7.5: within a budget of 8, but not with the noise.
    List<Site> pair =
        List.of(new Site(new Point(0, 0, 0), 1, 4), new Site(new Point(0.604, 0, 0), 1, 4));
    Certificate apart = new Certificate(List.of(1L, 1L), 1, 2);
    Network noisy = Network.of(new Noisy(pair), THRESHOLD);
    assertThat(verdict(noisy, apart)).isEqualTo(CertificateChecker.Verdict.SOUND);
    assertThat(noisy.reuseDistanceOnly().conflict(0, 1)).isTrue();
    assertThat(verdict(Network.of(new PowerLawModel(pair, OWN_DISTANCE), THRESHOLD), apart))
        .isEqualTo(CertificateChecker.Verdict.UNSOUND);
    // A kernel assumes that all cells have one budget, which only a grid promises.
    assertThat(verdict(noisy, new Certificate(List.of(1L, 1L), 1, 2, Optional.of(List.of()))))
        .isEqualTo(CertificateChecker.Verdict.UNSOUND);
  }

  private static CertificateChecker.Verdict verdict(Network network, Certificate certificate) {
    return CertificateChecker.check(network, Demand.of(1, 1), certificate, Deadline.never())
        .verdict();
  }

  /** Above 1,000 cells, a placement brings in the index of neighbours and the near search. */
  @Test
  void theHeuristicAndTheSearchKeepWithinTheBudgetsOfALargeNetwork() {
    List<Site> sites = sites(1020);
    Demand demand = Demand.uniform(sites.size(), 1);
    double strict = 2500;
    for (RadioModel model : List.of(new Noisy(sites), new Directional(sites))) {
      Network network = Network.of(model, strict);
      for (Plan plan :
          List.of(
              new TunedHeuristic(network, Policy.MEDIAN).plan(demand),
              Searches.start(network, demand, 1, 1, 1, Deadline.never())
                  .run(10, 1, Deadline.never()))) {
        assertThat(PlanChecker.check(network, demand, plan).valid()).isTrue();
        plan.patterns()
            .forEach(holders -> assertThat(overBudget(model, strict, holders)).isEmpty());
      }
    }
  }

  @Test
  void aBudgetThatNoiseUsesUpAndAGainThatIsNoNumberAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Network.of(new Noisy(sites(3)), 5000))
        .withMessageStartingWith("a cell's budget must be positive");
    List<Site> lost = List.of(sites(1).get(0), new Site(new Point(Double.NaN, 0, 0), 1, 4));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Network.of(new Directional(lost), THRESHOLD))
        .withMessage("the gain at cell 0 from cell 1 must be 0 or more, but is NaN");
  }
}
