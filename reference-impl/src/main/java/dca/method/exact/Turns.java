package dca.method.exact;

import dca.time.Deadline;
import dca.time.Stopwatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Gives the exact method's stages their turns, until plan and bound meet or the time is up.
 *
 * <p>They go either in a fixed rotation, which repeats exactly, or by which of them is moving. Each
 * stage then has an account of the time that it has used, which is halved whenever the stage
 * improves the plan or the bound. The next turn goes to the stage whose account is lowest for its
 * share.
 */
final class Turns {
  /** A turn lasts at least this long, so that taking up its work costs little. */
  private static final double MIN_TURN_SECONDS = 0.25;

  /** A turn adds this share to its stage's account, so the number of turns grows slowly. */
  private static final double TURN_SHARE = 0.25;

  /**
   * A thread with nothing to do looks at the clock this often, since no signal marks a deadline.
   */
  private static final long IDLE_MILLISECONDS = 20;

  private static final class Account {
    final Stage stage;
    final double share;
    double seconds;
    boolean busy;

    Account(Stage stage, double share) {
      this.stage = stage;
      this.share = share;
    }
  }

  private final List<Account> accounts = new ArrayList<>();
  private final Deadline deadline;
  private int round;

  /** The deadline must end when plan and bound meet. A stage that fails cancels it. */
  Turns(Deadline deadline) {
    this.deadline = deadline;
  }

  /** Adds a stage. Its share of the time counts in proportion to the other shares. */
  void add(Stage stage, double share) {
    accounts.add(new Account(stage, share));
  }

  /** The rounds that {@link #rotate} has completed. */
  int round() {
    return round;
  }

  /** Runs the stages in the order in which they were added, round after round. */
  void rotate() {
    for (; !deadline.expired(); round++) {
      for (Account account : accounts) {
        if (!deadline.expired() && account.stage.isReady()) {
          account.stage.takeTurn(deadline);
        }
      }
    }
  }

  /** Runs the stages by their accounts on this thread, and if {@code twoThreads} on another too. */
  void shareByProgress(boolean twoThreads) {
    CompletableFuture<@Nullable Throwable> failure = new CompletableFuture<>();
    if (twoThreads) {
      Thread other = new Thread(() -> workAndComplete(failure), "dca-exact");
      other.setUncaughtExceptionHandler((thread, thrown) -> failure.complete(thrown));
      other.start();
    } else {
      failure.complete(null);
    }
    try {
      work();
    } finally {
      failure.join();
    }
    Throwable thrown = failure.join();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void workAndComplete(CompletableFuture<@Nullable Throwable> failure) {
    work();
    failure.complete(null);
  }

  private void work() {
    try {
      for (Account account = next(); account != null; account = next()) {
        Stopwatch turn = new Stopwatch();
        double seconds = Math.max(MIN_TURN_SECONDS, TURN_SHARE * account.seconds);
        boolean moved = account.stage.takeTurn(deadline.atMost(seconds));
        settle(account, turn.seconds(), moved);
      }
    } finally {
      deadline.cancel();
    }
  }

  private synchronized @Nullable Account next() {
    while (!deadline.expired()) {
      Account next =
          accounts.stream()
              .filter(account -> !account.busy && account.stage.isReady())
              .min(Comparator.comparingDouble(account -> account.seconds / account.share))
              .orElse(null);
      if (next != null) {
        next.busy = true;
        return next;
      }
      try {
        wait(IDLE_MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return null;
      }
    }
    return null;
  }

  private synchronized void settle(Account account, double seconds, boolean moved) {
    account.seconds = (account.seconds + seconds) / (moved ? 2 : 1);
    account.busy = false;
    notifyAll();
  }
}
