package dca.io;

import dca.io.internal.text.Numbers;
import dca.io.internal.text.Table.Row;
import dca.io.internal.text.Words;
import dca.io.internal.text.Workbook;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Refuses a table that mixes bands. Cells of different bands do not compete for channels. */
final class Bands {
  private static final Pattern OTHER_WORDS =
      Pattern.compile("\\bband[ae]?s?\\b|fre[qc]u?e?n?|[eu]arfcn|\\b[mg]hz\\b|частот|频率");
  private static final Pattern FREQUENCY = Pattern.compile("^(?!.*band).*(fre[qc]|hz|частот|频率)");
  private static final Pattern WIDTH = Pattern.compile("width|\\bbw\\b|\\bspacing\\b");

  /** The widest bands in use span 4%, and 1800 and 1900 MHz are 5.6% apart. */
  private static final double BAND_RATIO = 1.05;

  /** Values that name a band whatever their heading, such as L800, GSM 900 and 3500MHz. */
  private static final Pattern NAME =
      Pattern.compile("(?i)\\p{Alpha}{0,4}[- ]?([789]00|850|1[89]00|2[136]00|3500)( ?MHz)?");

  private static final Pattern TECHNOLOGY =
      Pattern.compile("(?i).*(gsm|umts|lte|cdma|[2-6]g|wi-?fi|802|tetra|dmr|\\bnr\\b|\\d{3}).*");

  private Bands() {}

  /** Looks at the best column that names the band, and at every column of frequencies. */
  static void check(Columns columns, List<Row> rows, Reading reading) {
    List<Integer> candidates = new ArrayList<>(columns.of(Role.BAND));
    for (int column : columns.isNamed(Role.BAND) ? List.<Integer>of() : columns.unused()) {
      Heading heading = columns.heading(column);
      boolean named =
          (heading.name().matches("carrier|system|layer|spectrum")
                  || !Numbers.looksNumeric(rows.get(0).at(column)))
              && rows.stream().allMatch(row -> NAME.matcher(row.at(column)).matches());
      if ((named || heading.mentions(OTHER_WORDS))
          && !heading.mentions(WIDTH)
          && !heading.mentions(UnusedColumns.OTHERWISE)) {
        candidates.add(column);
      }
    }
    candidates.removeIf(column -> rows.stream().allMatch(row -> row.at(column).isEmpty()));
    // "Tech" may name a person too.
    candidates.removeIf(
        column ->
            columns.heading(column).name().equals("tech")
                && !columns.isNamed(Role.BAND)
                && rows.stream().noneMatch(row -> TECHNOLOGY.matcher(row.at(column)).matches()));
    columns.set(Role.BAND, candidates.stream().limit(1).toList());
    boolean settled = false;
    for (int column : candidates) {
      boolean frequency = columns.heading(column).mentions(FREQUENCY);
      if ((frequency || !settled) && !(frequency && isOneBand(rows, column))) {
        settled = true;
        Map<String, Integer> bands = count(columns, rows, column);
        if (bands.size() > 1 || reading.bands.isEmpty()) {
          columns.set(Role.BAND, List.of(column));
          reading.bands.clear();
          reading.bands.putAll(bands);
        }
        if (bands.size() > 1) {
          List<String> names = List.copyOf(bands.keySet());
          double[] values = names.stream().mapToDouble(Numbers::roughly).sorted().toArray();
          boolean channels =
              frequency
                  && IntStream.range(1, values.length)
                      .anyMatch(k -> values[k] < BAND_RATIO * values[k - 1]);
          reading.doubt(
              "the column %s mixes %s bands, %s"
                  .formatted(
                      columns.quoted(column),
                      channels ? "several" : names.size(),
                      Words.quote(names)),
              channels
                  ? "add a column 'band', and plan one at a time with --where band=NAME"
                  : "plan one at a time, as "
                      + RowFilter.flag(columns.header.at(column), names.get(0))
                      + " does");
          return;
        }
      }
    }
  }

  private static boolean isOneBand(List<Row> rows, int column) {
    DoubleSummaryStatistics values =
        rows.stream()
            .map(row -> row.at(column))
            .filter(field -> !field.isEmpty())
            .mapToDouble(Numbers::roughly)
            .summaryStatistics();
    return values.getMax() < BAND_RATIO * values.getMin();
  }

  /** The cells of each band, under its first spelling. */
  private static Map<String, Integer> count(Columns columns, List<Row> rows, int column) {
    Map<String, String> spellings = new HashMap<>();
    Map<String, Integer> bands = new LinkedHashMap<>();
    for (Row row : rows) {
      String band = Workbook.calculated(row.at(column), columns.errorAt(row, column));
      if (!band.isEmpty()) {
        bands.merge(spellings.computeIfAbsent(RowFilter.key(band), key -> band), 1, Integer::sum);
      }
    }
    return bands;
  }
}
