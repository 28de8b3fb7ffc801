package dca.pattern;

import dca.network.Network;
import dca.pattern.internal.Holders;
import java.util.Arrays;
import org.apiguardian.api.API;

/** The cells on one channel, with the interference each receives. Mutable. */
@API(status = API.Status.INTERNAL)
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
}
