package dca.suite.common.system;

import dca.suite.common.text.Text;
import dca.time.Stopwatch;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Shows long work on stderr: a bar on a terminal, and a line now and then in a log. Work that ends
 * within two seconds shows nothing. Any thread may call {@link #step}.
 */
public final class Progress implements AutoCloseable {
  private static final long QUIET_MILLISECONDS = 2000;
  private static final long LOG_MILLISECONDS = 15_000;

  private final String task;
  private final long total;
  private final Stopwatch clock = new Stopwatch();
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work, "progress");
            thread.setDaemon(true);
            return thread;
          });
  private @Nullable ProgressBar bar;
  private long done;
  private String state = "";

  /** When the last line was logged; 0 before the first. */
  private double logged;

  /** Starts the clock on a task of {@code total} steps. */
  @SuppressWarnings("FutureReturnValueIgnored") // close() ends the schedule.
  public Progress(String task, long total) {
    this.task = task;
    this.total = total;
    // The launcher can see whether stderr is a terminal; Java cannot.
    if (Boolean.getBoolean("dca.terminal")) {
      timer.schedule(this::openBar, QUIET_MILLISECONDS, TimeUnit.MILLISECONDS);
    } else {
      timer.scheduleAtFixedRate(
          this::log, QUIET_MILLISECONDS, LOG_MILLISECONDS, TimeUnit.MILLISECONDS);
    }
  }

  /** Maps items on all cores, keeping their order, and shows the progress. */
  public static <T, R> List<R> inParallel(String task, List<T> items, Function<T, R> work) {
    return inParallel(task, items, Runtime.getRuntime().availableProcessors(), work);
  }

  /** Maps items on {@code threads} threads, keeping their order, and shows the progress. */
  public static <T, R> List<R> inParallel(
      String task, List<T> items, int threads, Function<T, R> work) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try (Progress progress = new Progress(task, items.size())) {
      return items.stream()
          .map(
              item ->
                  CompletableFuture.supplyAsync(() -> work.apply(item), pool)
                      .whenComplete((result, failure) -> progress.step()))
          .toList()
          .stream()
          .map(Processes::await)
          .toList();
    } finally {
      pool.shutdownNow();
    }
  }

  private synchronized void openBar() {
    if (!timer.isShutdown()) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .continuousUpdate()
              .startsFrom(done, Duration.ofMillis(QUIET_MILLISECONDS))
              .clearDisplayOnFinish()
              .build()
              .setExtraMessage(state);
    }
  }

  private synchronized void log() {
    System.err.println(
        Text.format(
            "%s: %d of %d done, %.0f s%s",
            task, done, total, clock.seconds(), state.isEmpty() ? "" : "; " + state));
    logged = clock.seconds();
  }

  /** Says how far the present step has got. A log hears of a change at most once a second. */
  public synchronized void show(String now) {
    String line = Text.printable(now);
    if (line.equals(state)) {
      return;
    }
    state = line;
    if (bar != null) {
      bar.setExtraMessage(state);
    } else if (logged > 0 && clock.seconds() > logged + 1 && !state.isEmpty()) {
      log();
    }
  }

  /** Counts one step as done. */
  public synchronized void step() {
    done++;
    show("");
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  @Override
  public synchronized void close() {
    timer.shutdownNow();
    if (bar != null) {
      bar.close();
    }
  }
}
