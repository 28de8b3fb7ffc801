package dca.method.exact;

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
    "64, true, false, true, true",
    "65, false, false, true, true",
    "150, false, false, true, true",
    "151, false, false, true, false",
    "201, false, true, true, false",
    "1001, false, true, false, false"
  })
  void aLargerNetworkGoesByTimeFavoursTheSearchAndHasFewerStages(
      int cells, boolean rotates, boolean favoursSearch, boolean lp, boolean spectrumLp) {
    Schedule schedule = of(cells, Deadline.never());
    assertThat(schedule.searchIterations(1, 10) < Long.MAX_VALUE).isEqualTo(rotates);
    assertThat(schedule.searchShare() > schedule.diveShare()).isEqualTo(favoursSearch);
    assertThat(schedule.solvesLp()).isEqualTo(lp);
    assertThat(schedule.solvesSpectrumLp()).isEqualTo(spectrumLp);
  }

  @Test
  void windowsOnAFixedSpectrumGetATenthOfTheTimeLeft() {
    Schedule schedule = of(100, Deadline.after(1e9));
    assertThat(schedule.forSpectrumWindows().remainingSeconds()).isBetween(0.099e9, 0.1e9);
  }

  @Test
  void windowsGetALimitOfTheirOwnAndAtMostAQuarterOfTheTimeLeft() {
    assertThat(of(100, Deadline.never()).forWindows().remainingSeconds()).isFinite();
    assertThat(of(100, Deadline.after(1)).forWindows().remainingSeconds())
        .isLessThanOrEqualTo(0.25);
  }

  @Test
  void onASmallNetworkTheLastResortWaitsEightRounds() {
    assertThat(of(64, Deadline.never()).isTimeForLastResort(7)).isFalse();
    assertThat(of(64, Deadline.never()).isTimeForLastResort(8)).isTrue();
  }

  @Test
  void noLimitOverflowsInALateRound() {
    long effort = Schedule.effortOf(1000);
    assertThat(Schedule.pricing(effort, Deadline.never()).exhausted()).isFalse();
    assertThat(of(9, Deadline.never()).shortlistLimit(Schedule.SHORTLIST_PATTERNS * effort))
        .isEqualTo(100_000);
  }
}
