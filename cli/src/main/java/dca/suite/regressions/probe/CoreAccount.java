package dca.suite.regressions.probe;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;

/**
 * Works out how much of a {@link TimedWindow} a fork spent waiting for the core that it shares with
 * another fork. A sleep, a lock, a read or a collection is the benchmark's own cost. The fork has
 * one worker, which calls {@link #open} and {@link #close}.
 */
final class CoreAccount {
  private final ThreadTimes.Reader reader;

  private ThreadTimes threadsAtOpening = ThreadTimes.NONE;
  private long processAtOpening;
  private long waitedAtOpening;
  private long openedAt;

  /** The shares of a window, as {@link Iteration} defines them. */
  record Shares(double own, double running, double helpers) {
    static final Shares UNSHARED_CORE = new Shares(1, 0, 0);
  }

  CoreAccount(ThreadTimes.Reader reader) {
    this.reader = reader;
  }

  /** Reads the worker's own waiting last, so that none during the other readings counts. */
  void open() {
    processAtOpening = processNanoseconds();
    threadsAtOpening = reader.read();
    waitedAtOpening = reader.own().waited();
    openedAt = System.nanoTime();
  }

  /** Reads the worker's own waiting first, for the same reason. */
  Shares close() {
    double elapsed = (double) (System.nanoTime() - openedAt);
    long waited = reader.own().waited() - waitedAtOpening;
    String worker = ownId();
    long ran = 0;
    long jvmRan = 0;
    long othersWaited = 0;
    for (Map.Entry<String, ThreadTimes.Times> entry :
        reader.read().since(threadsAtOpening).byId().entrySet()) {
      ThreadTimes.Times thread = entry.getValue();
      if (entry.getKey().equals(worker)) {
        ran = thread.ran();
      } else if (isBystander(thread)) {
        jvmRan += thread.ran();
      } else {
        // A compilation stops the worker only because we ask for that, so all of it is waiting.
        othersWaited += thread.waited() + (thread.isCompiler() ? thread.ran() : 0);
        jvmRan += thread.isCompiler() || thread.name().startsWith("VM Thread") ? thread.ran() : 0;
      }
    }
    // The process's total also has the threads that came and went, as a solver's do.
    double helpersRan = (double) (processNanoseconds() - processAtOpening - jvmRan - ran);
    double helpersShare = helpersRan / Math.max(helpersRan + (double) ran, elapsed / 2);
    // While the worker is stopped for a collection or a compilation, others do its waiting.
    double stopped = Math.max(0, elapsed - (double) (ran + waited));
    double lost = (double) waited + Math.min(stopped, (double) othersWaited);
    return new Shares(1 - lost / elapsed, (double) ran / elapsed, helpersShare);
  }

  /**
   * The worker never waits for JMH's main thread, which bears the process's name, for the tick, or
   * for Flight Recorder.
   */
  private static boolean isBystander(ThreadTimes.Times thread) {
    return thread.name().strip().equals("java")
        || thread.name().startsWith("VM Peri")
        || thread.name().startsWith("JFR ");
  }

  private static String ownId() {
    try {
      return new File("/proc/thread-self").getCanonicalFile().getName();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static long processNanoseconds() {
    return ProcessHandle.current().info().totalCpuDuration().map(Duration::toNanos).orElse(0L);
  }
}
