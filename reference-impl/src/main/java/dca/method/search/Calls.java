package dca.method.search;

import dca.demand.Demand;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * A series of demand, cut into calls that each keep one channel from their first step to their
 * last.
 *
 * <p>A <i>peak</i> is a step after which a call ends, where another has begun since the last peak.
 * The calls of any step are all in progress at some peak, so Eq. 3 need only be tested there.
 * Growing demand has one peak.
 *
 * @param all the calls, by first step
 * @param peaks how many peaks there are
 */
record Calls(List<Call> all, int peaks) {
  /**
   * One call.
   *
   * @param cell its cell
   * @param first its first step
   * @param last its last step
   * @param firstPeak the first peak at which it is in progress
   * @param lastPeak the last such peak
   */
  record Call(int cell, int first, int last, int firstPeak, int lastPeak) {
    boolean inProgressAt(int step) {
      return first <= step && step <= last;
    }
  }

  /**
   * Cuts a series into calls.
   *
   * @param ending where a cell's demand falls, maps its number of calls to the index of the one
   *     that ends; 0 is the oldest
   */
  static Calls of(List<Demand> series, IntUnaryOperator ending) {
    int cells = series.get(0).size();
    List<List<Call>> running = Stream.<List<Call>>generate(ArrayList::new).limit(cells).toList();
    List<Call> all = new ArrayList<>();
    int peaks = 0;
    boolean begun = false;
    for (int step = 0; step <= series.size(); step++) {
      Demand demand = step < series.size() ? series.get(step) : Demand.uniform(cells, 0);
      for (int cell = 0; cell < cells; cell++) {
        List<Call> calls = running.get(cell);
        while (calls.size() > demand.at(cell)) {
          peaks += begun ? 1 : 0;
          begun = false;
          Call call = calls.remove(ending.applyAsInt(calls.size()));
          all.add(new Call(cell, call.first(), step - 1, call.firstPeak(), peaks - 1));
        }
      }
      for (int cell = 0; cell < cells; cell++) {
        while (running.get(cell).size() < demand.at(cell)) {
          running.get(cell).add(new Call(cell, step, step, peaks, peaks));
          begun = true;
        }
      }
    }
    all.sort(Comparator.comparingInt(Call::first));
    return new Calls(all, peaks);
  }
}
