package dca.suite.reproduction.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.mip.highs.HighsBackend;
import dca.suite.common.system.Provenance;
import dca.suite.reproduction.claims.Ensemble.Spread;
import dca.suite.reproduction.study.Evidence;
import dca.suite.reproduction.study.Layouts;
import dca.suite.reproduction.study.PaperReading;
import dca.suite.reproduction.study.Setting;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The claims on exactly nine layouts, here our own as if a user had typed them. */
class TypedLayoutsTest {
  private static final Evidence TYPED =
      new Evidence(
          new Setting(
              new HighsBackend(),
              false,
              Path.of("unused"),
              Provenance.current(),
              new Layouts(Layouts.DRAWN.nine(), Optional.of("typed.txt"))));

  private static Judgement judge(String id) {
    return Claims.select(List.of(id)).get(0).judge().apply(TYPED);
  }

  /** ClaimsTest pins our nine at 4.39 and 4.53, and the paper prints 4.64 and 4.5. */
  @Test
  void aFigureIsThatOfTheNineAndIsJudgedToItsPrintedDigits() {
    assertThat((double) judge("heuristic-reuse").measured()).isCloseTo(4.39, within(0.005));
    assertThat(judge("heuristic-reuse").verdict()).isEqualTo(Verdict.NOT_REPRODUCED);
    assertThat((double) judge("ip-reuse").measured()).isCloseTo(4.53, within(0.005));
    assertThat(judge("ip-reuse").verdict()).isEqualTo(Verdict.REPRODUCED);
  }

  @ParameterizedTest
  @CsvSource({
    "4.6351, 4.64, true",
    "4.6349, 4.64, false",
    "4.451, 4.5, true",
    "4.551, 4.5, false",
    "2.6, 3, true",
    "10.4, 10, true",
    "14, 10, false"
  })
  void thePaperRoundsToTheDigitsThatItPrints(double ours, double paper, boolean covered) {
    assertThat(Spread.of(9, set -> ours).covers(paper)).isEqualTo(covered);
  }

  @Test
  void aStatementHoldsOrFailsWithNoOtherSetDrawn() {
    assertThat(Ensemble.shareWith(8, 9, layout -> layout > 0, "").verdict())
        .isEqualTo(Verdict.REPRODUCED);
    assertThat(Ensemble.shareWith(9, 9, layout -> layout > 0, "").verdict())
        .isEqualTo(Verdict.NOT_REPRODUCED);
  }

  @Test
  void theClaimOnSingleLayoutsGetsAVerdict() {
    assertThat(judge("single-layouts").verdict()).isEqualTo(Verdict.NOT_REPRODUCED);
    assertThat(judge("single-layouts").detail()).contains("That on e, f and g fails");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "check: one sided",
        "median: lower;window: corner",
        "first cell: waiting cells;IP start: tiling"
      })
  void aReadingsOwnResultsTakenAsThePapersLeadBackToIt(String departures) {
    List<PaperReading> readings =
        TYPED.readings().stream()
            .filter(reading -> reading.budget() == PaperReading.OURS.budget())
            .toList();
    PaperReading planted =
        readings.stream()
            .filter(reading -> String.join(";", reading.departures()).equals(departures))
            .findFirst()
            .orElseThrow();
    Fit fit = Fit.of(Fit.figuresUnder(TYPED.under(planted)), readings, TYPED);
    assertThat(fit.best()).extracting(Fit.Row::reading).containsExactly(planted);
    assertThat(fit.rows().get(0).matched()).isEqualTo(Fit.PAPER.size());
    assertThat(fit.leaders().get(1).shown())
        .hasSameSizeAs(Fit.PAPER)
        .allSatisfy(figure -> assertThat(figure.get(2)).isEqualTo(figure.get(1)));
  }
}
