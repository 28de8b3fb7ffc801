package dca.suite.backends.campaign;

import dca.suite.common.statistics.Interval;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Some solves, added up. Every count and mean in a campaign's tables and sentences comes from here.
 *
 * @param solves the solves
 * @param limit the time within which a solve counts as solved
 */
record Tally(List<Solve> solves, double limit) {
  static String solver(Solve solve) {
    return solve.job().backend();
  }

  static String formulation(Solve solve) {
    return solve.job().formulation().toString();
  }

  static String problem(Solve solve) {
    return solve.job().problem();
  }

  /** A solver on a formulation. */
  static String pair(Solve solve) {
    return solver(solve) + " on " + formulation(solve);
  }

  Tally where(Predicate<Solve> wanted) {
    return new Tally(solves.stream().filter(wanted).toList(), limit);
  }

  /** A tally for each key, in the order in which the keys are met. */
  <K> Map<K, Tally> by(Function<Solve, K> key) {
    return solves.stream()
        .collect(
            Collectors.groupingBy(
                key,
                LinkedHashMap::new,
                Collectors.collectingAndThen(Collectors.toList(), own -> new Tally(own, limit))));
  }

  /** The same, the fastest first. */
  <K> Map<K, Tally> ranked(Function<Solve, K> key) {
    Map<K, Tally> ranked = new LinkedHashMap<>();
    by(key).entrySet().stream()
        .sorted(Comparator.comparingDouble(own -> own.getValue().times().mean().estimate()))
        .forEach(own -> ranked.put(own.getKey(), own.getValue()));
    return ranked;
  }

  int size() {
    return solves.size();
  }

  Solve first() {
    return solves.get(0);
  }

  int count(Result result) {
    return where(solve -> Result.of(solve, limit) == result).size();
  }

  /** That count as a table's cell. */
  Object cell(Result result) {
    return result.counted(count(result));
  }

  /** The mean of a share, in percent and to a tenth. */
  double percent(ToDoubleFunction<Solve> share) {
    return Math.rint(1000 * solves.stream().mapToDouble(share).average().orElse(Double.NaN)) / 10;
  }

  /** The scores by which speeds are compared. */
  InstanceScores times() {
    return InstanceScores.of(solves, solve -> Scores.logTime(solve.seconds(limit)));
  }

  /** The shifted geometric mean of the times, to a hundredth. */
  Interval meanSeconds() {
    return meanSeconds(times());
  }

  /** The same of any times. It lies between 0 and the limit. */
  Interval meanSeconds(InstanceScores times) {
    return times
        .mean()
        .map(log -> Math.rint(100 * Math.max(0, Math.min(limit, Scores.seconds(log)))) / 100);
  }

  /** The time of each solve; infinite if it is not solved. */
  double[] solvedTimes() {
    return solves.stream()
        .mapToDouble(solve -> solve.solved(limit) ? solve.elapsed() : Double.POSITIVE_INFINITY)
        .toArray();
  }
}
