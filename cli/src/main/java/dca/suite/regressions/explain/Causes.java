package dca.suite.regressions.explain;

import dca.suite.regressions.results.Explanation.Cause;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.descriptive.StreamingStatistics;

/**
 * Finds the methods whose cost grew by more than the noise.
 *
 * <p>A method's cost is its share of a fork's profile times that fork's cost for one operation.
 * Shares alone would miss a benchmark that spends all its time in the one method that got slower.
 */
final class Causes {
  /**
   * The standard errors by which a growth must pass zero. Normal noise does so for one method in
   * 4,000, and a profile has a few dozen that are large enough to count.
   */
  private static final double STANDARD_ERRORS = 3.5;

  /**
   * A method must explain this much of all the growth. The JIT moves a little cost between
   * neighbouring methods whenever one of them changes, and does so alike in every fork.
   */
  private static final double LEAST_PART_OF_GROWTH = 0.1;

  /**
   * It must also grow by this share of the old cost, which is what pairs of equal code can show.
   */
  private static final double LEAST_PART_OF_COST = 0.02;

  /**
   * With fewer pairs, luck in what the JIT inlines may be the same in all. Causes are named then
   * only if each is far beyond such luck, and they leave little unexplained. One pair names none.
   */
  private static final int PAIRS_FOR_SMALL_CAUSES = 4;

  private static final double LARGE_PART_OF_GROWTH = 0.8;
  private static final double LARGE_PART_OF_COST = 0.15;

  private Causes() {}

  /** The largest growth first. */
  static List<Cause> in(List<ProfiledPair> pairs) {
    if (pairs.size() < 2) {
      return List.of();
    }
    boolean few = pairs.size() < PAIRS_FOR_SMALL_CAUSES;
    List<Map<String, Double>> old = pairs.stream().map(pair -> pair.old().byMethod()).toList();
    List<Map<String, Double>> now = pairs.stream().map(pair -> pair.now().byMethod()).toList();
    double oldCost = mean(pairs, ProfiledPair::oldCost);
    double allGrowth = mean(pairs, ProfiledPair::newCost) - oldCost;
    double least =
        Math.max(
            (few ? LARGE_PART_OF_COST : LEAST_PART_OF_COST) * oldCost,
            LEAST_PART_OF_GROWTH * allGrowth);
    List<Cause> causes = new ArrayList<>();
    for (String method : now.stream().flatMap(each -> each.keySet().stream()).distinct().toList()) {
      StreamingStatistics before = new StreamingStatistics();
      StreamingStatistics growth = new StreamingStatistics();
      StreamingStatistics sampling = new StreamingStatistics();
      for (int index = 0; index < pairs.size(); index++) {
        ProfiledPair pair = pairs.get(index);
        double oldShare = old.get(index).getOrDefault(method, 0.0);
        double newShare = now.get(index).getOrDefault(method, 0.0);
        before.addValue(oldShare * pair.oldCost());
        growth.addValue(newShare * pair.newCost() - oldShare * pair.oldCost());
        sampling.addValue(
            pair.old().samplingVariance(oldShare) * pair.oldCost() * pair.oldCost()
                + pair.now().samplingVariance(newShare) * pair.newCost() * pair.newCost());
      }
      // A few pairs may agree by luck, so their spread counts only where it passes the sampling's.
      double error = Math.sqrt(Math.max(growth.getVariance(), sampling.getMean()) / pairs.size());
      if (growth.getMean() > Math.max(least, STANDARD_ERRORS * error)) {
        causes.add(
            new Cause(
                method,
                before.getMean(),
                before.getMean() + growth.getMean(),
                through(method, pairs)));
      }
    }
    causes.sort(Comparator.comparingDouble(Cause::growth).reversed().thenComparing(Cause::method));
    double explained = causes.stream().mapToDouble(Cause::growth).sum();
    return few && explained < LARGE_PART_OF_GROWTH * allGrowth ? List.of() : causes;
  }

  private static double mean(List<ProfiledPair> pairs, ToDoubleFunction<ProfiledPair> cost) {
    return pairs.stream().mapToDouble(cost).average().orElseThrow();
  }

  /** The frame just above a method, under which most of its growth is. */
  private static String through(String method, List<ProfiledPair> pairs) {
    Map<String, Double> growth = new TreeMap<>();
    for (ProfiledPair pair : pairs) {
      addByCallee(method, pair.now(), pair.newCost(), growth);
      addByCallee(method, pair.old(), -pair.oldCost(), growth);
    }
    return Collections.max(growth.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static void addByCallee(
      String method, StackShares profile, double cost, Map<String, Double> sums) {
    profile
        .shares()
        .forEach(
            (stack, share) -> {
              int charged = Frames.charged(stack);
              if (stack.get(charged).equals(method)) {
                String callee = charged + 1 < stack.size() ? stack.get(charged + 1) : "";
                sums.merge(callee, share * cost, Double::sum);
              }
            });
  }
}
