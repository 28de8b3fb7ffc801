package dca.suite.regressions.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NameOrderTest {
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
        "1.2-rc1/z.json 1.2/a.json 1.2/z.json 1.2.1/a.json",
        "2025-12-31T235959Z.json 2026-1-2T000000Z.json 2026-01-02T090000Z.json"
            + " 2026-01-10T000000Z.json",
        "30.12.2025.json 02.01.2026.json 01.02.2026.json",
        "12-30-2025.json 01-02-2026.json 02-01-2026.json",
        "run.json run.partial.json run2.json run99999999999999999999.json"
      })
  void namesAreOrderedAsPeopleMeanThem(String names) {
    Random random = new Random(1);
    for (int trial = 0; trial < 10; trial++) {
      List<Path> shuffled = new ArrayList<>(paths(names));
      Collections.shuffle(shuffled, random);
      assertThat(NameOrder.sorted(shuffled)).isEqualTo(paths(names));
    }
  }

  @Test
  void commitsAreToldFromNamesThatHaveAnOrder() {
    assertThat(NameOrder.byHash(paths("r/0b958d1.json r/8684fe0.json r/1234567.json"))).isTrue();
    assertThat(NameOrder.byHash(paths("1-0b958d1.json 2-8684fe0.json"))).isFalse();
    assertThat(NameOrder.byHash(paths("20260101.json 20260102.json"))).isFalse();
  }
}
