package dca.exact;

import dca.demand.Demand;
import dca.exact.ColumnGeneration.Relaxation;
import dca.exact.ColumnGeneration.Use;
import dca.network.Network;
import dca.plan.Plan;
import dca.search.LocalSearch;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Turns the LP into a plan: fixes its whole channels, or else rounds one up, and solves what is
 * left.
 *
 * <p>A step that lifts the LP above the target is taken back and tried another way, a few times.
 * What goes wrong in a dive goes wrong near its end, so the last channels go to the local search.
 */
final class Diving {
  private static final int RETRIES = 30;
  private static final int[] TAILS = {8, 10, 12};

  private final Network network;
  private final Demand demand;
  private final ColumnGeneration master;
  private final SplittableRandom random;
  private final Deadline deadline;

  Diving(
      Network network,
      Demand demand,
      ColumnGeneration master,
      SplittableRandom random,
      Deadline deadline) {
    this.network = network;
    this.demand = demand;
    this.master = master;
    this.random = random;
    this.deadline = deadline;
  }

  /** A plan, unless the deadline comes first. It prices only while the LP is above the target. */
  Optional<Plan> dive(int target, long searchIterations) {
    List<int[]> fixed = new ArrayList<>();
    List<Use> lastUses = List.of();
    int lastSize = 0;
    int aim = target;
    int retries = RETRIES;
    for (Demand left = demand; left.total() > 0; left = leftAfter(fixed)) {
      Relaxation relaxation = master.relax(left, aim - fixed.size(), deadline).orElse(null);
      if (relaxation == null) {
        return Optional.empty();
      }
      if (fixed.size() + relaxation.channels() > aim
          && fixed.size() == lastSize + 1
          && retries-- > 0) {
        fixed.set(lastSize, largest(lastUses, 1));
        continue;
      }
      aim = Math.max(aim, fixed.size() + relaxation.channels());
      lastUses = relaxation.uses();
      lastSize = fixed.size();
      lastUses.forEach(
          use -> fixed.addAll(Collections.nCopies((int) (use.channels() + 1e-6), use.pattern())));
      if (fixed.size() == lastSize) {
        fixed.add(largest(lastUses, 0.2));
      }
    }
    for (int tail : TAILS) {
      searchTail(fixed, tail, target, searchIterations);
    }
    return Optional.of(Plan.ofPatterns(demand.size(), fixed).trimmedTo(demand));
  }

  /** The pattern in most use, give or take noise that sends each dive down another path. */
  private int[] largest(List<Use> uses, double noise) {
    List<Use> noisy =
        uses.stream()
            .map(use -> new Use(use.pattern(), use.channels() + noise * random.nextDouble()))
            .toList();
    return Collections.max(noisy, Comparator.comparingDouble(Use::channels)).pattern();
  }

  private Demand leftAfter(List<int[]> fixed) {
    int[] left = demand.toArray();
    for (int[] pattern : fixed) {
      for (int cell : pattern) {
        left[cell] = Math.max(0, left[cell] - 1);
      }
    }
    return Demand.of(left);
  }

  private void searchTail(List<int[]> fixed, int length, int target, long iterations) {
    int head = Math.max(0, fixed.size() - length);
    Demand left = leftAfter(fixed.subList(0, head));
    List<int[]> tail = fixed.subList(head, fixed.size());
    Plan start = Plan.ofPatterns(demand.size(), tail).trimmedTo(left);
    Plan shorter =
        new LocalSearch(network, start, random.nextLong())
            .run(iterations, Math.max(1, target - head), deadline);
    tail.clear();
    fixed.addAll(shorter.patterns());
  }
}
