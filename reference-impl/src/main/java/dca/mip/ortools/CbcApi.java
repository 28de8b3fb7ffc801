package dca.mip.ortools;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part of Cbc_C_Interface.h that we call. A method {@code solve} is {@code Cbc_solve}. The
 * calls are mapped directly, since there is one for each column and JNA's proxies allocate on every
 * call.
 *
 * <p>Its first use must come after OR-Tools has loaded its libraries.
 */
final class CbcApi {
  /** dlopen's RTLD_LAZY alone, so that CBC's symbols stay out of the process's global scope. */
  private static final int LOCAL_SYMBOLS = 1;

  static {
    FunctionMapper prefixed = (library, method) -> "Cbc_" + method.getName();
    // OR-Tools has loaded it already, under the name that it has on Linux.
    Native.register(
        CbcApi.class,
        NativeLibrary.getInstance(
            "libCbcSolver.so.2",
            Map.of(
                Library.OPTION_FUNCTION_MAPPER,
                prefixed,
                Library.OPTION_OPEN_FLAGS,
                LOCAL_SYMBOLS)));
  }

  private CbcApi() {}

  static native Pointer newModel();

  static native void deleteModel(Pointer cbc);

  static native void loadProblem(
      Pointer cbc,
      int columns,
      int rows,
      int[] columnStarts,
      Pointer rowIndices,
      Pointer values,
      double[] columnLower,
      double[] columnUpper,
      double[] cost,
      double[] rowLower,
      double[] rowUpper);

  static native void setInteger(Pointer cbc, int column);

  static native void setParameter(Pointer cbc, String name, String value);

  static native void setLogLevel(Pointer cbc, int level);

  static native int solve(Pointer cbc);

  static native int isProvenOptimal(Pointer cbc);

  static native int isProvenInfeasible(Pointer cbc);

  static native int status(Pointer cbc);

  static native int secondaryStatus(Pointer cbc);

  static native int isSecondsLimitReached(Pointer cbc);

  static native @Nullable Pointer bestSolution(Pointer cbc);

  static native double getBestPossibleObjValue(Pointer cbc);

  static native int getNodeCount(Pointer cbc);
}
