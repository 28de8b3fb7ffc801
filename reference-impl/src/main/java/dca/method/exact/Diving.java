package dca.method.exact;

import dca.demand.Demand;
import dca.method.exact.covering.ColumnGeneration;
import dca.method.exact.covering.ColumnGeneration.Relaxation;
import dca.method.exact.covering.ColumnGeneration.Use;
import dca.method.search.LocalSearch;
import dca.plan.Plan;
import dca.plan.internal.ReusePattern;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Turns the covering LP into a plan by a dive: it fixes the LP's whole channels, or else rounds one
 * pattern up, solves the LP of the demand that is left, and goes on until none is.
 *
 * <p>A step that lifts the LP above the target is taken back and tried another way, a few times.
 * What goes wrong in a dive goes wrong near its end, so the last channels, its tail, go to the
 * local search. The plan is always valid, but may miss the target.
 *
 * <p>See Sadykov and others on diving methods (INFORMS Journal on Computing 31, 2019). A dive costs
 * about one LP for each channel that is rounded up.
 */
final class Diving {
  /** The steps taken back in one dive. Past this a fresh dive is the better bet. */
  private static final int RETRIES = 30;

  /** The channels of each tail tried. A short one is searched well; a long one is freer. */
  private static final int[] TAILS = {8, 10, 12};

  /** The noise on a pattern's use, in channels: a little, so that the dives differ. */
  private static final double USUAL_NOISE = 0.2;

  /** After a failed step the noise is a whole channel, so that another pattern can win. */
  private static final double RETRY_NOISE = 1;

  private final Task task;
  private final ColumnGeneration lp;
  private final int target;
  private final SplittableRandom random;
  private final List<ReusePattern> fixed = new ArrayList<>();
  private List<Use> lastUses = List.of();
  private int lastSize;
  private int aim;
  private int retries = RETRIES;

  /** One dive. It prices only while the LP is above {@code target}. */
  Diving(Task task, ColumnGeneration lp, int target, SplittableRandom random) {
    this.task = task;
    this.lp = lp;
    this.target = target;
    this.random = random;
    aim = target;
  }

  /** The plan, or empty at the pause. A next call goes on from there. */
  Optional<Plan> advance(Deadline pause) {
    Demand demand = task.demand();
    for (Demand left = leftAfter(fixed, demand);
        left.total() > 0;
        left = leftAfter(fixed, demand)) {
      Relaxation relaxation = lp.relax(left, aim - fixed.size(), pause).orElse(null);
      if (relaxation == null) {
        return Optional.empty();
      }
      if (fixed.size() + relaxation.channels() > aim
          && fixed.size() == lastSize + 1
          && retries-- > 0) {
        fixed.set(lastSize, largest(lastUses, RETRY_NOISE, random));
        continue;
      }
      aim = Math.max(aim, fixed.size() + relaxation.channels());
      lastUses = relaxation.uses();
      lastSize = fixed.size();
      fixNext(fixed, lastUses, USUAL_NOISE, random);
    }
    for (int tail : TAILS) {
      searchTail(tail);
    }
    return Optional.of(ReusePattern.toPlan(fixed, demand));
  }

  /** Adds the LP's whole channels to {@code fixed}, or if it has none, its most used pattern. */
  static void fixNext(
      List<ReusePattern> fixed, List<Use> uses, double noise, SplittableRandom random) {
    int before = fixed.size();
    uses.forEach(use -> fixed.addAll(Collections.nCopies(use.wholeChannels(), use.pattern())));
    if (fixed.size() == before) {
      fixed.add(largest(uses, noise, random));
    }
  }

  /** The pattern in most use, give or take noise that sends each dive down another path. */
  private static ReusePattern largest(List<Use> uses, double noise, SplittableRandom random) {
    List<Use> noisy =
        uses.stream()
            .map(use -> new Use(use.pattern(), use.channels() + noise * random.nextDouble()))
            .toList();
    return Collections.max(noisy, Comparator.comparingDouble(Use::channels)).pattern();
  }

  static Demand leftAfter(List<ReusePattern> fixed, Demand demand) {
    int[] left = demand.toArray();
    for (ReusePattern pattern : fixed) {
      for (int cell : pattern.cells()) {
        left[cell] = Math.max(0, left[cell] - 1);
      }
    }
    return Demand.of(left);
  }

  private void searchTail(int length) {
    int head = Math.max(0, fixed.size() - length);
    Demand left = leftAfter(fixed.subList(0, head), task.demand());
    List<ReusePattern> tail = fixed.subList(head, fixed.size());
    Plan start = ReusePattern.toPlan(tail, left);
    Plan shorter =
        new LocalSearch(task.network(), start, random.nextLong())
            .run(
                task.schedule().tailIterations(),
                Math.max(1, target - head),
                task.incumbent().deadline());
    tail.clear();
    fixed.addAll(ReusePattern.allOf(shorter.patterns()));
  }
}
