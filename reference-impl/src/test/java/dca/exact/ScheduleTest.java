package dca.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dca.mip.SolveOptions;
import dca.time.Deadline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
  private static Schedule of(int cells, Deadline deadline) {
    return new Schedule(cells, SolveOptions.until(deadline), Schedule.Fallback.USUAL);
  }

  @ParameterizedTest
  @CsvSource({
    "64, 0, false, false, true",
    "65, 3, true, false, true",
    "150, 6, true, false, true",
    "151, 6, true, false, false",
    "200, 7, true, false, false",
    "201, 7, true, true, false"
  })
  void aLargerNetworkGetsItsLpLaterAndLimitsMoreStages(
      int cells, int firstLpRound, boolean proofLimited, boolean lpLimited, boolean spectrumLp) {
    Schedule schedule = of(cells, Deadline.never());
    assertThat(schedule.firstLpRound()).isEqualTo(firstLpRound);
    assertThat(schedule.lastResortRound()).isEqualTo(firstLpRound + 8);
    assertThat(Double.isFinite(schedule.forProof().remainingSeconds())).isEqualTo(proofLimited);
    assertThat(Double.isFinite(schedule.forLp().remainingSeconds())).isEqualTo(lpLimited);
    assertThat(schedule.solvesSpectrumLp()).isEqualTo(spectrumLp);
  }

  @Test
  void windowsGetAQuarterOfTheTimeLeftAndOnAFixedSpectrumATenth() {
    Schedule schedule = of(100, Deadline.after(1e9));
    assertThat(schedule.forWindows().remainingSeconds()).isBetween(0.249e9, 0.25e9);
    assertThat(schedule.forSpectrumWindows().remainingSeconds()).isBetween(0.099e9, 0.1e9);
  }

  @Test
  void noLimitOverflowsInALateRound() {
    long effort = Schedule.effortOf(1000);
    assertThat(Schedule.pricing(effort, Deadline.never()).exhausted()).isFalse();
    assertThat(of(9, Deadline.never()).shortlistLimit(Schedule.SHORTLIST_PATTERNS * effort))
        .isEqualTo(100_000);
  }
}
