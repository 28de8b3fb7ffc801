package dca.suite.reproduction.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dca.mip.highs.HighsBackend;
import dca.paper.Policy;
import dca.suite.common.system.Lazy;
import dca.suite.common.system.Provenance;
import dca.suite.reproduction.claims.Ensemble.Spread;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.Layouts;
import dca.suite.reproduction.study.Measurements.Study;
import dca.suite.reproduction.study.PaperReading;
import dca.suite.reproduction.study.Series;
import dca.suite.reproduction.study.Setting;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ClaimsTest {
  private static final Evidence EVIDENCE =
      new Evidence(
          new Setting(
              new HighsBackend(), false, Path.of("unused"), Provenance.current(), Layouts.DRAWN));

  private static Spread reuse(Lazy<Series> series) {
    assertThat(series.get().size()).isGreaterThanOrEqualTo(200);
    return Spread.ofReuse(series.get());
  }

  /** The owner's golden values: the paper's 4.64 and 4.5, on the spread that we measure. */
  @Test
  void theGoldenReuseRatesAreWithinTwoDeviationsOfANineLayoutMean() {
    assertThat(reuse(EVIDENCE.growth.heuristic(Policy.MEDIAN)).covers(4.64)).isTrue();
    assertThat(reuse(EVIDENCE.growth.upperBound).covers(4.5)).isTrue();
  }

  @Test
  void reuseOverAllLayoutsIsAsPinned() {
    assertThat(reuse(EVIDENCE.growth.heuristic(Policy.MEDIAN)).mean())
        .isCloseTo(4.518, within(0.0005));
    assertThat(reuse(EVIDENCE.growth.upperBound).mean()).isCloseTo(4.552, within(0.0005));
  }

  @Test
  void theMaximumPolicyFailsThatRule() {
    assertThat(reuse(EVIDENCE.growth.heuristic(Policy.MAXIMUM)).judge(4.64, "").verdict())
        .isEqualTo(Verdict.NOT_REPRODUCED);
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
  void aChangedVerdictCountsUnlessItsFileSaysThatItDependedOnSpeed() {
    Judgement failed = new Judgement(0, Verdict.NOT_REPRODUCED, "");
    Judgements judgements =
        new Judgements(
            Claims.select(List.of("max-reuse", "linear-time")).stream()
                .collect(Collectors.toMap(claim -> claim, claim -> failed)),
            Optional.empty(),
            Optional.empty());
    assertThat(
            judgements.differencesFrom(
                Map.of("max-reuse", "reproduced", "linear-time", "reproduced")))
        .hasSize(2);
    assertThat(
            judgements.differencesFrom(
                Judgements.recordedIn(Path.of("src/test/resources/released/0b958d1/claims.json"))))
        .singleElement()
        .asString()
        .startsWith("max-reuse");
  }

  @Test
  void onlyEmpiricalClaimsCountInTheirTallyAndOneMissCountsOnce() {
    Judgements judgements =
        Judgements.of(
            Claims.select(List.of("uniform-demand-10", "fixed-savings", "cluster-bound-start")),
            EVIDENCE,
            (claim, finding) -> {});
    assertThat(judgements.tally(Claim.Kind.EMPIRICAL))
        .contains("1 empirical claim: 1 not reproduced.");
    assertThat(judgements.tally(Claim.Kind.CALIBRATION))
        .contains("1 calibration claim: 1 reproduced.");
  }

  /** A pinned run. The paper has 92, 4.64 and 10. */
  @Test
  void theOneSidedCheckGives92And465AndNineAndChangesTheVerdictOnThreePercent() {
    Claim advantage = Claims.select(List.of("heuristic-advantage")).get(0);
    Readings readings =
        Readings.of(List.of(advantage), ourReadingAnd("check: one sided"), EVIDENCE);
    Readings.Row row = readings.departing("check: one sided");
    assertThat(row.atTen()).isEqualTo(92);
    assertThat(row.atOne()).isEqualTo(9);
    assertThat(row.heuristicReuse().orElseThrow().mean()).isCloseTo(4.65, within(0.005));
    assertThat(row.verdicts()).containsEntry(advantage.id(), Verdict.CONSISTENT);
    assertThat(readings.stability(advantage)).contains(new Readings.Stability(2, 1));
    assertThat(readings.fittingAllThree()).isEmpty();
  }

  @Test
  void aReadingThatIsLeftOutCountsNeitherWay() {
    List<Claim> claims = Claims.select(List.of("ip-reuse", "uniform-demand-10"));
    Readings readings = Readings.of(claims, ourReadingAnd("budget: 0.111"), EVIDENCE);
    assertThat(readings.stability(claims.get(0))).contains(new Readings.Stability(1, 1));
    assertThat(readings.stability(claims.get(1)).orElseThrow().tried()).isEqualTo(2);
    assertThat(readings.departing("budget: 0.111").programReuse()).isEmpty();
  }

  @Test
  @Tag("slow")
  void aReadingThatDoesNotBearOnAClaimDoesNotCountForIt() {
    List<Claim> claims = Claims.select(List.of("ip-reuse", "heuristic-reuse"));
    for (String departure : List.of("IP start: tiling", "median: lower")) {
      Readings readings = Readings.of(claims, ourReadingAnd(departure), EVIDENCE);
      assertThat(claims.stream().map(claim -> readings.stability(claim).orElseThrow().tried()))
          .containsExactlyElementsOf(
              departure.startsWith("IP") ? List.of(2L, 1L) : List.of(1L, 2L));
    }
  }

  @Test
  void aClaimCannotReadAStudyThatItDoesNotList() {
    Claim careless =
        Claim.empirical(
            "id",
            "",
            "",
            10,
            Rule.always(""),
            Set.of(Study.BOUNDS),
            under -> Judgement.exactly(10, under.uniformChannels(1), ""));
    assertThatIllegalStateException()
        .isThrownBy(() -> careless.judge().apply(EVIDENCE))
        .withMessageContaining("UNIFORM_DEMAND");
    assertThat(Study.values()).allMatch(EVIDENCE.ours::affords);
  }

  private static List<PaperReading> ourReadingAnd(String departure) {
    return EVIDENCE.readings().stream()
        .filter(reading -> List.of(departure).containsAll(reading.departures()))
        .toList();
  }
}
