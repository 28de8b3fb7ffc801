package dca.suite.regressions.probe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * What the {@link Probe} saw in one iteration.
 *
 * @param measured whether the iteration is scored, and not part of the warm-up
 * @param seconds the length of its {@link TimedWindow}
 * @param jitSeconds how long the JIT was at work since the iteration before
 * @param growthSeconds what {@link MemoryGrowth} cost in the window
 * @param newPages the pages by which the memory grew in it
 * @param ownShare the share of the window in which the fork did not wait for a shared core
 * @param runningShare the share of it in which the worker ran on that core; 0 if it shared none
 * @param helpersShare the share of the window's work that threads other than the worker did
 * @param bytes what was allocated in the window
 * @param operations how many operations the window held
 * @param closedAt when the window ended
 */
public record Iteration(
    boolean measured,
    double seconds,
    double jitSeconds,
    double growthSeconds,
    long newPages,
    double ownShare,
    double runningShare,
    double helpersShare,
    double bytes,
    long operations,
    Instant closedAt) {
  /** The price of a page is an estimate, so without a limit it could leave no time at all. */
  private static final double MOST_GROWTH_SHARE = 0.9;

  /** This iteration, with the time for its new pages counted as waiting. */
  public Iteration withoutGrowth(double secondsPerPage) {
    double growth =
        Math.min((double) newPages * secondsPerPage / seconds, MOST_GROWTH_SHARE * runningShare);
    return new Iteration(
        measured,
        seconds,
        jitSeconds,
        0,
        0,
        ownShare - growth,
        runningShare - growth,
        helpersShare,
        bytes,
        operations,
        closedAt);
  }

  /** What was allocated for each operation. */
  public double bytesPerOperation() {
    return bytes / (double) operations;
  }

  /** The length of the window, without the time in which the fork waited. */
  public double ownSeconds() {
    return seconds * ownShare;
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeBoolean(measured);
    out.writeDouble(seconds);
    out.writeDouble(jitSeconds);
    out.writeDouble(growthSeconds);
    out.writeLong(newPages);
    out.writeDouble(ownShare);
    out.writeDouble(runningShare);
    out.writeDouble(helpersShare);
    out.writeDouble(bytes);
    out.writeLong(operations);
    out.writeLong(Instant.EPOCH.until(closedAt, ChronoUnit.NANOS));
  }

  /** Reads what a probe has sent. */
  public static Iteration readFrom(DataInput in) throws IOException {
    return new Iteration(
        in.readBoolean(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readLong(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readLong(),
        Instant.EPOCH.plusNanos(in.readLong()));
  }
}
