package dca.suite.cli;

import dca.time.Deadline;
import java.util.function.Consumer;
import org.jline.utils.Signals;

/**
 * While it is open, a first Ctrl-C ends a deadline in place of the process. A second ends the
 * process.
 */
final class Interruption implements AutoCloseable {
  private static final int INTERRUPTED = 130;

  final Deadline deadline = Deadline.never();
  private final Object previous;

  Interruption(Consumer<String> notices) {
    previous =
        Signals.register(
            "INT",
            () -> {
              if (deadline.expired()) {
                System.exit(INTERRUPTED);
              }
              deadline.cancel();
              notices.accept(
                  "Stopping with the best found so far. Press Ctrl-C again to quit at once.");
            });
  }

  @Override
  public void close() {
    Signals.unregister("INT", previous);
  }
}
