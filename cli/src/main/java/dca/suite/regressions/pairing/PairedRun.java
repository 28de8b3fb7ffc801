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
import dca.time.Stopwatch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;

/**
 * Measures an old and a new build as pairs of forks. It leaves out the benchmarks whose code is the
 * same in both. Each core then takes one pair after another, as the {@link Schedule} says, until
 * all benchmarks have a verdict or the time is spent. The cores do not wait for each other.
 */
public final class PairedRun {
  /** The default limit has this for each benchmark, which allows three or four pairs. */
  private static final double SECONDS_EACH = 15;

  /** It has this besides, for the dozen more pairs that one slow and noisy benchmark can need. */
  private static final double SECONDS_FOR_DOUBT = 180;

  /** What one pair may take before it is suspected of hanging. */
  private static final double MINUTE = 60;

  /** The full profile has longer forks, and is for smaller changes. */
  private static final int FULL_FACTOR = 15;

  /** What is kept back from a time limit, for the command's start-up and its last words. */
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
  private final List<String> sameCode = new ArrayList<>();
  private final String id = UUID.randomUUID().toString();
  private final Schedule schedule;
  private final Deadline stop;
  private final Deadline limit;

  /** Pairs share the machine. Forks that take turns need it to themselves. */
  private final ReadWriteLock machine = new ReentrantReadWriteLock(true);

  /** A pair that has begun, with whether its forks share a core. */
  private record Pair(Contest contest, List<Entrant> order, boolean together) {}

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
    schedule = new Schedule(List.copyOf(contests.values()), settings.pairs);
    double usual =
        (SECONDS_FOR_DOUBT + SECONDS_EACH * contests.size())
            * (settings.profile == Profile.FULL ? FULL_FACTOR : 1);
    double seconds =
        settings.seconds.orElse(settings.pairs.isPresent() ? Double.POSITIVE_INFINITY : usual);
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
    if (!settings.measureAll) {
      run.findSameCode(before, after);
    }
    run.measure();
  }

  /** It gets half the time at most, and what it has not looked at by then is timed. */
  private void findSameCode(Side old, Side now) {
    SameCode same =
        SameCode.between(old.workloads, now.workloads, limit.atMost(limit.remainingSeconds() / 2));
    if (!stop.expired()) {
      same.inWords().forEach(notices);
    }
    sameCode.addAll(same.keys());
  }

  private void measure() {
    schedule.contests().stream()
        .filter(contest -> sameCode.contains(contest.key))
        .forEach(contest -> close(contest, Unmeasured.SAME_CODE));
    SharedCore.onEachCore(random, this::work);
    for (Contest contest : schedule.contests()) {
      if (contest.pairs == 0 && !contest.closed && !stop.expired()) {
        close(contest, new Unmeasured(false, "no pair ended in time; raise --time-limit"));
      }
    }
    recordPairing();
    Recording.conclude(List.of(before, after), stop.expired());
  }

  private void recordPairing() {
    Pairing pairing =
        new Pairing(
            id,
            settings.pairs.isEmpty(),
            alternated,
            Optional.of(sameCode).filter(keys -> !keys.isEmpty()));
    before.paired(pairing);
    after.paired(pairing);
  }

  private void close(Contest contest, Unmeasured why) {
    contest.entrants.forEach(entrant -> entrant.recording().omit(contest.key, why));
    contest.closed = true;
    alternated.remove(contest.key);
  }

  /** One core's share of the run. */
  private void work(int core) {
    for (Optional<Pair> pair = begin(); pair.isPresent(); pair = begin()) {
      Lock turn = pair.get().together ? machine.readLock() : machine.writeLock();
      Stopwatch clock = new Stopwatch();
      turn.lock();
      try {
        if (pair.get().together) {
          together(pair.get(), core);
        } else {
          inTurn(pair.get());
        }
      } catch (OutOfTime e) {
        synchronized (this) {
          pair.get().contest.overran = true;
        }
      } finally {
        turn.unlock();
        end(pair.get().contest, clock.seconds());
      }
    }
  }

  /** Empty if this core has no more to do. */
  private synchronized Optional<Pair> begin() {
    int begun = schedule.contests().stream().mapToInt(Contest::begun).sum();
    double needed = limit.elapsedSeconds() / Math.max(1, begun) * schedule.pairsLeft();
    Optional<Contest> next =
        schedule.next(needed > limit.remainingSeconds()).filter(unused -> !limit.expired());
    if (next.isEmpty()) {
      return Optional.empty();
    }
    Contest contest = next.get();
    boolean paired = contest.entrants.size() == 2;
    for (Entrant entrant : paired ? contest.entrants : List.<Entrant>of()) {
      SharedCore.whyUnsuitable(entrant.workload())
          .ifPresent(reason -> alternated.putIfAbsent(contest.key, reason));
    }
    Pair pair = new Pair(contest, contest.order(), paired && !alternated.containsKey(contest.key));
    contest.running++;
    boolean anyEnded = schedule.contests().stream().anyMatch(each -> each.pairs > 0);
    double left = Math.min(needed, limit.remainingSeconds());
    notices.accept(
        Text.format(
            "%.0f s%s: pair %d of %s",
            limit.elapsedSeconds(),
            !anyEnded
                ? ""
                : Text.format(
                    ", about %.0f s left for %s", left, Text.count(schedule.open(), "benchmark")),
            contest.begun(),
            JmhFile.shortName(contest.key)));
    return Optional.of(pair);
  }

  /** Judges all benchmarks again, since each one's noise tells of the others'. */
  private synchronized void end(Contest contest, double seconds) {
    contest.running--;
    contest.seconds += seconds;
    recordPairing();
    before.save();
    after.save();
    Set<String> inDoubt =
        Comparison.of(before.results(), after.results(), settings.threshold).inDoubt();
    schedule.contests().forEach(each -> each.inDoubt = inDoubt.contains(each.key));
    if (schedule.open() == 0) {
      limit.cancel();
    }
  }

  /**
   * A benchmark that hangs must leave time for the others. So a pair gets an equal share of the
   * time left, or a minute if that is more but no more than half. One that has overrun may take the
   * rest.
   */
  private synchronized Deadline deadlineOf(Contest contest) {
    double left = limit.remainingSeconds();
    double share = Math.max(left / Math.max(1, schedule.open()), Math.min(MINUTE, left / 2));
    return limit.atMost(contest.overran ? left : share);
  }

  private void together(Pair pair, int core) throws OutOfTime {
    Contest contest = pair.contest;
    Profile.Timing timing =
        settings.profile == Profile.QUICK
            ? SharedCore.FIRST_QUIET_SECONDS
            : settings.profile.timing();
    List<Workload> workloads = pair.order.stream().map(Entrant::workload).toList();
    try {
      keep(pair, SharedCore.pair(workloads, timing, core, random, deadlineOf(contest)));
    } catch (SharedCore.Unsuitable e) {
      synchronized (this) {
        if (e.failedFork >= 0 && contest.pairs > 0 && !alternated.containsKey(contest.key)) {
          // Earlier pairs have shown that sharing a core is not the cause.
          fail(
              contest,
              pair.order.get(e.failedFork),
              (BenchmarkFailure) requireNonNull(e.getCause()));
        } else if (!contest.closed
            && alternated.putIfAbsent(contest.key, requireNonNull(e.getMessage())) == null) {
          // Forks of the two kinds differ in their options and iterations, so they are not mixed.
          contest.entrants.forEach(
              entrant -> entrant.recording().omit(contest.key, Unmeasured.STOPPED));
          contest.pairs = 0;
        }
      }
    }
  }

  private void inTurn(Pair pair) throws OutOfTime {
    Deadline deadline = deadlineOf(pair.contest);
    Map<Entrant, Measured> forks = new LinkedHashMap<>();
    for (Entrant entrant : pair.order) {
      try {
        forks.put(entrant, Fork.alone(entrant.workload(), settings.profile.timing(), deadline));
      } catch (BenchmarkFailure failure) {
        fail(pair.contest, entrant, failure);
      }
    }
    synchronized (this) {
      if (forks.size() == 2) {
        keep(pair, List.copyOf(forks.values()));
      } else {
        // One fork shows what was added or removed, or that only the other build fails.
        forks.forEach((entrant, fork) -> entrant.recording().addIfFirst(pair.contest.key, fork));
        pair.contest.closed = true;
      }
    }
  }

  private synchronized void fail(Contest contest, Entrant entrant, BenchmarkFailure failure) {
    entrant.recording().fail(contest.key, failure.reason());
    contest.closed = true;
    if (contest.pairs == 0) {
      alternated.remove(contest.key);
    }
    notices.accept(JmhFile.shortName(contest.key) + " failed: " + failure.reason());
  }

  /**
   * Adds a pair, unless the other core has meanwhile ended the run or found it of the wrong kind.
   */
  private synchronized void keep(Pair pair, List<Measured> forks) {
    Contest contest = pair.contest;
    if (!contest.closed
        && schedule.open() > 0
        && pair.together != alternated.containsKey(contest.key)) {
      for (int index = 0; index < forks.size(); index++) {
        pair.order.get(index).recording().add(contest.key, forks.get(index));
      }
      contest.pairs++;
    }
  }
}
