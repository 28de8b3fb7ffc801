package dca.io.internal.format;

import dca.demand.Demand;
import dca.io.internal.text.Numbers;
import dca.io.internal.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hipparchus.stat.StatUtils;

/** Points at the columns of a table of sites or links that may have been given the wrong role. */
final class ColumnAdvice {
  /** Words for a count of carriers, and for demand in other languages. */
  private static final String LIKE_DEMAND =
      ".*(trx|transceivers?|carriers|frequencies|demand|besoin|bedarf|nachfrage|domanda|kan(a|\u00e4|ae)le"
          + "|canales|canaux|canais|channels|\u0441\u043f\u0440\u043e\u0441|\u043a\u0430\u043d\u0430\u043b"
          + "|\u8f7d\u9891|\u4fe1\u9053\u6570|\u9700\u6c42).*";

  /** Words for small whole numbers that are known to be something else. */
  private static final String NO_DEMAND =
      ".*(id|no|nr|number|code|tilt|height|band|sector|zone|district|azimuth?|power|floor)"
          + "|pci|mcc|mnc|net|unit|area|channel|samples|changeable";

  /** Hardly any cell has more carriers than this, and most channel numbers are higher. */
  private static final int MOST_CARRIERS = 64;

  private final CellRows cells;
  private final Columns columns;
  private final Remarks remarks;

  private ColumnAdvice(CellRows cells, Columns columns, Remarks remarks) {
    this.cells = cells;
    this.columns = columns;
    this.remarks = remarks;
  }

  /** {@code columns} has the roles as they stand once the positions are read. */
  static void give(
      CellRows cells, Columns columns, List<Demand> steps, Choices choices, Remarks remarks) {
    ColumnAdvice advice = new ColumnAdvice(cells, columns, remarks);
    if (!columns.has(ColumnRole.DEMAND)) {
      advice.onUnreadDemand();
    } else if (!choices.names(ColumnRole.DEMAND) && steps.size() == 1) {
      advice.onChannelNumbers(steps.get(0).toArray());
    }
    if (!choices.names(ColumnRole.ID)) {
      advice.onIds();
    }
    advice.onUnreadPower();
  }

  private List<Integer> unused(String pattern) {
    return columns.unused().stream()
        .filter(column -> ColumnNames.plain(heading(column)).matches(pattern))
        .toList();
  }

  private String heading(int column) {
    return columns.header().at(column);
  }

  private String flag(ColumnRole role, int column) {
    return "--column " + Words.argument(role + "=" + heading(column));
  }

  private void onUnreadDemand() {
    List<Integer> named = unused(LIKE_DEMAND);
    List<Integer> likely =
        named.isEmpty()
            ? unused("(?!(" + NO_DEMAND + ")$).+").stream().filter(this::holdsCounts).toList()
            : named;
    if (!likely.isEmpty()) {
      remarks.note(
          "The demand may be in %s; if so, pass %s."
              .formatted(
                  likely.stream()
                      .limit(3)
                      .map(column -> Words.quote(heading(column)))
                      .collect(Collectors.joining(" or ")),
                  flag(ColumnRole.DEMAND, likely.get(0))));
    }
  }

  /** Whether a column has small whole numbers that vary, and do not number the rows. */
  private boolean holdsCounts(int column) {
    List<String> fields = cells.rows().stream().map(row -> row.at(column)).toList();
    return fields.stream()
            .mapToDouble(Numbers::roughly)
            .allMatch(value -> value >= 0 && value <= MOST_CARRIERS && value == Math.rint(value))
        && fields.stream().distinct().count() > 1
        && !Matrix.counts(fields);
  }

  /** A column headed "channels" may give the channel that each cell is on, and not how many. */
  private void onChannelNumbers(int[] values) {
    int column = columns.first(ColumnRole.DEMAND);
    if (!ColumnNames.plain(heading(column)).equals("channels")) {
      return;
    }
    Set<Integer> used = Arrays.stream(values).boxed().collect(Collectors.toSet());
    // Most access points are on a channel that overlaps no other: 1, 6, 11, or one at 5 GHz.
    long usual =
        Arrays.stream(values)
            .filter(value -> isAt5Gigahertz(value) || (value <= 11 && value % 5 == 1))
            .count();
    boolean wifi =
        used.stream().allMatch(value -> value <= 14 || isAt5Gigahertz(value))
            && 2 * usual > values.length
            && (used.containsAll(Set.of(6, 11))
                || used.stream().anyMatch(ColumnAdvice::isAt5Gigahertz));
    double median = StatUtils.percentile(Arrays.stream(values).asDoubleStream().toArray(), 50);
    if (wifi || used.equals(Set.of(1, 5, 9, 13)) || median > MOST_CARRIERS) {
      remarks.doubt(
          "the column %s looks like the channel that each cell is on, and not how many it needs"
              .formatted(Words.quote(heading(column))),
          "rename it to channel, which is not read; if it is the demand, pass "
              + flag(ColumnRole.DEMAND, column));
    }
  }

  /** Wi-Fi's channels there go up in fours, from 36 and from 149. */
  private static boolean isAt5Gigahertz(int number) {
    return number >= 36 && number <= 177 && number % 4 == (number < 149 ? 0 : 1);
  }

  private void onIds() {
    if (columns.has(ColumnRole.ID) && !cells.tellsApart(columns.first(ColumnRole.ID))) {
      unused(".*id|.*(code|key|no|nr|number)").stream()
          .filter(cells::tellsApart)
          .findFirst()
          .ifPresent(
              column ->
                  remarks.note(
                      "The ids in %s have blanks or repeats, for which numbers are made up; %s has"
                              .formatted(
                                  Words.quote(columns.heading(ColumnRole.ID)),
                                  flag(ColumnRole.ID, column))
                          + " none."));
    }
  }

  private void onUnreadPower() {
    List<Integer> powers = unused(".*(power|pwr|eirp).*|(erp|ptx|tx)(dbm|dbw|w)?");
    if (!powers.isEmpty() && !columns.has(ColumnRole.POWER) && !columns.has(ColumnRole.POWER_DB)) {
      remarks.warn(
          "All sites get the same power, since "
              + Words.quote(powers.stream().map(this::heading).toList())
              + " is not understood. Pass --column power=NAME if it is linear, or --column"
              + " power-db=NAME.");
    }
  }
}
