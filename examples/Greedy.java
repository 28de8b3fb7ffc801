import dca.method.ChannelAssigner;
import dca.network.Network;
import dca.plan.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Fills one channel after another, taking the cells with the most unmet demand first. */
public final class Greedy implements ChannelAssigner {
  @Override
  public Answer assign(Request request) {
    Network network = request.network();
    int[] unmet = request.demand().toArray();
    List<int[]> channels = new ArrayList<>();
    while (IntStream.of(unmet).sum() > 0) {
      List<Integer> holders = new ArrayList<>();
      for (int cell : waiting(unmet)) {
        holders.add(cell);
        if (canShare(network, holders)) {
          unmet[cell]--;
        } else {
          holders.remove(holders.size() - 1);
        }
      }
      channels.add(holders.stream().mapToInt(Integer::intValue).toArray());
    }
    return request.answer(Plan.ofPatterns(network.size(), channels));
  }

  private static List<Integer> waiting(int[] unmet) {
    return IntStream.range(0, unmet.length)
        .filter(cell -> unmet[cell] > 0)
        .boxed()
        .sorted(Comparator.comparingInt(cell -> -unmet[cell]))
        .toList();
  }

  /** Eq. 3: at each holder, the interference of the others stays within its budget. */
  private static boolean canShare(Network network, List<Integer> holders) {
    for (int at : holders) {
      double interference = 0;
      for (int from : holders) {
        interference += from == at ? 0 : network.gain(at, from);
      }
      if (interference > network.budget(at)) {
        return false;
      }
    }
    return true;
  }
}
