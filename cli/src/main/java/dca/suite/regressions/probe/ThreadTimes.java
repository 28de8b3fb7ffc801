package dca.suite.regressions.probe;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/**
 * What Linux has counted for each thread of this process. On another system there are no threads.
 *
 * <p>This runs between iterations, so it is written with plain loops: streams and NIO would give
 * the JIT work of their own, and so prolong the warm-up.
 *
 * @param byId the times of each thread, by the kernel's id
 */
record ThreadTimes(Map<String, Times> byId) {
  static final ThreadTimes NONE = new ThreadTimes(Map.of());

  /**
   * One thread's times.
   *
   * @param name the kernel's name for the thread, which is the start of the JVM's
   * @param ran the nanoseconds that it was on a core
   * @param waited the nanoseconds that it was ready to run, but had to wait for a core
   */
  record Times(String name, long ran, long waited) {
    /** Goes by a name's start, since the kernel cuts off its end and JDK 26 its middle. */
    boolean isCompiler() {
      return name.startsWith("C1 Comp")
          || name.startsWith("C2 Comp")
          || name.startsWith("JVMCI")
          || name.startsWith("JIT Com");
    }
  }

  /** Reads the counts from {@code /proc}. */
  static final class Reader {
    private final byte[] buffer = new byte[1024];

    ThreadTimes read() {
      Map<String, Times> threads = new HashMap<>();
      File[] folders = new File("/proc/self/task").listFiles();
      for (File folder : folders == null ? new File[0] : folders) {
        threads.put(folder.getName(), times(folder));
      }
      return new ThreadTimes(threads);
    }

    /** The times of the thread that calls. */
    Times own() {
      return times(new File("/proc/thread-self"));
    }

    private Times times(File folder) {
      String name = text(new File(folder, "comm"));
      String[] fields = text(new File(folder, "schedstat")).split(" ", -1);
      return fields.length < 2
          ? new Times(name, 0, 0)
          : new Times(name, Long.parseLong(fields[0]), Long.parseLong(fields[1]));
    }

    /** The start of a file, or nothing if it is not there. */
    String text(File file) {
      try (InputStream in = new FileInputStream(file)) {
        return new String(buffer, 0, Math.max(0, in.read(buffer)), StandardCharsets.ISO_8859_1);
      } catch (IOException notThere) {
        return "";
      }
    }
  }

  /** What each thread that is alive now has added since an earlier reading. */
  ThreadTimes since(ThreadTimes earlier) {
    Map<String, Times> added = new HashMap<>();
    for (Map.Entry<String, Times> thread : byId.entrySet()) {
      Times now = thread.getValue();
      Times before = earlier.byId.getOrDefault(thread.getKey(), new Times(now.name, 0, 0));
      added.put(
          thread.getKey(),
          new Times(
              now.name,
              Math.max(0, now.ran - before.ran),
              Math.max(0, now.waited - before.waited)));
    }
    return new ThreadTimes(added);
  }

  /** How long the JIT's threads ran. */
  double jitSeconds() {
    long nanoseconds = 0;
    for (Times thread : byId.values()) {
      nanoseconds += thread.isCompiler() ? thread.ran : 0;
    }
    return (double) nanoseconds / 1e9;
  }
}
