package dca.mip.highs;

import com.sun.jna.Pointer;
import dca.mip.internal.NativeOutput;
import dca.mip.internal.Tuning;
import dca.time.Deadline;

/** One native HiGHS object, silent, with every return code checked. */
final class HighsSession implements AutoCloseable {
  static final HighsApi API = HighsApi.load();

  /** HiGHS sizes its worker pool at a thread's first run, and refuses another until a reset. */
  private static final ThreadLocal<Integer> POOL_SIZE = ThreadLocal.withInitial(() -> 0);

  final Pointer handle = API.create();
  private final int threads;

  HighsSession(int threads) {
    this.threads = threads;
    set("output_flag", false);
    set("threads", threads);
  }

  void set(String option, Object value) {
    check(API.setStringOptionValue(handle, option, value.toString()), "set " + option);
  }

  void tune(Tuning tuning) {
    set("output_flag", tuning.log());
    tuning
        .parameters()
        .forEach(
            (name, value) -> {
              if (NativeOutput.diverted(() -> API.setStringOptionValue(handle, name, value))
                  == HighsApi.ERROR) {
                throw Tuning.refusal(name, value);
              }
            });
  }

  /** Runs until the deadline, and returns the model status. */
  int run(Deadline deadline) {
    if (POOL_SIZE.get() != threads) {
      API.resetGlobalScheduler(1);
      POOL_SIZE.set(threads);
    }
    // The limit is on a clock that keeps counting from one run to the next.
    check(
        API.setDoubleOptionValue(
            handle, "time_limit", API.getRunTime(handle) + deadline.remainingSeconds()),
        "set its time limit");
    check(NativeOutput.diverted(() -> API.run(handle)), "solve");
    return API.getModelStatus(handle);
  }

  /** The simplex iterations of the last run alone; negative if HiGHS has no count. */
  long simplexIterations() {
    int[] count = new int[1];
    return API.getIntInfoValue(handle, "simplex_iteration_count", count) == 0 ? count[0] : -1;
  }

  static void check(int code, String action) {
    if (code == HighsApi.ERROR) {
      throw new IllegalStateException("HiGHS could not " + action);
    }
  }

  @Override
  public void close() {
    API.destroy(handle);
  }
}
