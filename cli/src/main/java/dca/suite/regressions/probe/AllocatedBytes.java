package dca.suite.regressions.probe;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Counts the bytes allocated in a {@link TimedWindow}: by each worker in its own timed loop, and
 * meanwhile by its <i>helpers</i>, which are all other threads but JMH's main one.
 */
final class AllocatedBytes {
  private final @Nullable ThreadMXBean threads =
      ManagementFactory.getThreadMXBean() instanceof ThreadMXBean bean
              && bean.isThreadAllocatedMemorySupported()
              && bean.isThreadAllocatedMemoryEnabled()
          ? bean
          : null;

  /** Counts the threads that have ended too. The first updates of JDK 17 lack it. */
  private final @Nullable Method total = totalMethod();

  private long mainThread;
  private long ofWorkers;
  private long helpersAtOpening;
  private long ofHelpers;

  private static @Nullable Method totalMethod() {
    try {
      return ThreadMXBean.class.getMethod("getTotalThreadAllocatedBytes");
    } catch (NoSuchMethodException e) {
      return null;
    }
  }

  /** Begins an iteration, on JMH's main thread. */
  void reset() {
    mainThread = Thread.currentThread().getId();
    ofWorkers = 0;
    ofHelpers = 0;
  }

  void openWorker() {
    ofWorkers -= threads == null ? 0 : threads.getCurrentThreadAllocatedBytes();
  }

  void closeWorker() {
    ofWorkers += threads == null ? 0 : threads.getCurrentThreadAllocatedBytes();
  }

  void openHelpers(Set<Thread> workers) {
    helpersAtOpening = helpersSoFar(workers);
  }

  void closeHelpers(Set<Thread> workers) {
    ofHelpers = Math.max(0, helpersSoFar(workers) - helpersAtOpening);
  }

  private long helpersSoFar(Set<Thread> workers) {
    if (threads == null) {
      return 0;
    }
    long[] others = new long[workers.size() + 1];
    int count = 0;
    for (Thread worker : workers) {
      others[count++] = worker.getId();
    }
    others[count] = mainThread;
    return allSoFar(threads) - sum(threads.getThreadAllocatedBytes(others));
  }

  private long allSoFar(ThreadMXBean bean) {
    try {
      if (total != null) {
        return (long) total.invoke(bean);
      }
    } catch (ReflectiveOperationException unsupported) {
      // The threads that are alive can still be asked.
    }
    return sum(bean.getThreadAllocatedBytes(bean.getAllThreadIds()));
  }

  private static long sum(long[] values) {
    long sum = 0;
    for (long value : values) {
      sum += value;
    }
    return sum;
  }

  /** The bytes of the last window; NaN if this JVM does not count them. */
  double counted() {
    return threads == null ? Double.NaN : (double) (ofWorkers + ofHelpers);
  }
}
