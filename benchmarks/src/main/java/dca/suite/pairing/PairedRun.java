package dca.suite.pairing;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dca.suite.regression.Comparison;
import dca.suite.regression.JmhFile;
import dca.suite.regression.JmhRunner;
import dca.suite.regression.Pairing;
import dca.suite.regression.Profile;
import dca.suite.regression.Variant;
import dca.suite.system.Progress;
import dca.suite.system.Provenance;
import dca.suite.text.Text;
import dca.time.internal.Stopwatch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Measures an old and a new build as pairs of forks. It goes round the benchmarks that have no
 * verdict yet, adding a pair to each, until all have one or the time is spent.
 */
public final class PairedRun {
  /** The default time for each benchmark. With the start-up, one alone ends within a minute. */
  private static final double SECONDS_EACH = 55;

  /** The full profile has longer forks, and is for smaller changes. */
  private static final int FULL_FACTOR = 5;

  /**
   * A fork that shares a core gets half of each measured iteration. Compiling in the foreground
   * also slows its warm-up, so both are longer than the quick profile's.
   */
  private static final Profile.Timing QUICK_SHARED = new Profile.Timing(3, 6, 500);

  /**
   * What to measure.
   *
   * @param filter picks the benchmarks by name
   * @param parameters written NAME=VALUE,VALUE, they replace a benchmark's own
   * @param profile how long each fork measures
   * @param pairs a fixed number of pairs, in place of adding them until there is a verdict
   * @param seconds the time for all benchmarks together, in place of the default
   * @param threshold the least relative change that counts
   */
  public record Settings(
      Pattern filter,
      List<String> parameters,
      Profile profile,
      Optional<Integer> pairs,
      Optional<Double> seconds,
      double threshold) {}

  /**
   * One of the two builds.
   *
   * @param runner runs its benchmarks
   * @param provenance what to record of it
   * @param file where its results go
   */
  public record Side(JmhRunner runner, Provenance provenance, Path file) {}

  private final List<Side> sides;
  private final Settings settings;
  private final String id = UUID.randomUUID().toString();
  private final Random random = new Random();
  private final List<Map<Variant, ObjectNode>> results =
      List.of(new LinkedHashMap<>(), new LinkedHashMap<>());
  private final Map<String, String> alternated = new LinkedHashMap<>();
  private final Map<Variant, Double> secondsForAPair = new HashMap<>();

  private PairedRun(Side before, Side after, Settings settings) {
    sides = List.of(before, after);
    this.settings = settings;
  }

  /** Measures both builds, and saves their results after every round. */
  public static void measure(Side before, Side after, Settings settings, Consumer<String> notices) {
    new PairedRun(before, after, settings).measure(notices);
  }

  private void measure(Consumer<String> notices) {
    Stopwatch clock = new Stopwatch();
    List<List<Variant>> offered =
        Progress.inParallel("Finding the benchmarks", sides, this::variantsOf);
    List<Variant> open = new ArrayList<>(offered.get(1));
    open.retainAll(offered.get(0));
    for (int side = 0; side < sides.size(); side++) {
      for (Variant variant : offered.get(side)) {
        if (!open.contains(variant)) {
          results.get(side).put(variant, alone(side, variant));
        }
      }
    }
    open.forEach(
        variant ->
            SharedCore.whyUnsuitable(variant)
                .ifPresent(reason -> alternated.put(variant.key(), reason)));
    double limit =
        settings
            .seconds()
            .orElse(
                settings.pairs().isPresent()
                    ? Double.POSITIVE_INFINITY
                    : SECONDS_EACH
                        * open.size()
                        * (settings.profile() == Profile.FULL ? FULL_FACTOR : 1));
    int round = 0;
    do {
      round++;
      for (Variant variant : List.copyOf(open)) {
        if (round > 1 && clock.seconds() + secondsForAPair.getOrDefault(variant, 0.0) > limit) {
          open.remove(variant);
        } else {
          notices.accept(
              Text.format(
                  "%.0f s: pair %d of %s",
                  clock.seconds(), round, Text.printable(JmhFile.shortName(variant.key()))));
          addPair(variant, round % 2);
        }
      }
      Set<String> notJudged = Comparison.of(saved(0), saved(1), settings.threshold()).notJudged();
      if (settings.pairs().isEmpty()) {
        open.removeIf(variant -> !notJudged.contains(variant.key()));
      }
    } while (!open.isEmpty() && round < settings.pairs().orElse(Integer.MAX_VALUE));
  }

  /** JMH lists neither modes nor threads, so the shortest of runs finds them. */
  private List<Variant> variantsOf(Side side) {
    List<Variant> variants = new ArrayList<>();
    for (String benchmark : side.runner().list(settings.filter())) {
      variants.addAll(
          JmhFile.variants(
              side.runner()
                  .run(
                      JmhRunner.Call.of(
                          benchmark, Profile.SMOKE.timing(), 1, settings.parameters()))));
    }
    if (variants.isEmpty()) {
      throw new IllegalArgumentException(
          "no benchmark of " + side.provenance().commit() + " matches '" + settings.filter() + "'");
    }
    for (Variant variant : variants) {
      if (variant.parameters().values().stream().anyMatch(value -> value.contains(","))) {
        throw new IllegalArgumentException(
            "JMH cannot be asked for "
                + variant.key()
                + " alone, since a value has a comma; replace it with --param, or filter the"
                + " benchmark out");
      }
    }
    return variants;
  }

  /** The side that starts changes from round to round, so that a drift favours neither. */
  private void addPair(Variant variant, int first) {
    Stopwatch clock = new Stopwatch();
    List<Integer> order = List.of(first, 1 - first);
    List<ObjectNode> forks =
        together(variant, order)
            .orElseGet(() -> order.stream().map(side -> alone(side, variant)).toList());
    for (int k = 0; k < order.size(); k++) {
      results.get(order.get(k)).merge(variant, forks.get(k), ForkResults::joined);
    }
    secondsForAPair.put(variant, clock.seconds());
  }

  private Optional<List<ObjectNode>> together(Variant variant, List<Integer> order) {
    if (alternated.containsKey(variant.key())) {
      return Optional.empty();
    }
    Profile.Timing timing =
        settings.profile() == Profile.QUICK ? QUICK_SHARED : settings.profile().timing();
    try {
      return Optional.of(
          SharedCore.run(
              order.stream().map(side -> sides.get(side).runner()).toList(),
              JmhRunner.Call.of(variant, timing),
              random));
    } catch (SharedCore.Unsuitable e) {
      alternated.put(variant.key(), String.valueOf(e.getMessage()));
      // Forks of the two kinds differ in their options and iterations, so they are not mixed.
      results.forEach(side -> side.remove(variant));
      return Optional.empty();
    }
  }

  private ObjectNode alone(int side, Variant variant) {
    return (ObjectNode)
        sides
            .get(side)
            .runner()
            .run(JmhRunner.Call.of(variant, settings.profile().timing()))
            .get(0);
  }

  /** Saves a side and reads it back, so that the run stops on just what {@code compare} sees. */
  private JmhFile saved(int index) {
    Side side = sides.get(index);
    JmhFile.save(
        side.file(),
        JsonNodeFactory.instance.arrayNode().addAll(results.get(index).values()),
        new JmhFile.Meta(settings.profile(), side.provenance())
            .paired(new Pairing(id, settings.pairs().isEmpty(), alternated)));
    return JmhFile.read(side.file());
  }
}
