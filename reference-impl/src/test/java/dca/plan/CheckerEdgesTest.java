package dca.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Demand;
import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import dca.network.Site;
import dca.plan.CertificateChecker.Result;
import dca.plan.CertificateChecker.Verdict;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases at which a small slip in a checker would let something false pass. */
class CheckerEdgesTest {
  /** Five cells in a ring, which need three channels. Each channel serves at most two. */
  private static final Network RING =
      Network.ofGraph(5, (a, b) -> (a + 1) % 5 == b || (b + 1) % 5 == a);

  private static final Demand ONES = Demand.uniform(5, 1);
  private static final Certificate PAIRS = new Certificate(Collections.nCopies(5, 1L), 2, 5);

  private static Result check(Demand demand, int bound, Certificate weighting, int patterns) {
    SearchProof proof = new SearchProof(bound, List.of(weighting), List.of(patterns));
    return CertificateChecker.check(RING, demand, proof, Deadline.never());
  }

  @Test
  void aSearchMustStateAllItsPatterns() {
    Demand demand = Demand.uniform(5, 2);
    Certificate weighting = new Certificate(PAIRS.weights(), 2, 10);
    assertThat(check(demand, 6, weighting, 5).reason()).isEqualTo("a plan of 5 channels exists");
    assertThat(check(demand, 6, weighting, 4).reason())
        .isEqualTo("weighting 1: it leaves more patterns than the stated 4");
    assertThat(check(demand, 6, weighting, 6).reason()).contains("fewer patterns");
  }

  @Test
  void aSearchBeyondTheCheckersRangeIsNeverSound() {
    assertThat(check(ONES, 0, PAIRS, 0).verdict()).isEqualTo(Verdict.UNSOUND);
    assertThat(check(ONES, 1001, PAIRS, 5).verdict()).isEqualTo(Verdict.OUT_OF_TIME);
    long huge = Long.MAX_VALUE / 100;
    Certificate overflowing = new Certificate(Collections.nCopies(5, huge), 2 * huge, 5 * huge);
    assertThat(check(ONES, 900, overflowing, 0).reason()).contains("out of range");
    assertThat(
            check(Demand.of(0, 1, 1, 1, 1), 2, new Certificate(PAIRS.weights(), 2, 4), 0).reason())
        .contains("a cell with no demand has a weight");
  }

  @Test
  void aCoverThatIsCutShortSaysSo() {
    List<int[]> pairs = IntStream.range(0, 5).mapToObj(k -> new int[] {k, (k + 2) % 5}).toList();
    ExhaustiveCover late = new ExhaustiveCover(List.of(PAIRS), ONES, pairs, Deadline.after(0));
    assertThat(late.canMeet(3, pairs.size())).isFalse();
    assertThat(late.outOfTime()).isTrue();
    ExhaustiveCover whole = new ExhaustiveCover(List.of(PAIRS), ONES, pairs, Deadline.never());
    assertThat(whole.canMeet(3, pairs.size())).isTrue();
  }

  @Test
  void eachTermOfASumMayAddARoundingError() {
    assertThat(Tolerance.tooClose(1 + 100 * Math.ulp(1.0), 100, 1)).isTrue();
    assertThat(Tolerance.tooClose(1 + 1e-9, 100, 1)).isFalse();
  }

  @Test
  void aFullChannelWithNoPositionsIsSummed() {
    Network clique = Network.ofGraph(3, (a, b) -> true);
    Plan together = Plan.ofPatterns(3, List.of(new int[] {0, 1, 2}));
    assertThat(PlanChecker.check(clique, Demand.uniform(3, 1), together, 0).violations())
        .hasSize(3);
  }

  /** Along a line, Taylor's remainder is at its greatest. The scale must make no difference. */
  @ParameterizedTest
  @CsvSource({"1e-4, 0, 3.5", "1, 0, 2", "1, 0, 6", "1e3, 1, 3", "1e-4, 1, 4"})
  void theTreeIsNeverOnTheWrongSideOfALimit(double scale, double breadth, double alpha) {
    Random random = new Random(1);
    List<Site> sites =
        IntStream.range(0, 600)
            .mapToObj(
                k ->
                    new Point(
                        scale * (k + random.nextDouble(0.5)),
                        scale * breadth * random.nextDouble(30),
                        0))
            .map(place -> new Site(place, random.nextDouble(1, 9), alpha))
            .toList();
    Network network = Network.ofSites(sites, Radio.PAPER);
    int[] all = IntStream.range(0, sites.size()).toArray();
    double[] exact = new double[all.length];
    Arrays.setAll(
        exact, at -> Arrays.stream(all).mapToDouble(k -> k == at ? 0 : network.gain(at, k)).sum());
    InterferenceTree tree = new InterferenceTree(network.placement().orElseThrow(), all);
    double[] rough = tree.received(cell -> 0);
    assertThat(IntStream.of(all).mapToDouble(cell -> Math.abs(rough[cell] / exact[cell] - 1)))
        .allMatch(error -> error <= 1e-3)
        .anyMatch(error -> error > 1e-12);
    // A limit just short of the true sum, on the side of the rough one, is the hardest to tell.
    double[] limits = new double[all.length];
    Arrays.setAll(limits, cell -> exact[cell] + (rough[cell] - exact[cell]) / 100);
    double[] sums = tree.received(cell -> limits[cell]);
    assertThat(IntStream.of(all).filter(cell -> !Double.isNaN(sums[cell])))
        .allMatch(cell -> sums[cell] > limits[cell] == exact[cell] > limits[cell]);
    assertThat(Arrays.stream(tree.received(cell -> exact[cell] * (1 + 1e-10))))
        .allMatch(sum -> sum.isNaN());
  }
}
