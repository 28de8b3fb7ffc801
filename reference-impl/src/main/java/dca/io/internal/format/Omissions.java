package dca.io.internal.format;

import dca.io.internal.text.Numbers;
import dca.io.internal.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hipparchus.stat.StatUtils;

/** Finds what a table says and its radio model leaves out, so that an answer can say so. */
final class Omissions {
  /** A ratio that rounds to ten. Sites strewn evenly at random stay under about five. */
  private static final double TENFOLD = 9.5;

  /** The closest tenth of the masts is passed over, since a few odd pairs do no harm. */
  private static final double LOW_PERCENTILE = 10;

  /** Frequencies closer than this ratio are channels of one band. */
  private static final double BAND_RATIO = 1.2;

  private Omissions() {}

  static void ofAnyModel(CellRows cells, Remarks remarks) {
    bandColumn(cells).ifPresent(column -> bands(cells, column, remarks));
    if (!cells.unused(name -> ColumnNames.plain(name).matches(".*tilt(deg)?")).isEmpty()) {
      remarks.leaveOut(
          "Tilts are ignored: every model here is flat.",
          "the antennas' tilts, which no option reads");
    }
  }

  private static Optional<Integer> bandColumn(CellRows cells) {
    Columns columns = cells.columns();
    return columns.has(ColumnRole.BAND)
        ? Optional.of(columns.first(ColumnRole.BAND))
        : columns.suiting(ColumnRole.BAND).stream()
            .filter(column -> !isOneBandsChannels(cells, column))
            .findFirst();
  }

  private static boolean isOneBandsChannels(CellRows cells, int column) {
    DoubleSummaryStatistics values =
        cells.rows().stream()
            .mapToDouble(row -> Numbers.roughly(row.at(column)))
            .summaryStatistics();
    return ColumnNames.plain(cells.columns().header().at(column)).matches("(?!.*band).*freq.*")
        && values.getMax() < BAND_RATIO * values.getMin();
  }

  private static void bands(CellRows cells, int column, Remarks remarks) {
    Map<String, Integer> bands = new LinkedHashMap<>();
    cells.rows().stream()
        .map(row -> row.at(column))
        .filter(band -> !band.isEmpty())
        .collect(Collectors.groupingBy(RowFilter::key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(same -> bands.put(same.get(0), same.size()));
    remarks.bands(bands);
    if (bands.size() > 1) {
      List<String> names = List.copyOf(bands.keySet());
      String heading = cells.columns().header().at(column);
      String remedy = RowFilter.flag(heading, names.get(0)) + " plans one of them";
      remarks.leaveOut(
          "The column %s has %s, which are all planned as one band; %s."
              .formatted(Words.quote(heading), Words.quote(names), remedy),
          "that " + bands.size() + " bands are mixed; " + remedy);
    }
  }

  /** {@code sectors} has the columns that the cellular model would read. */
  static void ofThePapersModel(CellRows cells, Columns sectors, Survey survey, Remarks remarks) {
    if (isFilled(cells, sectors.of(ColumnRole.AZIMUTH))) {
      remarks.leaveOut(
          "Azimuths are ignored: every antenna is taken to send alike in all directions."
              + " --model cellular reads them.",
          "azimuths; --model cellular reads them");
    }
    if (isFilled(cells, sectors.of(ColumnRole.RADIUS))) {
      remarks.leaveOut(
          "Radii are ignored: all cells have one size. --model cellular reads them.",
          "each cell's radius; --model cellular reads it");
    }
    Positions positions = survey.positions();
    double[] room =
        Spacings.meanToNearest(
            survey.masts().centres(positions.places()), SectorReader.NEAREST_MASTS);
    double low = StatUtils.percentile(room, LOW_PERCENTILE);
    double high = StatUtils.max(room);
    if (high >= TENFOLD * low) {
      String remedy = "--model cellular gives each cell its own size";
      remarks.leaveOut(
          "Masts stand from about %s to %s apart, yet all cells have one size; %s."
              .formatted(positions.length(rough(low)), positions.length(rough(high)), remedy),
          "that spacings vary tenfold or more; " + remedy);
    }
  }

  private static double rough(double length) {
    return new BigDecimal(length).round(new MathContext(2)).doubleValue();
  }

  static void ofLinks(CellRows links, Remarks remarks) {
    if (isFilled(
        links, links.unused(name -> ColumnNames.plain(name).matches(".*(azimuth|beamwidth).*")))) {
      remarks.leaveOut(
          "Azimuths are ignored: a link's antennas are taken to work alike in all directions.",
          "the antennas' azimuths and beamwidths, which no option reads for links");
    }
  }

  private static boolean isFilled(CellRows cells, List<Integer> columns) {
    return cells.rows().stream()
        .anyMatch(row -> columns.stream().anyMatch(column -> !row.at(column).isEmpty()));
  }
}
