package dca.suite.regressions.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dca.suite.regressions.results.Explanation.Cause;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class CausesTest {
  private static final int SAMPLES = 1000;
  private static final String[] METHODS = {"a.A.one", "a.A.two", "a.B.three", "a.B.four"};

  /** Four pairs whose samples fall on the methods in proportion to their costs. */
  private static List<ProfiledPair> pairs(double[] old, double[] now, Random random) {
    return Stream.generate(
            () ->
                new ProfiledPair(
                    sampled(old, random),
                    sampled(now, random),
                    StatUtils.sum(old),
                    StatUtils.sum(now) * (1 + 0.005 * random.nextGaussian())))
        .limit(4)
        .toList();
  }

  private static StackShares sampled(double[] costs, Random random) {
    Map<List<String>, Double> shares = new HashMap<>();
    for (int sample = 0; sample < SAMPLES; sample++) {
      int method = 0;
      double left = random.nextDouble(StatUtils.sum(costs));
      while (left >= costs[method]) {
        left -= costs[method++];
      }
      shares.merge(List.of("a.Bench.run", METHODS[method]), 1.0 / SAMPLES, Double::sum);
    }
    return new StackShares(shares, SAMPLES, 1);
  }

  private static List<String> named(double[] old, double[] now, Random random) {
    return Causes.in(pairs(old, now, random)).stream().map(Cause::method).toList();
  }

  @Test
  void samplingNoiseAloneNamesNoCause() {
    Random random = new Random(1);
    double[] costs = {50, 30, 19.9, 0.1};
    assertThat(IntStream.range(0, 200).filter(run -> !named(costs, costs, random).isEmpty()))
        .hasSizeLessThan(2);
  }

  @Test
  void theMethodsThatGrewAreNamedLargestFirstAndTheLargestMethodIsNot() {
    assertThat(named(new double[] {70, 20, 10, 0}, new double[] {70, 27, 10, 12}, new Random(2)))
        .containsExactly("a.B.four", "a.A.two");
  }

  @Test
  void twoPairsNameALargeCauseAndLeaveASmallOneToMorePairs() {
    Random random = new Random(4);
    double[] old = {50, 30, 20};
    for (int trial = 0; trial < 100; trial++) {
      List<ProfiledPair> large = pairs(old, new double[] {50, 30, 70}, random);
      assertThat(Causes.in(large.subList(0, 1))).isEmpty();
      assertThat(Causes.in(large.subList(0, 2)))
          .extracting(Cause::method)
          .containsExactly("a.B.three");
      assertThat(Causes.in(pairs(old, new double[] {50, 30, 28}, random).subList(0, 2))).isEmpty();
    }
  }

  @Test
  void aMethodThatHasAllTheTimeInBothBuildsIsNamed() {
    assertThat(named(new double[] {100}, new double[] {107}, new Random(3)))
        .containsExactly("a.A.one");
  }

  @Test
  void aCostInTheJdkOrJmhIsChargedToItsCallerAndMayRiseFromNothing() {
    List<String> stack =
        List.of("a.Bench.run", "a.A.one", "java.util.Arrays.copyOf", "(new int[])");
    ProfiledPair pair =
        new ProfiledPair(
            new StackShares(Map.of(), 0, 1), new StackShares(Map.of(stack, 1.0), 50, 1), 0, 64);
    assertThat(Causes.in(List.of(pair, pair)))
        .containsExactly(new Cause("a.A.one", 0, 64, "java.util.Arrays.copyOf"));
  }
}
