package dca.formulation.pattern;

import dca.network.Network;
import dca.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The cells on one channel, with the interference each receives. Mutable. */
public final class Channel implements Holders {
  private final Network network;
  private int[] holders = new int[8];
  private double[] slack = new double[8];
  private int size;

  /** A channel held by the given cells, which must be able to share it. */
  public Channel(Network network, int... cells) {
    this.network = network;
    for (int cell : cells) {
      add(cell);
    }
  }

  /**
   * A valid plan near a wish that may break Eq. 3. Call k, of the cell {@code cells[k]}, gets the
   * channel of index {@code wished[k]} if that admits it. The other calls then take the lowest
   * channel that admits them, or a new one.
   */
  public static Plan mended(Network network, int[] cells, int[] wished) {
    List<Channel> channels = new ArrayList<>();
    IntStream.rangeClosed(0, Arrays.stream(wished).max().orElse(-1))
        .forEach(index -> channels.add(new Channel(network)));
    IntStream.Builder refused = IntStream.builder();
    for (int call = 0; call < cells.length; call++) {
      if (channels.get(wished[call]).admits(cells[call])) {
        channels.get(wished[call]).add(cells[call]);
      } else {
        refused.add(cells[call]);
      }
    }
    for (int cell : refused.build().toArray()) {
      channels.stream()
          .filter(channel -> channel.admits(cell))
          .findFirst()
          .ifPresentOrElse(
              channel -> channel.add(cell), () -> channels.add(new Channel(network, cell)));
    }
    return Plan.ofPatterns(network.size(), channels.stream().map(Channel::pattern).toList());
  }

  @Override
  public int size() {
    return size;
  }

  /** The holder at a place. Removing a holder moves the last one into its place. */
  @Override
  public int holder(int place) {
    return holders[place];
  }

  /** The place of a cell, or -1 if it is no holder. */
  public int placeOf(int cell) {
    int place = size - 1;
    while (place >= 0 && holders[place] != cell) {
      place--;
    }
    return place;
  }

  @Override
  public double slack(int place) {
    return slack[place];
  }

  /** Whether a cell is not yet a holder, and Eq. 3 would hold everywhere with it. */
  public boolean admits(int cell) {
    double received = 0;
    for (int place = size - 1; place >= 0; place--) {
      if (holders[place] == cell || network.gain(holders[place], cell) > slack[place]) {
        return false;
      }
      received += network.gain(cell, holders[place]);
    }
    return received <= network.budget(cell);
  }

  /** Adds a cell that the channel admits. */
  public void add(int cell) {
    if (size == holders.length) {
      holders = Arrays.copyOf(holders, 2 * size);
      slack = Arrays.copyOf(slack, 2 * size);
    }
    double left = network.budget(cell);
    for (int place = 0; place < size; place++) {
      slack[place] -= network.gain(holders[place], cell);
      left -= network.gain(cell, holders[place]);
    }
    holders[size] = cell;
    slack[size++] = left;
  }

  /** Adds each of the cells in turn, if the channel then admits it. */
  public Channel fillFrom(int[] cells) {
    for (int cell : cells) {
      if (admits(cell)) {
        add(cell);
      }
    }
    return this;
  }

  /** Removes the holder at a place. */
  public void remove(int place) {
    int cell = holders[place];
    holders[place] = holders[--size];
    slack[place] = slack[size];
    for (int other = 0; other < size; other++) {
      slack[other] += network.gain(holders[other], cell);
    }
  }

  /** The holders in rising order. */
  public int[] pattern() {
    int[] cells = Arrays.copyOf(holders, size);
    Arrays.sort(cells);
    return cells;
  }

  @Override
  public double gainFrom(int place, int newcomer) {
    return network.gain(newcomer, holder(place));
  }

  @Override
  public double gainAt(int place, int newcomer) {
    return network.gain(holder(place), newcomer);
  }
}
