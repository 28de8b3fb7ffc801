package dca.formulation;

import dca.network.Network;
import java.util.ArrayList;
import java.util.List;

/** Greedy groups of pairwise conflicting cells. */
final class Cliques {
  private Cliques() {}

  /** Maximal cliques that between them hold every cell and every conflicting pair. */
  static List<List<Integer>> coveringConflicts(Network network) {
    int size = network.size();
    boolean[][] covered = new boolean[size][size];
    List<List<Integer>> cliques = new ArrayList<>();
    for (int a = 0; a < size; a++) {
      int[] neighbours = network.nearest(a, size);
      // Weakest conflicts first, so that each clique spans as far as it can; the cell itself last.
      for (int k = size - 1; k >= 0; k--) {
        int b = neighbours[k];
        if (!covered[a][b] && (a == b || network.conflict(a, b))) {
          List<Integer> clique = new ArrayList<>(a == b ? List.of(a) : List.of(a, b));
          for (int other : neighbours) {
            if (joins(network, clique, other)) {
              clique.add(other);
            }
          }
          clique.forEach(first -> clique.forEach(second -> covered[first][second] = true));
          cliques.add(clique);
        }
      }
    }
    return cliques;
  }

  /** Puts each cell, in order, into the first clique that it can join. */
  static List<List<Integer>> partition(Network network, List<Integer> cells) {
    List<List<Integer>> cliques = new ArrayList<>();
    for (int cell : cells) {
      cliques.stream()
          .filter(clique -> joins(network, clique, cell))
          .findFirst()
          .ifPresentOrElse(
              clique -> clique.add(cell), () -> cliques.add(new ArrayList<>(List.of(cell))));
    }
    return cliques;
  }

  private static boolean joins(Network network, List<Integer> clique, int cell) {
    return clique.stream().allMatch(member -> network.conflict(member, cell));
  }
}
