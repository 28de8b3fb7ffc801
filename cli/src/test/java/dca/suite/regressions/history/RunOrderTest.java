package dca.suite.regressions.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunOrderTest {
  private static List<Path> paths(String names) {
    return Arrays.stream(names.split(" ")).map(Path::of).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.6.json 1.9.json 1.9.1.json 1.10.json 2.json",
        "v1.1.json v1.2-alpha.json v1.2-M1.json v1.2-rc1.json v1.2-RC2.json v1.2-rc10.json"
            + " v1.2-SNAPSHOT.json v1.2.json 1.3.json v1.10.json",
        "1.2.0-rc1-jmh.json 1.2.0-jmh.json 1.2.1-jmh.json",
        "day1/r.json day02/r.json day9/r.json Day10/r.json",
        "1.2-rc1/z.json 1.2/z.json 1.2.1/a.json",
        "2025-12-31T235959Z.json 2026-1-2T000000Z.json 2026-01-02T090000Z.json"
            + " 2026-01-10T000000Z.json",
        "30.12.2025.json 02.01.2026.json 01.02.2026.json",
        "12-30-2025.json 01-02-2026.json 02-01-2026.json",
        "1-0b958d1.json 2-8684fe0.json 10-abcdef1.json",
        "20251231.json 20260101.json 20260120.json",
        "31122025.json 01012026.json",
        "run.json run.partial.json",
        "run.json run2.json run99999999999999999999.json"
      })
  void namesAreOrderedAsPeopleMeanThem(String names) {
    Random random = new Random(1);
    for (int trial = 0; trial < 10; trial++) {
      List<Path> shuffled = new ArrayList<>(paths(names));
      Collections.shuffle(shuffled, random);
      assertThat(RunOrder.byName(shuffled)).contains(paths(names));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "r/0b958d1.json r/8684fe0.json r/1234567.json",
        "jmh-0b958d1.json jmh-8684fe0.json jmh-9abcdef.json",
        "1b4e28ba-2fa1-11d2.json 6fa459ea-ee8a-3ca4.json",
        "3kx9q.json 7pw2z.json 9tt1m.json",
        "after.json before.json",
        "main.json main-old.json",
        "mon.json tue.json wed.json",
        "2026-Feb-01.json 2026-Jan-15.json",
        "01-Feb-2026.json 15-Jan-2026.json",
        "01-01-26.json 31-12-25.json",
        "01.02.2026.json 02.01.2026.json",
        "1.json 01.json"
      })
  void namesThatDoNotSayWhichIsOlderHaveNoOrder(String names) {
    assertThat(RunOrder.byName(paths(names))).isEmpty();
  }
}
