package dca.suite.cli;

import dca.time.Deadline;
import java.util.function.Consumer;
import org.jline.utils.Signals;

/**
 * While it is open, a first Ctrl-C ends a deadline in place of the process. A second ends the
 * process.
 */
final class Interruption implements AutoCloseable {
  /** What a shell reports for a process that Ctrl-C ended. */
  static final int EXIT_CODE = 130;

  final Deadline deadline = Deadline.never();
  private final Object previous;

  Interruption(Consumer<String> notices) {
    this("Stopping with the best found so far.", notices);
  }

  /** The message says what a first Ctrl-C does. */
  Interruption(String message, Consumer<String> notices) {
    previous =
        Signals.register(
            "INT",
            () -> {
              if (deadline.expired()) {
                System.exit(EXIT_CODE);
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
