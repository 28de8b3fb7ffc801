package dca.suite.backends.campaign;

import dca.suite.common.text.DataTable.Flagged;
import dca.suite.common.text.Text;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a solve came to, from the worst to the best. */
enum Result {
  /** Its plan fails the checker, or a checked plan or proof contradicts its answer. */
  WRONG,
  /** It crashed, hung or passed a limit on size. */
  FAILED,
  /** It gave no proof within the time limit. */
  TIME_OUT,
  /** Its own bound met its checked plan in time. */
  SOLVED;

  static Result of(Solve solve, double limit) {
    if (solve.wrong()) {
      return WRONG;
    }
    if (solve.failed()) {
      return FAILED;
    }
    return solve.solved(limit) ? SOLVED : TIME_OUT;
  }

  /** A table's cell for a count of such results, which stands out unless it is 0. */
  Object counted(long count) {
    return count == 0 ? (Object) count : new Flagged(count, Long.toString(count), toString());
  }

  /**
   * A table's cell for one model's seeds: their mean time if all are solved, else what went wrong.
   */
  static Object cell(Tally seeds) {
    double meanSeconds = seeds.meanSeconds().estimate();
    TreeMap<Result, Long> faults =
        seeds.solves().stream()
            .map(solve -> of(solve, seeds.limit()))
            .filter(result -> result != SOLVED)
            .collect(Collectors.groupingBy(result -> result, TreeMap::new, Collectors.counting()));
    return faults.isEmpty()
        ? (Object) meanSeconds
        : new Flagged(
            meanSeconds,
            faults.entrySet().stream()
                .map(fault -> share(fault, seeds.size()))
                .collect(Collectors.joining(", ")),
            faults.firstKey().toString());
  }

  private static String share(Map.Entry<Result, Long> fault, int seeds) {
    return fault.getKey() + (fault.getValue() == seeds ? "" : " " + fault.getValue() + "/" + seeds);
  }

  @Override
  public String toString() {
    return Text.words(this).replace(' ', '-');
  }
}
