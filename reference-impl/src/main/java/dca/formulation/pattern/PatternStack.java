package dca.formulation.pattern;

import dca.network.Network;
import java.util.Arrays;

/**
 * One channel that is filled and emptied like a stack, with a bit set of the cells that are still
 * <i>open</i>, which means that they might join it. The searches among patterns spend their time
 * here.
 *
 * <p>It works on a list of cells, and names each cell by its place in that list. Each cell's budget
 * is cut into equal <i>levels</i>, and for each level there is a bit set of the cells that it can
 * still bear with that much slack. So a push closes most cells that no longer fit with one AND for
 * each holder. An open cell may still not fit, and {@link #push} has the last word.
 */
public final class PatternStack {
  /** With this many levels, few cells stay open that a holder cannot bear. */
  private static final int LEVELS = 64;

  /** Above this many cells the gains and the levels would pass 16 MB, and only conflicts count. */
  private static final int MAX_TABULATED = 1000;

  private final Network network;
  private final int[] cells;
  private final int words;
  private final int levels;

  /** By receiver, then transmitter. Empty if there are no tables. */
  private final double[] gains;

  private final double[] budgets;
  private final double[] levelsPerGain;

  /** By cell, then level, then word. A cell's row is made when it is first needed. */
  private final long[][] bearable;

  private final boolean pairwise;
  private final int[] holders;

  /** By the number of holders: the open cells, and each holder's slack. Made on first use. */
  private final long[][] open;

  private final double[][] slack;
  private int size;

  /** An empty channel, with all of these cells open. */
  public PatternStack(Network network, int[] cells) {
    this(network, cells, true);
  }

  /** Without the tables of gains and levels, the stack is quicker to make and slower to use. */
  public PatternStack(Network network, int[] cells, boolean withTables) {
    this.network = network;
    this.cells = cells;
    int count = cells.length;
    words = (count + Long.SIZE - 1) / Long.SIZE;
    boolean tabulated = withTables && count <= MAX_TABULATED;
    gains = new double[tabulated ? count * count : 0];
    for (int at = 0; tabulated && at < count; at++) {
      for (int from = 0; from < count; from++) {
        gains[at * count + from] = network.gain(cells[at], cells[from]);
      }
    }
    budgets = new double[count];
    Arrays.setAll(budgets, place -> network.budget(cells[place]));
    pairwise = tabulated && noSumPassesABudget();
    levels = tabulated && !pairwise ? LEVELS : 0;
    levelsPerGain = new double[count];
    Arrays.setAll(levelsPerGain, place -> levels / budgets[place]);
    bearable = new long[count][];
    holders = new int[count];
    open = new long[count + 2][];
    slack = new double[count + 2][];
    prepare(0);
    clear();
  }

  private boolean noSumPassesABudget() {
    for (int at = 0; at < cells.length; at++) {
      double sum = 0;
      for (int from = 0; from < cells.length; from++) {
        sum += compatible(at, from) ? gain(at, from) : 0;
      }
      if (sum > budgets[at]) {
        return false;
      }
    }
    return true;
  }

  private boolean compatible(int a, int b) {
    return a != b && gain(a, b) <= budgets[a] && gain(b, a) <= budgets[b];
  }

  private double gain(int at, int from) {
    return gains.length > 0
        ? gains[at * cells.length + from]
        : network.gain(cells[at], cells[from]);
  }

  /** Whether only conflicts matter among these cells, so that every open cell fits. */
  public boolean isPairwise() {
    return pairwise;
  }

  /** Where {@link #isPairwise}, the bit set of the cells that may share a channel with one. */
  public long[] partnersOf(int cell) {
    return bearableBy(cell);
  }

  private long[] bearableBy(int cell) {
    if (bearable[cell] == null) {
      long[] row = new long[(levels + 1) * words];
      for (int other = 0; other < cells.length; other++) {
        if (compatible(cell, other)) {
          int start = levels == 0 ? 0 : start(cell, gain(cell, other));
          row[start + other / Long.SIZE] |= 1L << other;
        }
      }
      for (int word = words; word < row.length; word++) {
        row[word] |= row[word - words];
      }
      bearable[cell] = row;
    }
    return bearable[cell];
  }

  /** Where a level starts in a cell's row. A larger amount never has a lower level. */
  private int start(int cell, double amount) {
    return Math.min(levels, (int) (amount * levelsPerGain[cell])) * words;
  }

  private void prepare(int depth) {
    if (open[depth] == null) {
      open[depth] = new long[words];
      slack[depth] = new double[depth];
    }
  }

  /** Empties the channel, and opens every cell. */
  public void clear() {
    size = 0;
    Arrays.fill(open[0], -1);
    if (words > 0) {
      open[0][words - 1] >>>= -cells.length & (Long.SIZE - 1);
    }
  }

  /** The number of holders. */
  public int size() {
    return size;
  }

  /** The holders, in the order in which they came. */
  public int[] holders() {
    return Arrays.copyOf(holders, size);
  }

  /** The sum of the holders' weights. */
  public long weigh(long[] weights) {
    long sum = 0;
    for (int k = 0; k < size; k++) {
      sum += weights[holders[k]];
    }
    return sum;
  }

  /** The bit set of the open cells. A change to it lasts until the newest holder is popped. */
  public long[] open() {
    return open[size];
  }

  /** Whether a cell is open. */
  public boolean isOpen(int cell) {
    return (open[size][cell >> 6] >>> cell & 1) != 0;
  }

  /** Whether no cell could join the holders, not even one that is closed. */
  public boolean isMaximal() {
    if (size == 0) {
      return cells.length == 0;
    }
    prepare(size + 1);
    for (int word = 0; word < words; word++) {
      long bits = -1;
      for (int k = size - 1; k >= 0 && bits != 0; k--) {
        bits &= bearableBy(holders[k])[start(holders[k], slack[size][k]) + word];
      }
      for (; bits != 0; bits &= bits - 1) {
        int cell = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        if (pairwise || fits(cell, slack[size], slack[size + 1])) {
          return false;
        }
      }
    }
    return true;
  }

  /** The lowest open cell, or -1. */
  public int firstOpen() {
    long[] bits = open[size];
    for (int word = 0; word < bits.length; word++) {
      if (bits[word] != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(bits[word]);
      }
    }
    return -1;
  }

  /** Empties the channel, and opens the cells from {@code first} on. */
  public void openFrom(int first) {
    clear();
    if (first > 0) {
      Arrays.fill(open[0], 0, first >> 6, 0);
      open[0][first >> 6] &= -1L << first;
    }
  }

  /**
   * Adds an open cell if Eq. 3 then holds, and says whether it did. Either way the cell is closed,
   * and stays so after its {@link #pop}.
   */
  public boolean push(int cell) {
    long[] before = open[size];
    before[cell >> 6] &= ~(1L << cell);
    if (!take(cell)) {
      return false;
    }
    // Without levels, the earlier holders have closed all that they ever will.
    narrow(before, levels == 0 ? size - 1 : 0);
    return true;
  }

  /**
   * Empties the channel, and then adds {@code first} and each cell of a pattern that still fits. It
   * is quicker than a push for each, but these holders cannot be popped.
   */
  public void refill(int first, int[] pattern) {
    clear();
    push(first);
    long[] candidates = open[size];
    for (int cell : pattern) {
      if ((candidates[cell >> 6] >>> cell & 1) != 0) {
        take(cell);
      }
    }
    narrow(candidates, 0);
  }

  private boolean take(int cell) {
    prepare(size + 1);
    if (!pairwise && !fits(cell, slack[size], slack[size + 1])) {
      return false;
    }
    holders[size++] = cell;
    return true;
  }

  /** Opens those of some cells that the holders from a place on can bear. */
  private void narrow(long[] candidates, int firstHolder) {
    long[] after = open[size];
    double[] left = slack[size];
    for (int k = size - 1; k >= firstHolder; k--) {
      long[] row = bearableBy(holders[k]);
      int start = start(holders[k], left[k]);
      long[] before = k == size - 1 ? candidates : after;
      long any = 0;
      for (int word = 0; word < words; word++) {
        after[word] = before[word] & row[start + word];
        any |= after[word];
      }
      if (any == 0) {
        return;
      }
    }
  }

  /** Works out each holder's slack with a newcomer, and says whether none is negative. */
  private boolean fits(int cell, double[] before, double[] after) {
    double own = budgets[cell];
    for (int k = 0; k < size; k++) {
      own -= gain(cell, holders[k]);
    }
    after[size] = own;
    boolean fits = own >= 0;
    for (int k = 0; k < size && fits; k++) {
      after[k] = before[k] - gain(holders[k], cell);
      fits = after[k] >= 0;
    }
    return fits;
  }

  /** Removes the newest holder. */
  public void pop() {
    size--;
  }
}
