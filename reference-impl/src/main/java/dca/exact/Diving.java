package dca.exact;

import dca.demand.Demand;
import dca.exact.ColumnGeneration.Relaxation;
import dca.exact.ColumnGeneration.Use;
import dca.plan.Plan;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Turns the LP into a plan: fixes whole channels, or else rounds one up, and solves what is left.
 */
final class Diving {
  private Diving() {}

  /** A plan, unless the deadline comes first. It prices only while the LP is above the target. */
  static Optional<Plan> dive(
      ColumnGeneration master,
      Demand demand,
      int target,
      SplittableRandom random,
      Deadline deadline) {
    List<int[]> fixed = new ArrayList<>();
    int[] left = demand.toArray();
    while (Arrays.stream(left).anyMatch(units -> units > 0)) {
      Relaxation relaxation =
          master.relax(Demand.of(left), target - fixed.size(), deadline).orElse(null);
      if (relaxation == null) {
        return Optional.empty();
      }
      for (int[] pattern : nextToFix(relaxation.uses(), random)) {
        fixed.add(pattern);
        for (int cell : pattern) {
          left[cell] = Math.max(0, left[cell] - 1);
        }
      }
    }
    return Optional.of(Plan.ofPatterns(demand.size(), fixed).trimmedTo(demand));
  }

  private static List<int[]> nextToFix(List<Use> uses, SplittableRandom random) {
    List<int[]> whole = new ArrayList<>();
    uses.forEach(
        use -> whole.addAll(Collections.nCopies((int) (use.channels() + 1e-6), use.pattern())));
    if (!whole.isEmpty()) {
      return whole;
    }
    // The noise makes each dive take another path.
    List<Use> noisy =
        uses.stream()
            .map(use -> new Use(use.pattern(), use.channels() + 0.2 * random.nextDouble()))
            .toList();
    return List.of(Collections.max(noisy, Comparator.comparingDouble(Use::channels)).pattern());
  }
}
