package dca;

import dca.demand.Demand;
import dca.network.Network;
import dca.plan.Plan;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Brute force for tiny networks, channel by channel. It uses no code of any method. */
public final class DynamicOracles {
  private static final int IMPOSSIBLE = 1_000_000;

  private DynamicOracles() {}

  /** Every set of cells that can share a channel, the empty one included. */
  private static int[] sets(Network network) {
    return IntStream.range(0, 1 << network.size())
        .filter(set -> Fixtures.satisfiesEq10(network, set, Network.TOLERANCE))
        .toArray();
  }

  private static List<Integer> list(Demand demand) {
    return Arrays.stream(demand.toArray()).boxed().toList();
  }

  /** What is left when each member of a set gets a channel, unless one needs none. */
  private static Optional<List<Integer>> less(List<Integer> left, int set) {
    List<Integer> rest =
        IntStream.range(0, left.size()).mapToObj(k -> left.get(k) - (set >> k & 1)).toList();
    return rest.contains(-1) ? Optional.empty() : Optional.of(rest);
  }

  private static boolean none(List<Integer> left) {
    return left.stream().allMatch(units -> units == 0);
  }

  /** The fewest calls that so many channels leave unserved. */
  public static int unserved(Network network, Demand demand, int channels) {
    Set<List<Integer>> states = Set.of(list(demand));
    int[] sets = sets(network);
    for (int channel = 0; channel < channels; channel++) {
      states =
          states.stream()
              .flatMap(left -> Arrays.stream(sets).boxed().flatMap(set -> less(left, set).stream()))
              .collect(Collectors.toSet());
    }
    return states.stream()
        .mapToInt(left -> left.stream().mapToInt(units -> units).sum())
        .min()
        .orElseThrow();
  }

  private record State(List<Integer> left, int used) {}

  /** The fewest moves with which at most so many channels, of any numbers, meet a demand. */
  public static int moves(Network network, Plan before, Demand demand, int channels) {
    Map<State, Integer> kept = Map.of(new State(list(demand), 0), 0);
    for (int number = 1; number <= before.highestChannel() + channels; number++) {
      int old = 0;
      for (int cell = 0; cell < before.size(); cell++) {
        old |= Arrays.binarySearch(before.channelsOf(cell), number) >= 0 ? 1 << cell : 0;
      }
      Map<State, Integer> next = new HashMap<>();
      for (int set : sets(network)) {
        int stay = Integer.bitCount(set & old);
        kept.forEach(
            (state, count) ->
                less(state.left(), set)
                    .ifPresent(
                        rest ->
                            next.merge(
                                new State(rest, state.used() + Integer.signum(set)),
                                count + stay,
                                Math::max)));
      }
      next.keySet().removeIf(state -> state.used() > channels);
      kept = next;
    }
    int goingOn =
        IntStream.range(0, demand.size())
            .map(cell -> Math.min(demand.at(cell), before.channelsOf(cell).length))
            .sum();
    return goingOn
        - kept.entrySet().stream()
            .filter(entry -> none(entry.getKey().left()))
            .mapToInt(Map.Entry::getValue)
            .max()
            .orElseThrow();
  }

  /** The fewest channels, summed over a series, with which no call moves. */
  public static int channelsWithoutMoves(Network network, List<Demand> series) {
    int cells = network.size();
    int all = (1 << cells) - 1;
    // A channel's history is a set for each step, side by side in one number.
    Map<Integer, Integer> stepsUsed = new HashMap<>();
    for (int history = 1; history < 1 << (cells * series.size()); history++) {
      boolean allowed = true;
      int used = 0;
      for (int step = 0; step < series.size(); step++) {
        int set = history >> (cells * step) & all;
        used += Integer.signum(set);
        allowed &= Fixtures.satisfiesEq10(network, set, Network.TOLERANCE);
        for (int cell = 0; cell < cells && step > 0; cell++) {
          int change = (set >> cell & 1) - (history >> (cells * (step - 1) + cell) & 1);
          allowed &=
              change == 0
                  || change
                      == Integer.signum(series.get(step).at(cell) - series.get(step - 1).at(cell));
        }
      }
      if (allowed) {
        stepsUsed.put(history, used);
      }
    }
    return cheapest(
        series.stream().flatMap(demand -> list(demand).stream()).toList(),
        stepsUsed,
        new HashMap<>());
  }

  private static int cheapest(
      List<Integer> left, Map<Integer, Integer> costs, Map<List<Integer>, Integer> known) {
    if (none(left)) {
      return 0;
    }
    if (!known.containsKey(left)) {
      int first =
          IntStream.range(0, left.size()).filter(k -> left.get(k) > 0).findFirst().orElseThrow();
      int least = IMPOSSIBLE;
      for (Map.Entry<Integer, Integer> option : costs.entrySet()) {
        if ((option.getKey() >> first & 1) == 1) {
          least =
              Math.min(
                  least,
                  less(left, option.getKey())
                      .map(rest -> option.getValue() + cheapest(rest, costs, known))
                      .orElse(IMPOSSIBLE));
        }
      }
      known.put(left, least);
    }
    return known.get(left);
  }

  /** Random gains, or gains of 0, tiny ones, exact ties and conflicts. */
  public static Network network(Random random, int size) {
    if (random.nextBoolean()) {
      return Fixtures.randomNetwork(random, size);
    }
    double[] awkward = {0, 1e-300, 0.25, 0.5, 0.5, 1, 1.000001, 1e300, Double.POSITIVE_INFINITY};
    double[][] gains = new double[size][size];
    for (int at = 0; at < size; at++) {
      Arrays.setAll(gains[at], from -> awkward[random.nextInt(awkward.length)]);
      gains[at][at] = 1;
    }
    return Network.ofGains(gains, 1);
  }
}
