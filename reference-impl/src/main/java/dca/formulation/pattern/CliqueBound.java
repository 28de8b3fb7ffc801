package dca.formulation.pattern;

/**
 * Where only conflicts matter, bounds what the open cells can add to a pattern. It splits them
 * greedily into cliques, of which a pattern holds one cell each. Where sums of gains matter too,
 * patterns are far sparser than cliques, and this bound costs more than it saves.
 */
final class CliqueBound {
  private final PatternStack stack;
  private final long[] weights;

  /** By clique: the cells that cannot join it, and the weight of its heaviest member. */
  private final long[][] outsiders;

  private final long[] heaviest;

  CliqueBound(PatternStack stack, long[] weights) {
    this.stack = stack;
    this.weights = weights;
    outsiders = new long[weights.length][stack.open().length];
    heaviest = new long[weights.length];
  }

  /** The last open cell that might add {@code lacking} with the open cells after it, or -1. */
  int lastPromising(long lacking) {
    long[] open = stack.open();
    int cliques = 0;
    long total = 0;
    for (int word = open.length - 1; word >= 0; word--) {
      for (long bits = open[word]; bits != 0; bits ^= Long.highestOneBit(bits)) {
        int cell = (word + 1) * Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
        int clique = cliques - 1;
        while (clique >= 0 && (outsiders[clique][word] >>> cell & 1) != 0) {
          clique--;
        }
        long[] partners = stack.partnersOf(cell);
        if (clique < 0) {
          clique = cliques++;
          heaviest[clique] = 0;
          System.arraycopy(partners, 0, outsiders[clique], 0, word + 1);
        }
        for (int earlier = 0; earlier <= word; earlier++) {
          outsiders[clique][earlier] |= partners[earlier];
        }
        total += Math.max(0, weights[cell] - heaviest[clique]);
        heaviest[clique] = Math.max(heaviest[clique], weights[cell]);
        if (total >= lacking) {
          return cell;
        }
      }
    }
    return -1;
  }
}
