package dca.method.search;

import dca.network.Network;
import dca.plan.Plan;
import dca.time.Deadline;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Several runs of {@link LocalSearch} at once, with different seeds. After each round of a fixed
 * number of iterations, the runs that are behind start again from the best plan. So the threads'
 * speed changes nothing.
 */
final class ParallelLocalSearch implements Search {
  /** Some hundredths of a second: long beside joining the threads, short beside a user's wait. */
  private static final long ITERATIONS_PER_ROUND = 10_000;

  private final Network network;
  private final SplittableRandom random;
  private final LocalSearch[] searches;
  private Plan best;

  ParallelLocalSearch(Network network, Plan start, long seed, int size) {
    this.network = network;
    random = new SplittableRandom(seed);
    best = start;
    searches = new LocalSearch[size];
    Arrays.setAll(searches, unused -> new LocalSearch(network, start, random.nextLong()));
  }

  @Override
  public Plan run(long iterations, int targetChannels, Deadline deadline) {
    for (long left = iterations;
        left > 0 && best.channels() > targetChannels && !deadline.expired();
        left -= ITERATIONS_PER_ROUND) {
      long each = Math.min(left, ITERATIONS_PER_ROUND);
      List<Plan> plans =
          Arrays.stream(searches)
              .parallel()
              .map(search -> search.run(each, targetChannels, deadline))
              .toList();
      best = Collections.min(plans, Comparator.comparingInt(Plan::channels));
      for (int k = 0; k < searches.length; k++) {
        if (plans.get(k).channels() > best.channels()) {
          searches[k] = new LocalSearch(network, best, random.nextLong());
        }
      }
    }
    return best;
  }
}
