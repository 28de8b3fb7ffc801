package dca.suite.common.command;

import dca.time.Deadline;
import java.util.function.Consumer;
import org.jline.utils.Signals;

/**
 * While it is open, a first Ctrl-C ends a deadline in place of the process. A second ends the
 * process.
 */
public final class Interruption implements AutoCloseable {
  public final Deadline deadline = Deadline.never();
  private final Object previous;

  public Interruption(Consumer<String> notices) {
    this("Stopping with the best found so far.", notices);
  }

  /** The message says what a first Ctrl-C does. */
  public Interruption(String message, Consumer<String> notices) {
    previous =
        Signals.register(
            "INT",
            () -> {
              if (deadline.expired()) {
                System.exit(ExitCodes.INTERRUPTED);
              }
              deadline.cancel();
              notices.accept(message + " Press Ctrl-C again to quit at once.");
            });
  }

  @Override
  public void close() {
    Signals.unregister("INT", previous);
  }
}
