package dca.suite.regressions.pairing;

import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Ties processes to one core, through Linux's affinity calls. */
final class Pinning {
  /** The words in glibc's set of 1,024 cores. */
  private static final int WORDS = 16;

  private Pinning() {}

  /** Why this system cannot run two forks on one core and account for it, if it cannot. */
  static Optional<String> whyUnsupported() {
    if (!Platform.isLinux()) {
      return Optional.of("that needs Linux");
    }
    try {
      // A kernel that does not count writes zeros.
      if (Files.readString(Path.of("/proc/thread-self/schedstat")).startsWith("0 0")) {
        return Optional.of("this kernel does not count waiting time");
      }
      return allowedCores().isEmpty()
          ? Optional.of("this system does not let us choose a core")
          : Optional.empty();
    } catch (IOException e) {
      return Optional.of("this kernel does not count waiting time");
    } catch (LinkageError e) {
      return Optional.of("the C library did not load");
    }
  }

  /** The cores that this process may use. */
  static List<Integer> allowedCores() {
    long[] mask = new long[WORDS];
    return call("sched_getaffinity", 0, mask)
        ? BitSet.valueOf(mask).stream().boxed().toList()
        : List.of();
  }

  /** Moves every thread of a process to a core, and says whether its first thread went. */
  static boolean pin(long process, int core) {
    long[] mask = new long[WORDS];
    mask[core / Long.SIZE] = 1L << core;
    try (Stream<Path> threads = Files.list(Path.of("/proc", String.valueOf(process), "task"))) {
      // A thread may end meanwhile, so a failure counts only for the first.
      threads
          .map(thread -> Integer.parseInt(String.valueOf(thread.getFileName())))
          .forEach(thread -> call("sched_setaffinity", thread, mask));
      return call("sched_setaffinity", (int) process, mask);
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean call(String function, int thread, long[] mask) {
    return NativeLibrary.getProcess()
            .getFunction(function)
            .invokeInt(new Object[] {thread, new NativeLong((long) WORDS * Long.BYTES), mask})
        == 0;
  }
}
