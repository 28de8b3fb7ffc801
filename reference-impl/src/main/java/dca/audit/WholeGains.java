package dca.audit;

import dca.mip.Model;
import dca.network.Network;
import dca.plan.CertificateChecker;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The gains between some cells, each rounded down in exact arithmetic to whole parts of its
 * receiver's budget. Cells that can share a channel still can.
 */
final class WholeGains {
  /**
   * The parts of a budget. A solver lets a variable be 10⁻⁵ off, and a row's big-M multiplies that,
   * so with many more parts it would accept a set that passes a budget by one.
   */
  static final int PARTS = 1000;

  /**
   * By receiver and transmitter. A gain that alone passes the budget is one more than its parts.
   */
  private final long[][] gains;

  /** For each cell, those that it can never share a channel with. */
  private final BitSet[] conflicts;

  WholeGains(Network network, int[] cells) {
    gains = new long[cells.length][cells.length];
    conflicts = new BitSet[cells.length];
    Arrays.setAll(conflicts, unused -> new BitSet());
    for (int at = 0; at < cells.length; at++) {
      double limit = CertificateChecker.limit(network, cells[at]);
      for (int from = 0; from < cells.length; from++) {
        double gain = at == from ? 0 : network.gain(cells[at], cells[from]);
        gains[at][from] = gain > limit ? PARTS + 1 : roundedDown(gain, limit);
        if (gain > limit) {
          conflicts[at].set(from);
          conflicts[from].set(at);
        }
      }
    }
  }

  private static long roundedDown(double gain, double limit) {
    BigDecimal scaled = new BigDecimal(gain).multiply(BigDecimal.valueOf(PARTS));
    return scaled.divide(new BigDecimal(limit), 0, RoundingMode.FLOOR).longValueExact();
  }

  /**
   * The rounded gains as a network. Its budgets are lowered by as much as the checker widens them.
   */
  Network network() {
    double[][] matrix = new double[gains.length][];
    for (int at = 0; at < gains.length; at++) {
      matrix[at] = Arrays.stream(gains[at]).asDoubleStream().toArray();
      matrix[at][at] = (PARTS + 0.5) / (1 + Network.TOLERANCE);
    }
    return Network.ofGains(matrix, 1);
  }

  /** Adds Eq. 3 for one channel to a model whose variables are these cells. */
  void addRows(Model model) {
    BitSet[] uncovered = Arrays.stream(conflicts).map(BitSet::clone).toArray(BitSet[]::new);
    for (int cell = 0; cell < gains.length; cell++) {
      // Some solvers refuse a model with no row, so a cell in no conflict gets one too.
      if (conflicts[cell].isEmpty()) {
        model.sum().plus(1, cell).atMost(1);
      }
      while (!uncovered[cell].isEmpty()) {
        BitSet clique = cliqueAround(cell, uncovered[cell].nextSetBit(0));
        Model.Sum holders = model.sum();
        clique.stream().forEach(member -> holders.plus(1, member));
        clique.stream().forEach(member -> uncovered[member].andNot(clique));
        holders.atMost(1);
      }
    }
    IntStream.range(0, gains.length).forEach(cell -> addBudget(model, cell));
  }

  /** Two cells in conflict, with further cells for as long as all conflict with each other. */
  private BitSet cliqueAround(int first, int second) {
    BitSet clique = new BitSet();
    clique.set(first);
    BitSet open = (BitSet) conflicts[first].clone();
    for (int next = second; next >= 0; next = open.nextSetBit(0)) {
      clique.set(next);
      open.and(conflicts[next]);
    }
    return clique;
  }

  /**
   * The row Σ gain × x + M × own x ≤ budget + M, over the cells not in conflict with this one. M is
   * what all of them together pass the budget by, so the row binds only if the cell is chosen.
   */
  private void addBudget(Model model, int cell) {
    Model.Sum received = model.sum();
    long excess = -PARTS;
    for (int other = 0; other < gains.length; other++) {
      long gain = conflicts[cell].get(other) ? 0 : gains[cell][other];
      received.plus((double) gain, other);
      excess += gain;
    }
    if (excess > 0) {
      received.plus((double) excess, cell).atMost((double) (PARTS + excess));
    }
  }
}
