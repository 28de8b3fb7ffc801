package dca.suite.regressions.results;

import dca.io.Json;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import java.util.List;

/**
 * Why one metric of one benchmark got worse, as far as its profiles show.
 *
 * @param causes the methods whose cost grew by more than the noise, the largest growth first
 * @param unit the unit of their costs
 * @param remark what the causes rest on, or why there are none
 */
public record Explanation(List<Cause> causes, String unit, String remark) {
  /**
   * A method whose cost for one operation of the benchmark grew.
   *
   * @param method its class and name
   * @param before its old cost, with that of the JDK's methods that it calls
   * @param after its new cost
   * @param through what it calls, allocates or does that grew most; empty for its own code
   */
  public record Cause(String method, double before, double after, String through) {
    /** The new cost less the old. */
    public double growth() {
      return after - before;
    }
  }

  /** The causes, for people. */
  public DataTable table() {
    DataTable table = new DataTable("causes", "method", "old", "new", "growth", "mostly in");
    for (Cause cause : causes) {
      table.add(
          cause.method,
          show(cause.before),
          show(cause.after),
          "+" + show(cause.growth()),
          cause.through);
    }
    return table.withoutEmptyColumns();
  }

  /** A cost with its unit. */
  public String show(double cost) {
    return unit.equals("%") ? Text.format("%.1f%%", cost) : Text.significant(cost, 3) + " " + unit;
  }

  List<Json> json() {
    return causes.stream()
        .map(
            cause ->
                new Json()
                    .put("method", cause.method)
                    .put("old", cause.before)
                    .put("new", cause.after)
                    .put("growth", cause.growth())
                    .put("unit", unit)
                    .put("through", cause.through))
        .toList();
  }
}
