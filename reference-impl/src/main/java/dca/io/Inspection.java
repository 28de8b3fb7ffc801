package dca.io;

import dca.demand.Instance;
import dca.io.internal.text.Words;
import dca.network.Network;
import dca.network.Point;
import dca.network.Radio;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * An instance, and how its file was understood: what {@code dca inspect} prints. {@link
 * InstanceReader#inspect} makes one.
 *
 * @param instance the instance
 * @param format the kind of file
 * @param source how the file was saved, such as "text parted by commas, in gzip"
 * @param radio the propagation model; empty if the file gives the gains or the conflicts itself
 * @param sites where the cells stand; empty unless the file is a table of sites or of links
 * @param columns the columns that were used
 * @param ignoredColumns the headings of the other columns
 * @param skippedRows the rows left out, in the file's order. Empty rows are not listed.
 * @param notes a sentence for each default that the reader applied
 * @param warnings a sentence for each refusal that {@link ReadOptions#asIs} has waived
 * @param coverage each cell's size and antenna; empty but under the cellular model
 * @param links each link's far end; empty unless the file is a table of links
 * @param bands how many cells each band has, in the file's order; empty if no column names bands
 */
public record Inspection(
    Instance instance,
    Format format,
    String source,
    Optional<Radio> radio,
    Optional<Sites> sites,
    List<Column> columns,
    List<String> ignoredColumns,
    List<SkippedRow> skippedRows,
    List<String> notes,
    List<String> warnings,
    List<Coverage> coverage,
    List<Link> links,
    Map<String, Integer> bands) {
  /** Enough for a median, and few enough that the largest network takes no noticeable time. */
  private static final int SAMPLED_CELLS = 101;

  /** The kinds of file that hold an instance. docs/formats.md describes each. */
  public enum Format {
    GRID("demand grid"),
    SITES("site table"),
    MATRIX("gain matrix"),
    PAIRS("table of pairs"),
    GRAPH("DIMACS graph"),
    JSON("JSON instance"),
    LINKS("table of links");

    private final String words;

    Format(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /**
   * The geography of a site table. Lengths are in {@code unit}. In a table of links, the masts are
   * the different ends, the spacing is the median length, and the degrees are the transmitters'.
   *
   * @param masts the number of masts; cells a few metres apart count as one mast's sectors
   * @param spacing the cell spacing, which is the network's unit of distance
   * @param extent the map's width as x, and its height as y
   * @param unit such as m, km or ft; empty if the file does not say
   * @param metresPerUnit the length of that unit in metres, if the unit is known
   * @param degrees each cell's longitude as x and latitude as y; empty on a flat map
   * @param alike whether all cells have one power and the radio's path-loss exponent, as {@link
   *     Radio#reuseDistance} assumes
   */
  public record Sites(
      int masts,
      double spacing,
      Point extent,
      String unit,
      Optional<Double> metresPerUnit,
      List<Point> degrees,
      boolean alike) {}

  /**
   * A cell of the cellular model.
   *
   * @param radius how far it reaches straight ahead, in the unit of {@link Sites}
   * @param azimuth where its antenna points, in degrees clockwise from north; empty if all round
   * @param beamwidth its antenna's width in degrees; 360 if it has no azimuth
   */
  public record Coverage(double radius, Optional<Double> azimuth, double beamwidth) {}

  /**
   * The far end of a link. The instance's map has the near end.
   *
   * @param receiver its place on that map
   * @param degrees its longitude as x and latitude as y; empty on a flat map
   * @param length the link's length, in the unit of {@link Sites}
   */
  public record Link(Point receiver, Optional<Point> degrees, double length) {}

  /**
   * A column that was used.
   *
   * @param role what it holds, as {@link ReadOptions#column(String, String)} names roles
   * @param name its heading
   * @param unit the unit that it was read in; empty if it has none, or none is known
   */
  public record Column(String role, String name, String unit) {}

  /** A row that was left out: its place, such as "line 3", and the reason, such as "a title". */
  public record SkippedRow(String place, String reason) {}

  /** The first dozen ignored headings for a message: each quoted, and cut short if it is long. */
  public String ignoredInBrief() {
    return Words.quote(ignoredColumns);
  }

  /**
   * With how many cells a typical cell can never share a channel: the median over a fixed random
   * sample of at most 101 cells.
   */
  public int typicalConflicts() {
    Network network = instance.network();
    int sampled = Math.min(network.size(), SAMPLED_CELLS);
    int[] cells = new Random(0).ints(0, network.size()).distinct().limit(sampled).toArray();
    return Arrays.stream(cells).map(this::conflicts).sorted().toArray()[sampled / 2];
  }

  private int conflicts(int cell) {
    Network network = instance.network();
    if (network.placement().isPresent() && sites.isPresent()) {
      return network.geometry().neighbourhood(cell).length - 1;
    }
    return (int)
        IntStream.range(0, network.size()).filter(other -> network.conflict(cell, other)).count();
  }
}
