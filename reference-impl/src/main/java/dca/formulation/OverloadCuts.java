package dca.formulation;

import dca.mip.Model;
import dca.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Adds rows to a model of {@link RoundedGains} that forbid sets of cells found to break Eq. 3.
 *
 * <p>A row says that the cells of a set do not all hold one channel: a cover cut. It has whole
 * coefficients and removes no valid plan, so the model stays a relaxation.
 */
final class OverloadCuts {
  private final Network network;
  private final Network rounded;
  private final Model model;
  private final int[][] holds;
  private final Set<Set<Integer>> forbidden = new HashSet<>();

  /** Cuts for a model in which {@code holds[channel][cell]} is the variable A_t(cell, channel). */
  OverloadCuts(Network network, Network rounded, Model model, int[][] holds) {
    this.network = network;
    this.rounded = rounded;
    this.model = model;
    this.holds = holds;
  }

  /** Forbids every overload in these sets of holders, and says whether that added a row. */
  boolean addFor(List<int[]> patterns) {
    int before = forbidden.size();
    for (int[] holders : patterns) {
      for (int victim : holders) {
        addFor(victim, holders);
      }
    }
    return forbidden.size() > before;
  }

  /** The fewer cells a cut has, the more it forbids; so it takes the strongest interferers. */
  private void addFor(int victim, int[] holders) {
    List<Integer> strongestFirst =
        Arrays.stream(holders)
            .filter(holder -> holder != victim)
            .boxed()
            .sorted(Comparator.comparingDouble(holder -> -network.gain(victim, holder)))
            .toList();
    List<Integer> borne = new ArrayList<>();
    for (int holder : strongestFirst) {
      if (overloads(network, victim, borne, holder)) {
        forbid(victim, borne, holder);
        // Each other last interferer whose overload the rounding hides would cost a solve.
        IntStream.range(0, network.size())
            .filter(other -> other != victim && !borne.contains(other))
            .filter(other -> overloads(network, victim, borne, other))
            .filter(other -> !overloads(rounded, victim, borne, other))
            .forEach(other -> forbid(victim, borne, other));
        return;
      }
      borne.add(holder);
    }
  }

  private static boolean overloads(Network gains, int victim, List<Integer> borne, int last) {
    double received = borne.stream().mapToDouble(other -> gains.gain(victim, other)).sum();
    return received + gains.gain(victim, last) > gains.budget(victim);
  }

  private void forbid(int victim, List<Integer> borne, int last) {
    Set<Integer> cells = new HashSet<>(borne);
    cells.add(victim);
    cells.add(last);
    if (forbidden.add(cells)) {
      for (int[] channel : holds) {
        Model.Sum row = model.sum();
        cells.forEach(cell -> row.plus(1, channel[cell]));
        row.atMost(cells.size() - 1);
      }
    }
  }
}
