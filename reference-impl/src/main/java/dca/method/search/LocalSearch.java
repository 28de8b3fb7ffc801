package dca.method.search;

import dca.formulation.pattern.Channel;
import dca.network.Network;
import dca.plan.Plan;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Drops the emptiest channel of a plan and finds its cells a place on the others, again and again.
 *
 * <p>Each iteration puts one waiting cell on the channel where the holders it must eject have the
 * least total penalty. Ejected cells wait in turn, and may not return at once. A cell's penalty
 * grows each time it has to be placed, so cells that are hard to place come to stay. Later in the
 * search, a cell must wait until its penalty is about that of the holders it would eject. Every
 * channel satisfies Eq. 3 throughout. Ties are broken by the seed, so a run of a given length
 * repeats exactly.
 *
 * <p>Nagata and Bräysy drop routes of vehicles in the same way (Operations Research Letters 37,
 * 2009). An iteration costs about O(total demand).
 */
public final class LocalSearch {

  /** The {@link Allowance} is eager this long, which settles most small networks; then patient. */
  private static final int EAGER_ITERATIONS = 5000;

  private final Network network;
  private final SplittableRandom random;
  private final List<Channel> channels = new ArrayList<>();
  private final long[] penalties;
  private final @Nullable Channel[] leftChannel;
  private final long[] tabuUntil;
  private final Ejection ejection;
  private final int[] waiting;
  private int waitingCount;
  private long iteration;
  private Plan best;

  /** A search from a valid plan in which no cell holds more than it needs. */
  public LocalSearch(Network network, Plan start, long seed) {
    this.network = network;
    random = new SplittableRandom(seed);
    List<int[]> patterns = start.patterns();
    patterns.forEach(pattern -> channels.add(new Channel(network, pattern)));
    penalties = new long[network.size()];
    Arrays.fill(penalties, 1);
    leftChannel = new Channel[network.size()];
    tabuUntil = new long[network.size()];
    ejection = new Ejection(network, penalties);
    waiting = new int[patterns.stream().mapToInt(pattern -> pattern.length).sum()];
    best = start;
  }

  /** The best plan after {@code iterations} more, or at the target or the deadline if sooner. */
  public Plan run(long iterations, int targetChannels, Deadline deadline) {
    @Nullable List<int[]> complete = null;
    int fewest = best.channels();
    for (long done = 0; done < iterations && fewest > targetChannels; done++) {
      if (done % 32 == 0 && deadline.expired()) {
        break;
      }
      if (waitingCount == 0) {
        dropEmptiestChannel();
      }
      placeOne();
      if (waitingCount == 0) {
        complete = channels.stream().map(Channel::pattern).toList();
        fewest = complete.size();
      }
    }
    if (complete != null) {
      best = Plan.ofPatterns(network.size(), complete);
    }
    return best;
  }

  private void dropEmptiestChannel() {
    Channel emptiest = Collections.min(channels, Comparator.comparingInt(Channel::size));
    channels.remove(emptiest);
    for (int cell : emptiest.pattern()) {
      waiting[waitingCount++] = cell;
    }
  }

  private void placeOne() {
    if (++iteration == EAGER_ITERATIONS) {
      Arrays.setAll(penalties, cell -> penalties[cell] + Allowance.FIRST_PENALTY);
    }
    int pick = random.nextInt(waitingCount);
    int cell = waiting[pick];
    int index =
        ejection.cheapest(
            channels,
            tabuUntil[cell] >= iteration ? channels.indexOf(leftChannel[cell]) : -1,
            cell,
            0,
            iteration <= EAGER_ITERATIONS
                ? Allowance.ANY_COST
                : Allowance.patient(penalties[cell], random),
            random);
    penalties[cell]++;
    if (index < 0) {
      return;
    }
    Channel channel = channels.get(index);
    waiting[pick] = waiting[--waitingCount];
    ejection.apply(
        channel,
        ejected -> {
          waiting[waitingCount++] = ejected;
          leftChannel[ejected] = channel;
          tabuUntil[ejected] = iteration + 1 + random.nextInt(Ejection.TABU_MOVES);
        });
    channel.add(cell);
  }
}
