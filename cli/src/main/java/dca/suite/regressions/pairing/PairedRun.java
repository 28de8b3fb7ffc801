package dca.suite.regressions.pairing;

import static java.util.Objects.requireNonNull;

import dca.suite.common.text.Text;
import dca.suite.regressions.pairing.Contest.Entrant;
import dca.suite.regressions.results.Comparison;
import dca.suite.regressions.results.JmhFile;
import dca.suite.regressions.results.Pairing;
import dca.suite.regressions.results.Unmeasured;
import dca.suite.regressions.runner.BenchmarkFailure;
import dca.suite.regressions.runner.Fork;
import dca.suite.regressions.runner.Measured;
import dca.suite.regressions.runner.OutOfTime;
import dca.suite.regressions.runner.Profile;
import dca.suite.regressions.runner.Recording;
import dca.suite.regressions.runner.Workload;
import dca.suite.regressions.samecode.SameCode;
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

/**
 * Measures an old and a new build as pairs of forks. It leaves out the benchmarks whose code is the
 * same in both. It goes round those that have no verdict yet, adding pairs to each, until all have
 * one or the time is spent.
 */
public final class PairedRun {
  /** The default time for each benchmark. With the start-up, one alone ends within a minute. */
  private static final double SECONDS_EACH = 55;

  /**
   * The time that other benchmarks leave goes to those that need it, but by default none gets more
   * than this many shares. A change that is just at the threshold would take all there is.
   */
  private static final int MOST_SHARES = 6;

  /** The full profile has longer forks, and is for smaller changes. */
  private static final int FULL_FACTOR = 5;

  /**
   * What is kept back from a time limit, for the command's start-up and its last words. A short
   * limit keeps half.
   */
  private static final double SECONDS_KEPT_BACK = 4;

  /**
   * How to measure.
   *
   * @param profile how long each fork measures
   * @param pairs a fixed number of pairs, in place of adding them until there is a verdict
   * @param seconds the time for all benchmarks together, in place of the default
   * @param threshold the least relative change that counts
   * @param measureAll whether to time a benchmark even if its code is the same in both builds
   */
  public record Settings(
      Profile profile,
      Optional<Integer> pairs,
      Optional<Double> seconds,
      double threshold,
      boolean measureAll) {}

  /**
   * One of the two builds.
   *
   * @param workloads its benchmarks
   * @param recording where their results go
   */
  public record Side(List<Workload> workloads, Recording recording) {
    /** The workload with a key that this build has. */
    public Workload workload(String key) {
      return workloads.stream().filter(each -> each.key().equals(key)).findFirst().orElseThrow();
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
    for (Side side : List.of(old, now)) {
      side.recording.expect(side.workloads);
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
    PairedRun run = new PairedRun(before, after, settings, stop, notices);
    Set<String> sameCode = settings.measureAll ? Set.of() : run.leaveOutSameCode(before, after);
    run.measure(sameCode);
  }

  /** It gets half the time at most, and what it has not looked at by then is timed. */
  private Set<String> leaveOutSameCode(Side old, Side now) {
    SameCode same =
        SameCode.between(old.workloads, now.workloads, limit.atMost(limit.remainingSeconds() / 2));
    if (!stop.expired()) {
      same.inWords().forEach(notices);
    }
    for (String key : same.keys()) {
      before.omit(key, Unmeasured.SAME_CODE);
      after.omit(key, Unmeasured.SAME_CODE);
    }
    open.removeIf(contest -> same.keys().contains(contest.key));
    return same.keys();
  }

  private double usualSeconds() {
    return SECONDS_EACH * (settings.profile == Profile.FULL ? FULL_FACTOR : 1);
  }

  private void measure(Set<String> sameCode) {
    Pairing pairing =
        new Pairing(
            UUID.randomUUID().toString(),
            settings.pairs.isEmpty(),
            alternated,
            Optional.of(List.copyOf(sameCode)).filter(keys -> !keys.isEmpty()));
    before.paired(pairing);
    after.paired(pairing);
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
                  : !notJudged.contains(contest.key) || hasHadEnough(contest));
    }
  }

  private boolean hasHadEnough(Contest contest) {
    return settings.seconds.isEmpty() && contest.secondsSpent > MOST_SHARES * usualSeconds();
  }

  private void showProgress(Contest contest) {
    double left = Math.min(Contest.secondsLeft(open, settings.pairs), limit.remainingSeconds());
    notices.accept(
        Text.format(
            "%.0f s, about %s left for %s: pair %d of %s",
            limit.elapsedSeconds(),
            left < 100 ? Text.format("%.0f s", left) : Text.format("%.0f min", left / 60),
            Text.count(open.size(), "benchmark"),
            contest.pairs + 1,
            JmhFile.shortName(contest.key)));
  }

  /** Adds pairs up to the next even number, and says whether the benchmark can have more. */
  private boolean playRound(Contest contest) {
    Stopwatch clock = new Stopwatch();
    Deadline deadline = limit.atMost(secondsForRound(contest));
    try {
      if (contest.secondsOfLastRound >= limit.remainingSeconds()) {
        return outOfTime(contest);
      }
      showProgress(contest);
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
      contest.secondsSpent += clock.seconds();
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
      contest.entrants.forEach(entrant -> entrant.recording().omit(contest.key, why));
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
            SharedCore.whyUnsuitable(entrant.workload())
                .ifPresent(reason -> alternated.putIfAbsent(contest.key, reason)));
    if (alternated.containsKey(contest.key)) {
      return false;
    }
    Profile.Timing timing =
        settings.profile == Profile.QUICK ? SharedCore.QUICK : settings.profile.timing();
    List<Entrant> order = contest.order(Math.min(SharedCore.pairsAtOnce(), pairsWanted(contest)));
    try {
      List<Workload> workloads = order.stream().map(Entrant::workload).toList();
      keep(contest, order, SharedCore.run(workloads, timing, random, deadline));
      return true;
    } catch (SharedCore.Unsuitable e) {
      alternated.put(contest.key, requireNonNull(e.getMessage()));
      // Forks of the two kinds differ in their options and iterations, so they are not mixed.
      contest.entrants.forEach(
          entrant -> entrant.recording().omit(contest.key, Unmeasured.STOPPED));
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
        forks.add(Fork.alone(entrant.workload(), settings.profile.timing(), deadline));
        scored.add(entrant);
      } catch (BenchmarkFailure failure) {
        entrant.recording().omit(contest.key, Unmeasured.failure(failure.reason()));
        alternated.remove(contest.key);
        notices.accept(JmhFile.shortName(contest.key) + " failed: " + failure.reason());
      }
    }
    keep(contest, scored, forks);
    return scored.size() == order.size();
  }

  private static void keep(Contest contest, List<Entrant> order, List<Measured> forks) {
    for (int index = 0; index < order.size(); index++) {
      order.get(index).recording().add(contest.key, forks.get(index));
    }
    contest.pairs += order.size() / 2;
  }
}
