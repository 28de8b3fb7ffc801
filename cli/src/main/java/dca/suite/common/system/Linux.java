package dca.suite.common.system;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Calls of Linux that Java lacks. Elsewhere they do nothing. */
public final class Linux {
  private static final int PR_SET_CHILD_SUBREAPER = 36;

  private Linux() {}

  /** Makes this process a <i>subreaper</i>: a descendant whose parent ends becomes its child. */
  static void adoptOrphans() {
    call("prctl", PR_SET_CHILD_SUBREAPER, 1L, 0L, 0L, 0L);
  }

  /** Waits for an adopted child that has been killed, which else stays listed as a zombie. */
  static void reap(ProcessHandle child) {
    call("waitpid", (int) child.pid(), 0L, 0);
  }

  /** Returns free memory to the system, and starts this process's peak memory again from there. */
  public static void restartPeakMemory() {
    System.gc();
    call("malloc_trim", 0L);
    try {
      Files.writeString(Path.of("/proc/self/clear_refs"), "5", StandardOpenOption.WRITE);
    } catch (IOException unsupported) {
      // The peak stays where it was, which the caller can see.
    }
  }

  private static void call(String function, Object... arguments) {
    try {
      if (Platform.isLinux()) {
        NativeLibrary.getProcess().getFunction(function).invokeInt(arguments);
      }
    } catch (LinkageError notInThisCLibrary) {
      // Each of these calls only tidies up.
    }
  }
}
