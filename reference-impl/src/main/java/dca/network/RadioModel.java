package dca.network;

/**
 * How signals travel between cells, and how much interference each cell tolerates. Give one to
 * {@link Network#of}: the methods, bounds and checkers need to know nothing else.
 *
 * <p>A model must be immutable. It makes no promise about distance, so every interferer is summed
 * one by one. If its gains follow Eq. 2, extend {@link PowerLawModel}, which is much faster on a
 * large network.
 */
public interface RadioModel {
  /** The number of cells. */
  int size();

  /**
   * S(at, from): the signal at one cell from another's transmitter, or a cell's own signal if the
   * two are the same. It is never negative. An infinite gain keeps two cells off one channel.
   */
  double gain(int at, int from);

  /**
   * The total interference that a cell tolerates under a threshold B. It must be positive and
   * finite, and must not rise when B does. By default it is S(i,i) / B (Eq. 3).
   */
  default double budget(int cell, double threshold) {
    return gain(cell, cell) / threshold;
  }
}
