package dca.suite.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.heuristic.Policy;
import dca.mip.highs.HighsBackend;
import dca.suite.claims.Ensemble.Spread;
import dca.suite.study.Evidence;
import dca.suite.study.Lazy;
import dca.suite.study.Series;
import dca.suite.study.Setting;
import dca.suite.system.Provenance;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ClaimsTest {
  private static final Evidence EVIDENCE =
      new Evidence(new Setting(new HighsBackend(), false, Path.of("unused"), Provenance.current()));

  private static Spread reuse(Lazy<Series> series) {
    assertThat(series.get().size()).isGreaterThanOrEqualTo(200);
    return Spread.ofMean(series.get().size(), series.get()::reuse);
  }

  @Test
  void thePapersHeuristicReuseIsWithinTwoDeviationsOfANineLayoutMean() {
    assertThat(reuse(EVIDENCE.growth.heuristic(Policy.MEDIAN)).covers(4.64)).isTrue();
  }

  @Test
  void theMaximumPolicyFailsThatRule() {
    assertThat(reuse(EVIDENCE.growth.heuristic(Policy.MAXIMUM)).judge(4.64, 200).verdict())
        .isEqualTo(Verdict.NOT_REPRODUCED);
  }

  @Test
  void thePapersIpReuseIsWithinTwoDeviationsOfANineLayoutMean() {
    assertThat(reuse(EVIDENCE.growth.upperBound).covers(4.5)).isTrue();
  }

  @Test
  void reuseOnOurNineIsAsPinned() {
    assertThat(
            Arrays.stream(Policy.values())
                .mapToDouble(policy -> reuse(EVIDENCE.growth.heuristic(policy)).ours())
                .toArray())
        .containsExactly(new double[] {4.39, 4.21, 3.93}, within(0.005));
    assertThat(reuse(EVIDENCE.growth.upperBound).ours()).isCloseTo(4.53, within(0.005));
  }

  @Test
  void theShareRuleGivesEachOfItsVerdicts() {
    assertThat(Ensemble.shareWith(9, 100, layout -> true, "").verdict())
        .isEqualTo(Verdict.REPRODUCED);
    assertThat(Ensemble.shareWith(9, 100, layout -> layout >= 10, "").verdict())
        .isEqualTo(Verdict.CONSISTENT);
    assertThat(Ensemble.shareWith(9, 100, layout -> layout >= 50, "").verdict())
        .isEqualTo(Verdict.NOT_REPRODUCED);
  }

  @Test
  void everyClaimHasItsOwnIdAndARecordedVerdict() {
    assertThat(Claims.all().stream().map(Claim::id).toList())
        .doesNotHaveDuplicates()
        .containsExactlyInAnyOrderElementsOf(Judgements.recordedInJar().keySet());
  }

  @Test
  void aChangedVerdictCountsUnlessItDependsOnSpeed() {
    Finding failed = new Finding(0, Verdict.NOT_REPRODUCED, "");
    Judgements judgements =
        new Judgements(
            Claims.select(List.of("max-reuse", "linear-time")).stream()
                .collect(Collectors.toMap(claim -> claim, claim -> failed)));
    assertThat(
            judgements.differencesFrom(
                Map.of("max-reuse", "reproduced", "linear-time", "reproduced")))
        .singleElement()
        .asString()
        .startsWith("max-reuse");
  }
}
