package dca.suite.reproduction.report;

import static org.assertj.core.api.Assertions.assertThat;

import dca.suite.reproduction.claims.Readings.Stability;
import dca.suite.reproduction.claims.Verdict;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SummaryTest {
  private static String headline(Optional<Stability> stability) {
    return new Summary.Contribution("It holds", Verdict.REPRODUCED, stability, "").headline();
  }

  @Test
  void aHeadlineVerdictSaysHowFarItStands() {
    assertThat(headline(Optional.of(new Stability(10, 5))))
        .isEqualTo("It holds: reproduced under 5 of 10 readings");
    assertThat(headline(Optional.of(new Stability(1500, 300))))
        .isEqualTo("It holds: reproduced on our reading, but under only 20% of 1,500 readings");
    assertThat(headline(Optional.empty()))
        .isEqualTo("It holds: reproduced on our reading; this run tried no other");
  }
}
