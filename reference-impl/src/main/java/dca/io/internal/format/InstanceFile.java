package dca.io.internal.format;

import dca.demand.Instance;
import dca.network.Network;
import dca.network.Radio;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance, and how its file was understood.
 *
 * @param format what kind of file it was
 * @param instance the instance
 * @param radio the propagation model; null where the file gives the gains or the conflicts
 * @param survey where the sites stand; null unless they came from a site table
 * @param remarks what the user should know
 */
public record InstanceFile(
    Format format,
    Instance instance,
    @Nullable Radio radio,
    @Nullable Survey survey,
    Remarks remarks) {
  /** Enough for a median, and few enough that the largest network takes no noticeable time. */
  private static final int SAMPLED_CELLS = 101;

  /** The kinds of file that hold an instance. */
  public enum Format {
    GRID("demand grid"),
    SITES("site table"),
    MATRIX("gain matrix"),
    PAIRS("table of pairs"),
    GRAPH("DIMACS graph"),
    JSON("JSON instance");

    private final String words;

    Format(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /** Whether the file gave the gains themselves. */
  boolean measured() {
    return radio == null && format != Format.GRAPH;
  }

  /** The median number of cells that one cell conflicts with, over a fixed random sample. */
  public int typicalConflicts() {
    Network network = instance.network();
    int sampled = Math.min(network.size(), SAMPLED_CELLS);
    int[] cells = new Random(0).ints(0, network.size()).distinct().limit(sampled).toArray();
    return Arrays.stream(cells)
        .map(
            cell ->
                (int)
                    IntStream.range(0, network.size())
                        .filter(other -> network.conflict(cell, other))
                        .count())
        .sorted()
        .toArray()[sampled / 2];
  }
}
