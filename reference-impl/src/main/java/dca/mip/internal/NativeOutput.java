package dca.mip.internal;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what native code prints off stdout, where it would corrupt a program's results. Solvers
 * print some lines whatever their options say.
 *
 * <p>While a solver runs, the C library's stdout stream, through which printf and C++'s cout both
 * write, is pointed at stderr's descriptor. Descriptor 1 itself is left alone, so whatever Java
 * threads print meanwhile still arrives. This needs JNA and glibc; without them nothing is done.
 */
public final class NativeOutput {
  private static final @Nullable StdoutStream STREAM = find();

  private static int solversRunning;

  private NativeOutput() {}

  /** Makes a native call, with what it prints sent to stderr. Calls may overlap. */
  public static <T> T diverted(Supplier<T> call) {
    count(1);
    try {
      return call.get();
    } finally {
      count(-1);
    }
  }

  private static synchronized void count(int change) {
    solversRunning += change;
    if (STREAM != null) {
      STREAM.leadTo(solversRunning > 0 ? StdoutStream.STDERR : StdoutStream.STDOUT);
    }
  }

  private static @Nullable StdoutStream find() {
    try {
      StdoutStream stream = new StdoutStream();
      return stream.descriptor() == StdoutStream.STDOUT ? stream : null;
    } catch (LinkageError noJnaOrNoGlibc) {
      return null;
    }
  }

  /** glibc's {@code struct _IO_FILE} for stdout, whose layout is part of its stable ABI. */
  private static final class StdoutStream {
    static final int STDOUT = 1;
    static final int STDERR = 2;

    /** {@code _fileno} follows one padded int and thirteen pointers. */
    private static final long DESCRIPTOR_OFFSET = 14L * Native.POINTER_SIZE;

    private final NativeLibrary process = NativeLibrary.getProcess();
    private final Pointer stream = process.getGlobalVariableAddress("_IO_2_1_stdout_");
    private final Function flush = process.getFunction("fflush");

    int descriptor() {
      return stream.getInt(DESCRIPTOR_OFFSET);
    }

    void leadTo(int descriptor) {
      if (descriptor() != descriptor) {
        // What is in the buffer goes where it was written to.
        flush.invokeVoid(new Object[] {stream});
        stream.setInt(DESCRIPTOR_OFFSET, descriptor);
      }
    }
  }
}
