package dca.suite.regressions.probe;

import java.io.File;

/**
 * Estimates the time that Linux spends on giving a fork memory that it has never touched. Until a
 * benchmark has once filled its heap, every new page stops it, and that can add half to its time.
 */
final class MemoryGrowth {
  /**
   * More than a first touch costs even in a virtual machine, where we measured 12 to 30 µs. It
   * keeps a benchmark's own system calls from counting as growth.
   */
  private static final double MOST_SECONDS_PER_PAGE = 50e-6;

  private static final double SECONDS_PER_TICK = 0.01;

  /** Where {@code /proc/self/stat} has the time in the kernel, counted from after the name. */
  private static final int KERNEL_TICKS = 12;

  /** Where it has the pages in use. */
  private static final int PAGES = 21;

  private final ThreadTimes.Reader reader = new ThreadTimes.Reader();
  private long kernelTicks;
  private long mostPages;
  private long newPages;
  private double seconds;

  /** Takes a reading. On another system, or under a security manager, nothing grows. */
  void read() {
    String stat;
    try {
      stat = reader.text(new File("/proc/self/stat"));
    } catch (SecurityException forbidden) {
      stat = "";
    }
    String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1);
    boolean known = fields.length > PAGES;
    long ticks = known ? Long.parseLong(fields[KERNEL_TICKS]) - kernelTicks : 0;
    newPages = known ? Math.max(0, Long.parseLong(fields[PAGES]) - mostPages) : 0;
    kernelTicks += ticks;
    mostPages += newPages;
    seconds =
        Math.min((double) ticks * SECONDS_PER_TICK, (double) newPages * MOST_SECONDS_PER_PAGE);
  }

  /** The pages that were added between the last two readings. This count is exact. */
  long newPages() {
    return newPages;
  }

  /** What they cost, to within a tick or two. */
  double seconds() {
    return seconds;
  }
}
