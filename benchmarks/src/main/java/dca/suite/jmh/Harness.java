package dca.suite.jmh;

import java.util.List;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The settings that all our harnesses inherit, so that plain JMH gives warm scores with no flags.
 * {@code dca bench} keeps the JVM options, and chooses the forks and iterations itself.
 *
 * <p>The heap is fixed and the collector has no threads of its own, so that forks are alike. Nearly
 * every harness settles within eight seconds.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
    value = 3,
    jvmArgs = {Harness.NATIVE_ACCESS, Harness.LEAST_HEAP, Harness.MOST_HEAP, Harness.COLLECTOR})
public abstract class Harness {
  /** Lets a benchmark load a native library with no warning. */
  public static final String NATIVE_ACCESS = "--enable-native-access=ALL-UNNAMED";

  static final String LEAST_HEAP = "-Xms1g";
  static final String MOST_HEAP = "-Xmx1g";
  static final String COLLECTOR = "-XX:+UseSerialGC";

  /** The JVM options of every fork. */
  public static final List<String> JVM_ARGS =
      List.of(NATIVE_ACCESS, LEAST_HEAP, MOST_HEAP, COLLECTOR);
}
