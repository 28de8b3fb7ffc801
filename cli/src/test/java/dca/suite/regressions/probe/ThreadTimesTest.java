package dca.suite.regressions.probe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreadTimesTest {
  /** The kernel's names on HotSpot, on JDK 26, on GraalVM and on OpenJ9, and those of others. */
  @ParameterizedTest
  @CsvSource({
    "C1 CompilerThre, 2",
    "C2 CompilerThre, 2",
    "C2 Comp..hread0, 2",
    "JVMCI CompilerT, 2",
    "JVMCI-n..hread0, 2",
    "JIT Compilation, 2",
    "demo.CompilerBe, 0",
    "GC Thread#0, 0"
  })
  void theTimeOfTheJitIsThatOfItsThreads(String name, double seconds) {
    var times = new ThreadTimes(Map.of("1", new ThreadTimes.Times(name, 2_000_000_000, 0)));
    assertThat(times.jitSeconds()).isEqualTo(seconds);
  }
}
