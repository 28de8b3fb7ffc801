package dca.suite.regressions.pairing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private final List<Contest> contests = Stream.of("a", "b", "c").map(Contest::new).toList();

  private boolean hurried;

  /** The benchmarks of the first pairs on one core, if each pair takes a second. */
  private String order(Optional<Integer> fixedPairs, int most, Predicate<Contest> inDoubt) {
    Schedule schedule = new Schedule(contests, fixedPairs);
    List<String> order = new ArrayList<>();
    while (order.size() < most && schedule.next(hurried).isPresent()) {
      Contest contest = schedule.next(hurried).orElseThrow();
      contest.pairs++;
      contest.seconds++;
      contest.inDoubt = inDoubt.test(contest);
      order.add(contest.key);
    }
    return String.join("", order);
  }

  @Test
  void aShortRunJudgesItsFirstBenchmarksRatherThanNone() {
    hurried = true;
    assertThat(order(Optional.empty(), 6, contest -> contest.pairs < 3)).isEqualTo("aaabbb");
  }

  @Test
  void furtherPairsGoEvenlyToThoseInDoubtOnceAllHaveHadTheirFirst() {
    assertThat(order(Optional.empty(), 12, contest -> !contest.key.equals("b")))
        .isEqualTo("aabbccacacac");
  }

  @Test
  void aChangeAtTheThresholdEndsAfterThirtyPairs() {
    assertThat(order(Optional.empty(), 999, contest -> contest.key.equals("a")))
        .hasSize(30 + 2 + 2);
  }

  @Test
  void fixedPairsRunWhateverTheVerdict() {
    assertThat(order(Optional.of(4), 999, contest -> false)).isEqualTo("aaaabbbbcccc");
  }

  @Test
  void aBenchmarkThatOverranWaitsForAllOthers() {
    contests.get(0).overran = true;
    assertThat(order(Optional.empty(), 999, contest -> false)).isEqualTo("bbccaa");
  }
}
