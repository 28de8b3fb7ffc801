package dca.mip.ortools;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of Cbc_C_Interface.h that we call. A method {@code solve} is {@code Cbc_solve}. */
interface CbcApi extends Library {
  /** dlopen's RTLD_LAZY alone, so that CBC's symbols stay out of the process's global scope. */
  int LOCAL_SYMBOLS = 1;

  /** Finds the library among those that OR-Tools has loaded, by the name that it has on Linux. */
  static CbcApi load() {
    FunctionMapper prefixed = (library, method) -> "Cbc_" + method.getName();
    return Native.load(
        "libCbcSolver.so.2",
        CbcApi.class,
        Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed, Library.OPTION_OPEN_FLAGS, LOCAL_SYMBOLS));
  }

  Pointer newModel();

  void deleteModel(Pointer cbc);

  void loadProblem(
      Pointer cbc,
      int columns,
      int rows,
      int[] columnStarts,
      int[] rowIndices,
      double[] values,
      double[] columnLower,
      double[] columnUpper,
      double[] cost,
      double[] rowLower,
      double[] rowUpper);

  void setInteger(Pointer cbc, int column);

  void setParameter(Pointer cbc, String name, String value);

  void setLogLevel(Pointer cbc, int level);

  int solve(Pointer cbc);

  int isProvenOptimal(Pointer cbc);

  int isProvenInfeasible(Pointer cbc);

  int isSecondsLimitReached(Pointer cbc);

  @Nullable Pointer bestSolution(Pointer cbc);

  double getBestPossibleObjValue(Pointer cbc);

  int getNodeCount(Pointer cbc);
}
