package dca.time;

import org.jspecify.annotations.Nullable;

/** A moment at which work should stop and return what it has. Safe to share between threads. */
public final class Deadline {
  private final Stopwatch clock = new Stopwatch();
  private final double seconds;
  private final @Nullable Deadline parent;
  private volatile boolean cancelled;

  private Deadline(double seconds, @Nullable Deadline parent) {
    this.seconds = seconds;
    this.parent = parent;
  }

  /** A deadline that only {@link #cancel} ends. */
  public static Deadline never() {
    return after(Double.POSITIVE_INFINITY);
  }

  /** A deadline {@code seconds} from now. */
  public static Deadline after(double seconds) {
    return new Deadline(seconds, null);
  }

  /** The earlier of this deadline and one {@code seconds} from now. */
  public Deadline atMost(double seconds) {
    return new Deadline(seconds, this);
  }

  /** Ends this deadline now, and all that were made from it. */
  public void cancel() {
    cancelled = true;
  }

  /** Whether work should stop. */
  public boolean expired() {
    return remainingSeconds() <= 0;
  }

  /** The time left: never negative, and infinite where there is no limit. */
  public double remainingSeconds() {
    double own = cancelled ? 0 : Math.max(0, seconds - elapsedSeconds());
    return parent == null ? own : Math.min(own, parent.remainingSeconds());
  }

  /** The time since this deadline was made. */
  public double elapsedSeconds() {
    return clock.seconds();
  }
}
