package dca.suite.pairing;

import static java.util.Objects.requireNonNull;

import dca.suite.regression.Comparison;
import dca.suite.regression.JmhFile;
import dca.suite.regression.Pairing;
import dca.suite.regression.Unmeasured;
import dca.suite.runner.BenchmarkFailure;
import dca.suite.runner.Fork;
import dca.suite.runner.Measured;
import dca.suite.runner.OutOfTime;
import dca.suite.runner.Profile;
import dca.suite.runner.Recording;
import dca.suite.runner.Workload;
import dca.suite.text.Text;
import dca.time.Deadline;
import dca.time.internal.Stopwatch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;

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
   * What is kept back from a time limit, for the command's start-up and its last words. A short
   * limit keeps half.
   */
  private static final double SECONDS_KEPT_BACK = 4;

  /**
   * A fork that shares a core gets half of it, so its times are longer than the quick profile's.
   */
  private static final Profile.Timing QUICK_SHARED = new Profile.Timing(1.5, 15, 6, 500);

  /**
   * How to measure.
   *
   * @param profile how long each fork measures
   * @param pairs a fixed number of pairs, in place of adding them until there is a verdict
   * @param seconds the time for all benchmarks together, in place of the default
   * @param threshold the least relative change that counts
   */
  public record Settings(
      Profile profile, Optional<Integer> pairs, Optional<Double> seconds, double threshold) {}

  /**
   * One of the two builds.
   *
   * @param workloads its benchmarks
   * @param recording where their results go
   */
  public record Side(List<Workload> workloads, Recording recording) {}

  /** A benchmark in one build. */
  private record Entrant(Workload workload, Recording recording) {}

  /** A benchmark, and how far its measurement has got. */
  private static final class Contest {
    final String key;

    /** The old build's and then the new one's, or only one if the other build lacks it. */
    final List<Entrant> entrants = new ArrayList<>();

    int pairs;
    double secondsOfLastRound;

    Contest(String key) {
      this.key = key;
    }

    /** Who runs in the next pairs. The one that starts changes, so that a drift favours neither. */
    List<Entrant> order(int morePairs) {
      return IntStream.range(pairs, pairs + morePairs)
          .flatMap(pair -> IntStream.of(1 - pair % 2, pair % 2))
          .mapToObj(entrants::get)
          .toList();
    }
  }

  private final Recording before;
  private final Recording after;
  private final Settings settings;
  private final Consumer<String> notices;
  private final Random random = new Random();
  private final Map<String, String> alternated = new LinkedHashMap<>();
  private final List<Contest> open;
  private final List<Contest> overran = new ArrayList<>();
  private final Deadline stop;
  private final Deadline limit;

  private PairedRun(
      Side old, Side now, Settings settings, Deadline stop, Consumer<String> notices) {
    before = old.recording;
    after = now.recording;
    this.settings = settings;
    this.stop = stop;
    this.notices = notices;
    Map<String, Contest> contests = new LinkedHashMap<>();
    now.workloads.forEach(each -> contests.computeIfAbsent(each.key(), Contest::new));
    Pairing pairing =
        new Pairing(UUID.randomUUID().toString(), settings.pairs.isEmpty(), alternated);
    for (Side side : List.of(old, now)) {
      side.recording.expect(side.workloads);
      side.recording.paired(pairing);
      for (Workload workload : side.workloads) {
        Contest contest = contests.computeIfAbsent(workload.key(), Contest::new);
        contest.entrants.add(new Entrant(workload, side.recording));
      }
    }
    open = new ArrayList<>(contests.values());
    double usual = settings.pairs.isPresent() ? Double.POSITIVE_INFINITY : usualSeconds();
    double seconds = settings.seconds.orElse(usual * open.size());
    limit = stop.atMost(Math.max(seconds - SECONDS_KEPT_BACK, seconds / 2));
  }

  /**
   * Measures both builds, and saves their results as they come.
   *
   * @param stop ends the run when the user presses Ctrl-C
   */
  public static void measure(
      Side before, Side after, Settings settings, Deadline stop, Consumer<String> notices) {
    new PairedRun(before, after, settings, stop, notices).measure();
  }

  private double usualSeconds() {
    return SECONDS_EACH * (settings.profile == Profile.FULL ? FULL_FACTOR : 1);
  }

  private void measure() {
    playRounds();
    // A benchmark whose first round overran its share may be slow, and not hung.
    open.addAll(overran);
    playRounds();
    Recording.conclude(List.of(before, after), stop.expired());
  }

  private void playRounds() {
    while (!open.isEmpty() && !stop.expired()) {
      for (Contest contest : List.copyOf(open)) {
        if (!stop.expired() && !playRound(contest)) {
          open.remove(contest);
        }
      }
      Set<String> notJudged =
          Comparison.of(before.results(), after.results(), settings.threshold).notJudged();
      open.removeIf(
          contest ->
              settings.pairs.isPresent()
                  ? pairsWanted(contest) == 0
                  : !notJudged.contains(contest.key));
    }
  }

  /** Adds pairs up to the next even number, and says whether the benchmark can have more. */
  private boolean playRound(Contest contest) {
    Stopwatch clock = new Stopwatch();
    Deadline deadline = limit.atMost(secondsForRound(contest));
    try {
      if (contest.secondsOfLastRound >= limit.remainingSeconds()) {
        return outOfTime(contest);
      }
      notices.accept(
          Text.format(
              "%.0f s: pair %d of %s",
              limit.elapsedSeconds(), contest.pairs + 1, JmhFile.shortName(contest.key)));
      if (contest.entrants.size() == 1) {
        // One fork shows what was added or removed.
        inTurn(contest, contest.entrants, deadline);
        return false;
      }
      do {
        if (!together(contest, deadline) && !inTurn(contest, contest.order(1), deadline)) {
          return false;
        }
      } while (contest.pairs % 2 == 1 && pairsWanted(contest) > 0);
      contest.secondsOfLastRound = clock.seconds();
      return true;
    } catch (OutOfTime e) {
      if (contest.pairs == 0) {
        contest.secondsOfLastRound = clock.seconds();
        overran.add(contest);
      }
      return outOfTime(contest);
    } finally {
      before.save();
      after.save();
    }
  }

  /**
   * A benchmark that hangs must leave time for the others. So a round gets an equal share of the
   * time left, or what rounds usually need if that is more, but no more than half on that ground.
   */
  private double secondsForRound(Contest contest) {
    double left = limit.remainingSeconds();
    double usual = Math.max(usualSeconds(), 2 * contest.secondsOfLastRound);
    return Math.max(left / open.size(), Math.min(usual, left / 2));
  }

  private boolean outOfTime(Contest contest) {
    if (contest.pairs == 0 && !stop.expired()) {
      Unmeasured why = new Unmeasured(false, "no pair ended in time; raise --time-limit");
      contest.entrants.forEach(entrant -> entrant.recording.omit(contest.key, why));
      alternated.remove(contest.key);
    }
    return false;
  }

  private int pairsWanted(Contest contest) {
    return settings.pairs.orElse(Integer.MAX_VALUE) - contest.pairs;
  }

  /** Adds pairs that share a core, unless this benchmark's cannot. Says whether it did. */
  private boolean together(Contest contest, Deadline deadline) throws OutOfTime {
    contest.entrants.forEach(
        entrant ->
            SharedCore.whyUnsuitable(entrant.workload)
                .ifPresent(reason -> alternated.putIfAbsent(contest.key, reason)));
    if (alternated.containsKey(contest.key)) {
      return false;
    }
    Profile.Timing timing =
        settings.profile == Profile.QUICK ? QUICK_SHARED : settings.profile.timing();
    List<Entrant> order = contest.order(Math.min(SharedCore.pairsAtOnce(), pairsWanted(contest)));
    try {
      List<Workload> workloads = order.stream().map(Entrant::workload).toList();
      keep(contest, order, SharedCore.run(workloads, timing, random, deadline));
      return true;
    } catch (SharedCore.Unsuitable e) {
      alternated.put(contest.key, requireNonNull(e.getMessage()));
      // Forks of the two kinds differ in their options and iterations, so they are not mixed.
      contest.entrants.forEach(entrant -> entrant.recording.omit(contest.key, Unmeasured.STOPPED));
      contest.pairs = 0;
      return false;
    }
  }

  /** Runs forks one after the other, and says whether all of them gave a score. */
  private boolean inTurn(Contest contest, List<Entrant> order, Deadline deadline) throws OutOfTime {
    List<Entrant> scored = new ArrayList<>();
    List<Measured> forks = new ArrayList<>();
    for (Entrant entrant : order) {
      try {
        forks.add(Fork.alone(entrant.workload, settings.profile.timing(), deadline));
        scored.add(entrant);
      } catch (BenchmarkFailure failure) {
        entrant.recording.omit(contest.key, Unmeasured.failure(failure.reason()));
        alternated.remove(contest.key);
        notices.accept(JmhFile.shortName(contest.key) + " failed: " + failure.reason());
      }
    }
    keep(contest, scored, forks);
    return scored.size() == order.size();
  }

  private static void keep(Contest contest, List<Entrant> order, List<Measured> forks) {
    for (int index = 0; index < order.size(); index++) {
      order.get(index).recording.add(contest.key, forks.get(index));
    }
    contest.pairs += order.size() / 2;
  }
}
