package dca.suite.backends.campaign;

import static java.util.Objects.requireNonNull;

import dca.suite.common.statistics.Interval;
import dca.suite.common.text.DataTable;
import dca.suite.common.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.Precision;
import org.jspecify.annotations.Nullable;

/**
 * The one rule by which a campaign ranks solvers, or formulations. One is <i>ahead</i> of another
 * if it is faster, instance by instance, by more than chance and a machine's noise explain. Its
 * <i>rank</i> is 1 more than the number that are ahead of it, so ranks may tie.
 */
public final class Order {
  /**
   * Two runs of one solver can differ steadily by a few percent, so a smaller factor is no lead.
   */
  static final double NOISE = 1.1;

  /** With a larger share of failures, a mean time says more of the failures than of speed. */
  private static final double MOST_FAILED = 0.1;

  private final Tally all;

  /** The fastest first. */
  private final Map<String, Tally> rivals;

  /** Those that get a rank, the fastest first. */
  private final Map<String, InstanceScores> ranked = new LinkedHashMap<>();

  /** Why there are no ranks, if that is so. */
  private final Optional<String> obstacle;

  /** Ranks the groups of some solves. They are {@code whole} if none is missing. */
  Order(Tally all, Function<Solve, String> group, boolean whole) {
    this.all = all;
    rivals = all.ranked(group);
    rivals.forEach(
        (name, own) -> {
          if (own.count(Result.WRONG) == 0
              && own.count(Result.FAILED) <= MOST_FAILED * own.size()) {
            ranked.put(name, own.times());
          }
        });
    obstacle = Optional.ofNullable(findObstacle(whole));
    obstacle.ifPresent(any -> ranked.clear());
  }

  private @Nullable String findObstacle(boolean whole) {
    if (!whole) {
      return "solves are missing";
    }
    if (ranked.size() < 2) {
      return "it takes two solvers"
          + (rivals.size() < 2 ? "" : " with no wrong answer and few failures");
    }
    if (all.count(Result.SOLVED) == 0) {
      return "no solver proved an optimum in time; see the gaps, or raise --time-limit";
    }
    // Shards deal solves at random, so each solver meets each machine. An added entrant need not.
    return rivals.values().stream().map(own -> own.by(Solve::cpu).keySet()).distinct().count() > 1
        ? "the solvers ran on different processors"
        : null;
  }

  /** How many times as fast one is as another. The intervals of all pairs hold together. */
  private Interval ratio(String one, String other) {
    return requireNonNull(ranked.get(other))
        .minus(requireNonNull(ranked.get(one)), ranked.size() * (ranked.size() - 1) / 2)
        .map(Math::exp);
  }

  private boolean ahead(String one, String other) {
    Interval ratio = ratio(one, other);
    return ratio.low() > 1 && ratio.estimate() >= NOISE;
  }

  private long rank(String name) {
    return 1 + ranked.keySet().stream().filter(other -> ahead(other, name)).count();
  }

  /** Those of rank 1, the fastest first. */
  private List<String> unbeaten() {
    return ranked.keySet().stream().filter(name -> rank(name) == 1).toList();
  }

  /** The same, but empty unless some other is behind. */
  List<String> leaders() {
    List<String> first = unbeaten();
    return first.size() < ranked.size() ? first : List.of();
  }

  /** The result as a clause. It names no winner that chance could have picked. */
  String inWords() {
    if (obstacle.isPresent()) {
      return "there is no order, since " + obstacle.get();
    }
    List<String> first = unbeaten();
    List<String> clauses = new ArrayList<>();
    if (first.size() > 1) {
      clauses.add(
          Text.count(all.by(Tally::problem).size(), "instance")
              + " cannot tell "
              + Text.listed(first.stream().sorted().toList())
              + " apart");
    }
    String leader = first.get(0);
    ranked.keySet().stream()
        .filter(other -> ahead(leader, other))
        .findFirst()
        .ifPresent(
            next -> {
              Interval ratio = ratio(leader, next);
              clauses.add(
                  Text.format(
                      "%s is %s times as fast as %s (%s to %s)",
                      leader,
                      shown(ratio.estimate()),
                      next,
                      shown(ratio.low()),
                      shown(ratio.high())));
            });
    List<String> unranked =
        rivals.keySet().stream().filter(name -> !ranked.containsKey(name)).toList();
    if (!unranked.isEmpty()) {
      clauses.add("wrong answers or failures leave " + Text.listed(unranked) + " unranked");
    }
    return String.join("; ", clauses);
  }

  private static String shown(double ratio) {
    return Text.format(ratio < NOISE ? "%.2f" : ratio < 10 ? "%.1f" : "%.0f", ratio);
  }

  /** A row for each, with its mean time scaled to the best as in Mittelmann's tables. */
  public DataTable ranks() {
    DataTable table =
        new DataTable(
                "ranking-" + Tally.formulation(all.first()),
                "solver",
                "rank",
                "scaled time",
                "mean time s",
                "solved",
                "time-outs",
                "wrong",
                "failed")
            .titled(ColumnTitles.ALL);
    ToDoubleFunction<InstanceScores> mean = times -> all.seconds(times.mean().estimate());
    double best = ranked.values().stream().mapToDouble(mean).min().orElse(Double.NaN);
    rivals.forEach(
        (name, own) -> {
          double seconds = mean.applyAsDouble(own.times());
          table.add(
              name,
              ranked.containsKey(name) ? (Object) rank(name) : "",
              ranked.containsKey(name) ? Precision.round(seconds / best, 2) : Double.NaN,
              Precision.round(seconds, 3),
              own.count(Result.SOLVED) + "/" + own.size(),
              own.cell(Result.TIME_OUT),
              own.cell(Result.WRONG),
              own.cell(Result.FAILED));
        });
    return table;
  }

  /** A row for each pair that is ranked. */
  public DataTable ratios() {
    DataTable table =
        new DataTable(
            "ratios-" + Tally.formulation(all.first()),
            "solver",
            "against",
            "times as fast",
            "from",
            "to",
            "ahead");
    List<String> names = List.copyOf(ranked.keySet());
    for (String one : names) {
      for (String other : names.subList(names.indexOf(one) + 1, names.size())) {
        Interval ratio = ratio(one, other).map(value -> Precision.round(value, 2));
        table.add(one, other, ratio.estimate(), ratio.low(), ratio.high(), ahead(one, other));
      }
    }
    return table;
  }

  /** The ranks, and the ratios if there are any. */
  public List<DataTable> tables() {
    return ranked.isEmpty() ? List.of(ranks()) : List.of(ranks(), ratios());
  }

  /** Each one's performance ratios. */
  public Map<String, double[]> profiles() {
    return all.performanceRatios();
  }
}
