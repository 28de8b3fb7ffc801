package dca.suite.backends.campaign;

import static java.util.Objects.requireNonNull;

import dca.suite.common.statistics.Interval;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Some solves, added up. Every count and mean in a campaign's tables and sentences comes from here.
 *
 * @param solves the solves
 * @param limit the time within which a solve counts as solved
 * @param shift the {@linkplain Scores#shift shift} of their campaign
 */
record Tally(List<Solve> solves, double limit, double shift) {
  static Tally of(List<Solve> solves, double limit) {
    return new Tally(
        solves,
        limit,
        Scores.shift(solves.stream().mapToDouble(solve -> solve.seconds(limit)).toArray()));
  }

  /** Other solves, on the same terms. */
  Tally with(Collection<Solve> others) {
    return new Tally(List.copyOf(others), limit, shift);
  }

  static String solver(Solve solve) {
    return solve.job().backend();
  }

  static String formulation(Solve solve) {
    return solve.job().formulation().toString();
  }

  static String problem(Solve solve) {
    return solve.job().problem();
  }

  /** An instance in a formulation. */
  static List<Object> model(Solve solve) {
    return List.of(problem(solve), formulation(solve));
  }

  /** What each solver attempts once: a model with a seed. */
  static List<Object> task(Solve solve) {
    return List.of(model(solve), solve.job().seed());
  }

  /** A solver on a formulation. */
  static String pair(Solve solve) {
    return solver(solve) + " on " + formulation(solve);
  }

  Tally where(Predicate<Solve> wanted) {
    return with(solves.stream().filter(wanted).toList());
  }

  /** A tally for each key, in the order in which the keys are met. */
  <K> Map<K, Tally> by(Function<Solve, K> key) {
    return solves.stream()
        .collect(
            Collectors.groupingBy(
                key,
                LinkedHashMap::new,
                Collectors.collectingAndThen(Collectors.toList(), this::with)));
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

  /** The scores by which speeds are compared: ln(time + shift). */
  InstanceScores times() {
    return InstanceScores.of(solves, solve -> Math.log(solve.seconds(limit) + shift));
  }

  /** The time for such a score. For a mean score, that is the <em>shifted geometric mean</em>. */
  double seconds(double score) {
    return Math.max(0, Math.min(limit, Math.exp(score) - shift));
  }

  /** The shifted geometric mean of the times, to a hundredth. */
  Interval meanSeconds() {
    return meanSeconds(times());
  }

  /** The same of any times. */
  Interval meanSeconds(InstanceScores times) {
    return times.mean().map(log -> Math.rint(100 * seconds(log)) / 100);
  }

  /** The fastest solve of each task. */
  Map<List<Object>, Solve> fastest() {
    return solves.stream()
        .collect(
            Collectors.toMap(
                Tally::task,
                solve -> solve,
                BinaryOperator.minBy(Comparator.comparingDouble(solve -> solve.seconds(limit))),
                LinkedHashMap::new));
  }

  /**
   * Dolan and Moré's ratios, by solver: each solve's time over the fastest of its task. Unsolved is
   * infinite.
   */
  Map<String, double[]> performanceRatios() {
    Map<List<Object>, Solve> fastest = fastest();
    Map<String, double[]> ratios = new LinkedHashMap<>();
    by(Tally::solver)
        .forEach(
            (name, own) ->
                ratios.put(
                    name,
                    own.solves.stream()
                        .mapToDouble(
                            solve ->
                                solve.solved(limit)
                                    ? solve.elapsed()
                                        / requireNonNull(fastest.get(task(solve))).seconds(limit)
                                    : Double.POSITIVE_INFINITY)
                        .toArray()));
    return ratios;
  }
}
