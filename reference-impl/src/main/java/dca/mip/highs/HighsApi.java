package dca.mip.highs;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dca.mip.internal.NativeCache;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of highs_c_api.h that we call. A method {@code run} is {@code Highs_run}. */
interface HighsApi extends Library {
  int ERROR = -1;
  int ROW_WISE = 2;
  int MINIMISE = 1;
  int INTEGER = 1;
  int FEASIBLE_SOLUTION = 2;
  int MODEL_EMPTY = 6;
  int MODEL_OPTIMAL = 7;
  int MODEL_INFEASIBLE = 8;

  /** The statuses from here to {@link #LAST_MODEL_LIMIT} are of a solve that a limit stopped. */
  int FIRST_MODEL_LIMIT = 11;

  /** The one status in that range that is no limit: HiGHS does not know how the solve ended. */
  int MODEL_UNKNOWN = 15;

  int LAST_MODEL_LIMIT = 18;
  int ON_IMPROVING_SOLUTION = 4;
  int ON_MIP_INTERRUPT = 6;

  /** HighsCCallbackType. */
  interface Listener extends Callback {
    void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer userData);
  }

  /**
   * Loads the library that {@link HighsBackend#LIBRARY} names, or else that in the OR-Tools native
   * jar.
   */
  static HighsApi load() {
    FunctionMapper prefixed = (library, method) -> "Highs_" + method.getName();
    Function<Object, HighsApi> open =
        file ->
            Native.load(
                file.toString(), HighsApi.class, Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed));
    String chosen = System.getProperty(HighsBackend.LIBRARY);
    if (chosen != null) {
      HighsApi api = open.apply(chosen);
      if (api.getSizeofHighsInt(null) != Integer.BYTES) {
        throw new UnsatisfiedLinkError("it was built with HIGHSINT64");
      }
      return api;
    }
    String processor = Platform.isARM() ? "aarch64" : "x86-64";
    String resource =
        Platform.isMac()
            ? "/ortools-darwin-" + processor + "/libhighs.1.dylib"
            : Platform.isWindows()
                ? "/ortools-win32-x86-64/highs.dll"
                : "/ortools-linux-" + processor + "/libhighs.so.1";
    return NativeCache.load("libhighs.so.1", true, open::apply)
        .orElseGet(() -> open.apply(resource));
  }

  int getSizeofHighsInt(@Nullable Pointer highs);

  String version();

  Pointer create();

  void destroy(Pointer highs);

  void resetGlobalScheduler(int blocking);

  int setStringOptionValue(Pointer highs, String option, String value);

  int setDoubleOptionValue(Pointer highs, String option, double value);

  int passMip(
      Pointer highs,
      int columns,
      int rows,
      int nonzeros,
      int format,
      int sense,
      double offset,
      double[] cost,
      double[] columnLower,
      double[] columnUpper,
      double[] rowLower,
      double[] rowUpper,
      int[] starts,
      int[] indices,
      double[] values,
      int[] integrality);

  int setSolution(
      Pointer highs,
      double[] columnValues,
      double @Nullable [] rowValues,
      double @Nullable [] columnDuals,
      double @Nullable [] rowDuals);

  int setCallback(Pointer highs, Listener listener, @Nullable Pointer userData);

  int startCallback(Pointer highs, int type);

  Pointer getCallbackDataOutItem(Pointer out, String item);

  int readModel(Pointer highs, String file);

  int run(Pointer highs);

  int getModelStatus(Pointer highs);

  double getRunTime(Pointer highs);

  double getObjectiveValue(Pointer highs);

  int getSolution(
      Pointer highs,
      double[] columnValues,
      double @Nullable [] columnDuals,
      double @Nullable [] rowValues,
      double @Nullable [] rowDuals);

  int getIntInfoValue(Pointer highs, String info, int[] value);

  int getInt64InfoValue(Pointer highs, String info, long[] value);

  int getDoubleInfoValue(Pointer highs, String info, double[] value);
}
