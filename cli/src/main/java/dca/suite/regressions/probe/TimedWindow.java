package dca.suite.regressions.probe;

import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The part of an iteration that JMH times: it has no set-up, tear-down or profiler in it.
 *
 * <p>A JMH profiler sees only the whole iteration. So {@code dca bench} runs a copy of JMH's
 * generated code in which each worker calls the five public methods of this class, in their order
 * here. None is inside the timed loop. A fork runs one iteration at a time, so the state is static.
 */
public final class TimedWindow {
  /**
   * The least time for which a worker may be blocked after the window before it counts as stuck.
   */
  private static final long LEAST_PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private static final Object LOCK = new Object();
  private static final Set<Thread> WORKERS = new HashSet<>();
  private static final Set<Thread> NOT_YET_LEFT = new HashSet<>();
  private static final AllocatedBytes BYTES = new AllocatedBytes();

  private static final MemoryGrowth GROWTH = new MemoryGrowth();

  private static @Nullable CoreAccount account;
  private static CoreAccount.Shares shares = CoreAccount.Shares.UNSHARED_CORE;
  private static Runnable awaitOtherFork = () -> {};
  private static int opened;
  private static int closed;
  private static long openedAt;
  private static long nanoseconds;

  private TimedWindow() {}

  /**
   * Begins an iteration, on JMH's main thread.
   *
   * @param sharedCore counts the waiting of a fork that shares a core; null for any other
   * @param barrier returns when the fork that shares the core is ready too
   */
  static void prepare(@Nullable CoreAccount sharedCore, Runnable barrier) {
    synchronized (LOCK) {
      account = sharedCore;
      shares = CoreAccount.Shares.UNSHARED_CORE;
      awaitOtherFork = barrier;
      WORKERS.clear();
      opened = 0;
      closed = 0;
      nanoseconds = 0;
      BYTES.reset();
    }
  }

  /** A worker begins the iteration, before any set-up. */
  public static void enter() {
    synchronized (LOCK) {
      WORKERS.add(Thread.currentThread());
      NOT_YET_LEFT.add(Thread.currentThread());
    }
  }

  /** A worker has done its set-up, and JMH has not yet started the iteration's clock. */
  public static void ready() {
    if (account != null) {
      awaitOtherFork.run();
    }
  }

  /** A worker is about to start its timed loop. */
  public static void open() {
    synchronized (LOCK) {
      if (opened++ == 0) {
        GROWTH.read();
        if (account != null) {
          account.open();
        }
        BYTES.openHelpers(WORKERS);
        openedAt = System.nanoTime();
      }
      BYTES.openWorker();
    }
  }

  /** A worker has ended its timed loop. */
  public static void close() {
    synchronized (LOCK) {
      BYTES.closeWorker();
      if (++closed == WORKERS.size()) {
        nanoseconds = System.nanoTime() - openedAt;
        BYTES.closeHelpers(WORKERS);
        if (account != null) {
          shares = account.close();
        }
        GROWTH.read();
      }
    }
  }

  /**
   * A worker is about to wait for the others, and then do its tear-down.
   *
   * <p>JMH keeps each worker calling the benchmark, untimed, until all have ended their timed loop.
   * Such a call may wait for a worker that has already left, as a queue's reader waits for its
   * writer. JMH would interrupt it after ten minutes. We do so once it has waited for longer than
   * the whole window took.
   */
  public static void leave() {
    synchronized (LOCK) {
      NOT_YET_LEFT.remove(Thread.currentThread());
      LOCK.notifyAll();
      try {
        while (!NOT_YET_LEFT.isEmpty()) {
          long patience = Math.max(LEAST_PATIENCE_NANOS, nanoseconds);
          long since = System.nanoTime();
          TimeUnit.NANOSECONDS.timedWait(LOCK, patience);
          if (closed < WORKERS.size()) {
            // Single shots have no untimed calls, and a worker that failed never arrives.
            return;
          }
          if (System.nanoTime() - since >= patience) {
            NOT_YET_LEFT.removeIf(TimedWindow::releasedOrFailed);
          }
        }
      } catch (InterruptedException e) {
        // JMH's own time-out has taken over.
      }
    }
  }

  /** Interrupts a worker that waits with no time limit. Says whether we are done with it. */
  private static boolean releasedOrFailed(Thread worker) {
    if (worker.getState() != Thread.State.WAITING) {
      return false;
    }
    worker.interrupt();
    return true;
  }

  /** What the window held. If a worker failed, its length is zero. */
  static Iteration report(boolean measured, double jitSeconds, long operations) {
    synchronized (LOCK) {
      return new Iteration(
          measured,
          (double) nanoseconds / 1e9,
          jitSeconds,
          GROWTH.seconds(),
          GROWTH.newPages(),
          shares.own(),
          shares.running(),
          shares.helpers(),
          BYTES.counted(),
          operations,
          Instant.now().minusNanos(System.nanoTime() - openedAt - nanoseconds));
    }
  }
}
