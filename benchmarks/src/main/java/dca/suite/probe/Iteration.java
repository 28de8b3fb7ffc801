package dca.suite.probe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What the {@link Probe} saw in one iteration.
 *
 * @param measured whether the iteration is scored, and not part of the warm-up
 * @param seconds the length of its {@link TimedWindow}
 * @param jitSeconds how long the JIT was at work since the iteration before
 * @param growthSeconds what {@link MemoryGrowth} has cost since then
 * @param ownShare the share of the window in which the fork did not wait for a shared core
 * @param helpersShare the share of the window's work that threads other than the worker did
 * @param bytesPerOperation what was allocated in the window, for each operation
 */
public record Iteration(
    boolean measured,
    double seconds,
    double jitSeconds,
    double growthSeconds,
    double ownShare,
    double helpersShare,
    double bytesPerOperation) {
  void writeTo(DataOutput out) throws IOException {
    out.writeBoolean(measured);
    out.writeDouble(seconds);
    out.writeDouble(jitSeconds);
    out.writeDouble(growthSeconds);
    out.writeDouble(ownShare);
    out.writeDouble(helpersShare);
    out.writeDouble(bytesPerOperation);
  }

  /** Reads what a probe has sent. */
  public static Iteration readFrom(DataInput in) throws IOException {
    return new Iteration(
        in.readBoolean(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble());
  }
}
