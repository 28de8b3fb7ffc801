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

  private long kernelTicks;
  private long mostPages;

  /** The time since the last call; zero on another system. */
  double seconds(ThreadTimes.Reader reader) {
    String stat = reader.text(new File("/proc/self/stat"));
    String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1);
    if (fields.length <= PAGES) {
      return 0;
    }
    long ticks = Long.parseLong(fields[KERNEL_TICKS]) - kernelTicks;
    long newPages = Math.max(0, Long.parseLong(fields[PAGES]) - mostPages);
    kernelTicks += ticks;
    mostPages += newPages;
    return Math.min((double) ticks * SECONDS_PER_TICK, (double) newPages * MOST_SECONDS_PER_PAGE);
  }
}
