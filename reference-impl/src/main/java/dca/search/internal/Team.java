package dca.search.internal;

import dca.network.Network;
import dca.plan.Plan;
import dca.search.LocalSearch;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Several runs of {@link LocalSearch} at once, with different seeds. They meet after a fixed number
 * of iterations, when those that are behind start again from the best plan. So the threads' speed
 * changes nothing.
 */
final class Team implements Search {
  /** Some hundredths of a second: long beside a meeting, and short beside a user's wait. */
  private static final long BETWEEN_MEETINGS = 10_000;

  private final Network network;
  private final SplittableRandom random;
  private final LocalSearch[] members;
  private Plan best;

  Team(Network network, Plan start, long seed, int size) {
    this.network = network;
    random = new SplittableRandom(seed);
    best = start;
    members = new LocalSearch[size];
    Arrays.setAll(members, unused -> new LocalSearch(network, start, random.nextLong()));
  }

  @Override
  public Plan run(long iterations, int targetChannels, Deadline deadline) {
    for (long left = iterations;
        left > 0 && best.channels() > targetChannels && !deadline.expired();
        left -= BETWEEN_MEETINGS) {
      long each = Math.min(left, BETWEEN_MEETINGS);
      List<Plan> plans =
          Arrays.stream(members)
              .parallel()
              .map(member -> member.run(each, targetChannels, deadline))
              .toList();
      best = Collections.min(plans, Comparator.comparingInt(Plan::channels));
      for (int k = 0; k < members.length; k++) {
        if (plans.get(k).channels() > best.channels()) {
          members[k] = new LocalSearch(network, best, random.nextLong());
        }
      }
    }
    return best;
  }
}
