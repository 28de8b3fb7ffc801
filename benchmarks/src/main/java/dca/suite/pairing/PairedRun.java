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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures an old and a new build as pairs of forks. It goes round the benchmarks that have no
 * verdict yet, adding pairs to each, until all have one or the time is spent.
 */
public final class PairedRun {
  /** The default time for each benchmark. With the start-up, one alone ends within a minute. */
  private static final double SECONDS_EACH = 55;

  /** The full profile has longer forks, and is for smaller changes. */
  private static final int FULL_FACTOR = 5;

  /**
   * A fork that shares a core gets half of each iteration. Compiling in the foreground also slows
   * its warm-up, so both are longer than the quick profile's.
   */
  private static final Profile.Timing QUICK_SHARED = new Profile.Timing(6, 6, 500);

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
  private final Map<Variant, Double> secondsForARound = new HashMap<>();
  private final Map<Variant, Integer> pairsDone = new HashMap<>();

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
    List<Variant> open = inBothBuilds();
    open.forEach(
        variant ->
            SharedCore.whyUnsuitable(variant)
                .ifPresent(reason -> alternated.put(variant.key(), reason)));
    double limit = timeLimit(open.size());
    do {
      for (Variant variant : List.copyOf(open)) {
        if (pairsOf(variant) > 0
            && clock.seconds() + secondsForARound.getOrDefault(variant, 0.0) > limit) {
          open.remove(variant);
        } else {
          notices.accept(
              Text.format(
                  "%.0f s: pair %d of %s",
                  clock.seconds(),
                  pairsOf(variant) + 1,
                  Text.printable(JmhFile.shortName(variant.key()))));
          addPairs(variant);
        }
      }
      Set<String> notJudged = Comparison.of(saved(0), saved(1), settings.threshold()).notJudged();
      open.removeIf(
          variant ->
              settings.pairs().isPresent()
                  ? pairsWanted(variant) == 0
                  : !notJudged.contains(variant.key()));
    } while (!open.isEmpty());
  }

  /** The variants that can be paired. One that a build lacks gets a single fork of the other. */
  private List<Variant> inBothBuilds() {
    List<List<Variant>> offered =
        Progress.inParallel("Finding the benchmarks", sides, this::variantsOf);
    List<Variant> common = new ArrayList<>(offered.get(1));
    common.retainAll(offered.get(0));
    for (int side = 0; side < sides.size(); side++) {
      for (Variant variant : offered.get(side)) {
        if (!common.contains(variant)) {
          results.get(side).put(variant, alone(side, variant));
        }
      }
    }
    return common;
  }

  private double timeLimit(int variants) {
    double usual = SECONDS_EACH * variants * (settings.profile() == Profile.FULL ? FULL_FACTOR : 1);
    return settings
        .seconds()
        .orElse(settings.pairs().isPresent() ? Double.POSITIVE_INFINITY : usual);
  }

  private int pairsOf(Variant variant) {
    return pairsDone.getOrDefault(variant, 0);
  }

  private int pairsWanted(Variant variant) {
    return settings.pairs().orElse(Integer.MAX_VALUE) - pairsOf(variant);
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

  /** Adds pairs up to the next even number, at which the run is looked at. */
  private void addPairs(Variant variant) {
    Stopwatch clock = new Stopwatch();
    do {
      if (!addTogether(variant)) {
        List<Integer> order = order(variant, 1);
        keep(variant, order, order.stream().map(side -> alone(side, variant)).toList());
      }
    } while (pairsOf(variant) % 2 == 1 && pairsWanted(variant) > 0);
    secondsForARound.put(variant, clock.seconds());
  }

  /** The sides of the next pairs. The one that starts changes, so that a drift favours neither. */
  private List<Integer> order(Variant variant, int pairs) {
    return IntStream.range(pairsOf(variant), pairsOf(variant) + pairs)
        .boxed()
        .flatMap(pair -> Stream.of(1 - pair % 2, pair % 2))
        .toList();
  }

  private void keep(Variant variant, List<Integer> order, List<ObjectNode> forks) {
    for (int k = 0; k < order.size(); k++) {
      results.get(order.get(k)).merge(variant, forks.get(k), ForkResults::joined);
    }
    pairsDone.merge(variant, order.size() / 2, Integer::sum);
  }

  /** Says whether the forks could share a core. */
  private boolean addTogether(Variant variant) {
    if (alternated.containsKey(variant.key())) {
      return false;
    }
    Profile.Timing timing =
        settings.profile() == Profile.QUICK ? QUICK_SHARED : settings.profile().timing();
    List<Integer> order = order(variant, Math.min(SharedCore.pairsAtOnce(), pairsWanted(variant)));
    List<JmhRunner> builds = order.stream().map(side -> sides.get(side).runner()).toList();
    try {
      keep(variant, order, SharedCore.run(builds, JmhRunner.Call.of(variant, timing), random));
      return true;
    } catch (SharedCore.Unsuitable e) {
      alternated.put(variant.key(), String.valueOf(e.getMessage()));
      // Forks of the two kinds differ in their options and iterations, so they are not mixed.
      results.forEach(side -> side.remove(variant));
      pairsDone.remove(variant);
      return false;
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
