package demo;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.TimeUnit;
import java.util.function.LongUnaryOperator;
import org.openjdk.jmh.annotations.*;
import org.openjdk.jmh.infra.Blackhole;

/** Benchmarks that ask for something special. The tests build it twice, and set NEW in one jar. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class Quirks {
  static final boolean NEW = false;
  static volatile Object kept;

  @State(Scope.Thread)
  public static class SlowEnds {
    @Setup(Level.Iteration)
    public void sleep() throws InterruptedException {
      Thread.sleep(NEW ? 100 : 0);
      kept = new byte[NEW ? 50_000_000 : 1];
    }

    @TearDown(Level.Iteration)
    public void spin() {
      Blackhole.consumeCPU(NEW ? 50_000_000 : 0);
    }

    @TearDown(Level.Trial)
    public void end() {
      kept = new byte[NEW ? 50_000_000 : 1];
      Blackhole.consumeCPU(NEW ? 100_000_000 : 0);
    }
  }

  /** Each fork leaves a mark in a folder. The new build fails once there are three. */
  @State(Scope.Thread)
  public static class Marks {
    @Setup
    public void mark() throws IOException {
      java.io.File marks = new java.io.File(System.getProperty("marks"));
      if (NEW && java.io.File.createTempFile("fork", "", marks).getParentFile().list().length > 2) {
        throw new IllegalStateException("worn out");
      }
    }
  }

  @Benchmark
  public void wearsOut(Marks marks) {}

  @Benchmark
  public void slowEnds(SlowEnds state) {
    Blackhole.consumeCPU(10_000);
  }

  @State(Scope.Thread)
  public static class EachCall {
    @Setup(Level.Invocation)
    public void allocate() {
      kept = new byte[NEW ? 2000 : 1000];
    }
  }

  @Benchmark
  public void eachCall(EachCall state) {
    Blackhole.consumeCPU(1000);
  }

  @Benchmark
  public byte[] allocates() {
    return new byte[NEW ? 2000 : 1000];
  }

  @Benchmark
  public void helperAllocates() throws InterruptedException {
    Thread helper = new Thread(() -> kept = new byte[1_000_000]);
    helper.start();
    helper.join();
  }

  @Benchmark
  @BenchmarkMode({Mode.AverageTime, Mode.SampleTime})
  public void twoModes() {
    Blackhole.consumeCPU(1000);
  }

  static boolean called;

  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public void coldStart() throws InterruptedException {
    Thread.sleep(called ? 2 : NEW ? 200 : 20);
    called = true;
  }

  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @OperationsPerInvocation(100)
  public void hundredInAShot() throws InterruptedException {
    Thread.sleep(100);
  }

  @Benchmark
  @Group("team")
  @BenchmarkMode(Mode.Throughput)
  public void read() throws InterruptedException {
    Thread.sleep(1);
  }

  @Benchmark
  @Group("team")
  @BenchmarkMode(Mode.Throughput)
  public void write() throws InterruptedException {
    Thread.sleep(NEW ? 100 : 20);
  }

  @Benchmark
  @Fork(jvmArgsAppend = {"-Down=kept", "-Dboth=theirs"})
  public void needsOptions() {
    String seen =
        String.join(
            "|", System.getProperty("own"), System.getProperty("both"), System.getProperty("new"));
    if (!seen.equals("kept|ours|two words")) {
      throw new IllegalStateException(seen);
    }
  }

  @Benchmark
  @Fork(jvm = "java")
  public void namesItsJvm() {}

  @Benchmark
  public void countsProcessors() {
    int seen = Runtime.getRuntime().availableProcessors();
    if (seen != Integer.getInteger("processors")) {
      throw new IllegalStateException("saw " + seen);
    }
  }

  @State(Scope.Thread)
  public static class Separator {
    @Param({"\t", "", "a,b"})
    public String separator;
  }

  /** Its counter tells which value reached the fork. */
  @Benchmark
  public void separated(Separator state, Counters counters) {
    counters.channels = state.separator.chars().sum();
  }

  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Counters {
    public long channels;
  }

  @Benchmark
  public void ownChannels(Counters counters) {
    counters.channels = NEW ? 101 : 100;
  }

  @Benchmark
  public void breaks() {
    if (NEW) {
      throw new IllegalStateException("out of order");
    }
  }

  @Benchmark
  public void hangs() {
    while (true) {
      Thread.onSpinWait();
    }
  }

  public static class Loop implements LongUnaryOperator {
    @Override
    public long applyAsLong(long value) {
      for (int step = 0; step < 200_000; step++) {
        value = value * 31 + Long.rotateLeft(value, step) ^ step;
      }
      return value;
    }
  }

  /** Each call runs a new copy of a hot loop, so the JIT always has work. */
  @Benchmark
  public long neverWarm() throws IOException, ReflectiveOperationException {
    try (InputStream bytes = Quirks.class.getResourceAsStream("Quirks$Loop.class")) {
      Class<?> copy =
          MethodHandles.lookup().defineHiddenClass(bytes.readAllBytes(), true).lookupClass();
      return ((LongUnaryOperator) copy.getConstructor().newInstance()).applyAsLong(1);
    }
  }
}
