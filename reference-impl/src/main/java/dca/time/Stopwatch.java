package dca.time;

/** Measures the wall time since it was made. */
public final class Stopwatch {
  private final long started = System.nanoTime();

  /** The seconds so far. */
  public double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }
}
