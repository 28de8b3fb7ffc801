package dca.suite.regressions.pairing;

import dca.suite.common.system.Processes;
import dca.suite.common.text.Text;
import dca.suite.regressions.probe.Iteration;
import dca.suite.regressions.runner.BenchmarkFailure;
import dca.suite.regressions.runner.Fork;
import dca.suite.regressions.runner.Measured;
import dca.suite.regressions.runner.OutOfTime;
import dca.suite.regressions.runner.Profile;
import dca.suite.regressions.runner.Workload;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;

/**
 * Runs a fork of each build at the same time on one core.
 *
 * <p>Each core of a shared machine has its own slow spells. The kernel switches between the two
 * forks every few milliseconds, so both meet the same ones, however long an operation is. They open
 * each timed window together, after any set-up, and the time that each waits for the core in that
 * window is taken out of its score. The warm-up is shared too, and goes on until both JITs are
 * quiet.
 */
public final class SharedCore {
  /**
   * The quiet part of the warm-up is the measurement, with the one iteration that JMH adds. Each
   * fork gets half of these two seconds, and so meets a cost that comes once a second. Past the
   * limit, so few of the JIT's methods are left that they hardly count.
   */
  static final Profile.Timing FIRST_QUIET_SECONDS = new Profile.Timing(1.8, 10, 0, 200);

  /** Threads beside the worker that do more than this share of the work need cores of their own. */
  private static final double MOST_FOR_HELPERS = 0.2;

  /**
   * The range of the factor on the JIT's thresholds. It is under 1, since a fork stands still while
   * it compiles and has only half a core, so at the usual thresholds it would warm up slowly.
   */
  private static final double EARLIEST_JIT = 0.25;

  private static final double LATEST_JIT = 0.5;

  /**
   * The most bytes by which a fork's heap is shifted. It is a page, so that no alignment of the
   * heap lasts from pair to pair.
   */
  private static final int MOST_PADDING = 4096;

  /** A second pair nearly halves the time. Each more would take two more heaps of memory. */
  private static final int MOST_PAIRS_AT_ONCE = 2;

  /** Makes the JIT compile in the foreground. Its choices are then repeatable. */
  private static final String FOREGROUND_JIT = "-Xbatch";

  private SharedCore() {}

  /** Sharing a core turned out to be wrong or impossible. The message says why. */
  public static final class Unsuitable extends Exception {
    private static final long serialVersionUID = 1;

    /** The place in its pair of a fork whose failure is the cause; else -1. */
    final int failedFork;

    Unsuitable(String reason) {
      super(reason);
      failedFork = -1;
    }

    Unsuitable(int failedFork, BenchmarkFailure failure) {
      super("a fork failed while it shared a core", failure);
      this.failedFork = failedFork;
    }
  }

  /** Why a workload's forks should not share a core, as far as can be told without running them. */
  public static Optional<String> whyUnsuitable(Workload workload) {
    if (workload.declaration().threads() > 1) {
      return Optional.of("it runs on " + workload.declaration().threads() + " threads");
    }
    if (!Set.of("avgt", "thrpt").contains(workload.declaration().mode())) {
      return Optional.of("its mode times single calls");
    }
    if ("gurobi".equals(workload.parameters().get("backend"))) {
      return Optional.of("a licence of Gurobi may allow only one process");
    }
    return switch (workload.coverage()) {
      case EXACT -> Pinning.whyUnsupported();
      case WITH_SET_UP ->
          Optional.of(
              "it has a set-up or tear-down around each call, whose waiting cannot be told from"
                  + " the call's");
      case UNKNOWN -> Optional.of("its timed work cannot be told from its set-up");
    };
  }

  /**
   * Gives each core that may run a pair a thread, and waits for them all. The cores are drawn at
   * random, so that two runs on a large machine seldom meet.
   */
  public static void onEachCore(Random random, IntConsumer work) {
    List<Integer> cores =
        new ArrayList<>(Pinning.whyUnsupported().isPresent() ? List.of(0) : Pinning.allowedCores());
    Collections.shuffle(cores, random);
    Processes.await(
        CompletableFuture.allOf(
            cores.stream()
                .limit(MOST_PAIRS_AT_ONCE)
                .map(
                    core ->
                        CompletableFuture.runAsync(
                            () -> work.accept(core), task -> new Thread(task).start()))
                .toArray(CompletableFuture<?>[]::new)));
  }

  /** Runs a fork of each of two workloads on a core. */
  public static List<Measured> pair(
      List<Workload> workloads, Profile.Timing timing, int core, Random random, Deadline deadline)
      throws Unsuitable, OutOfTime {
    List<Fork> forks = new ArrayList<>();
    try {
      double jitFactor = random.nextDouble(EARLIEST_JIT, LATEST_JIT);
      workloads.forEach(
          each -> forks.add(new Fork(each, timing, options(jitFactor, random), deadline)));
      keepInStep(forks, timing, core);
      double price =
          secondsPerPage(forks.stream().flatMap(fork -> fork.counted().stream()).toList());
      List<Measured> results = forks.stream().map(fork -> fork.result(price)).toList();
      // JMH does not record these options. This is the one that all pairs have.
      results.forEach(result -> result.entry().withArrayProperty("jvmArgs").add(FOREGROUND_JIT));
      return results;
    } finally {
      forks.forEach(Fork::close);
    }
  }

  /**
   * What a page of new memory cost the pair. That time is taken out of the scores, since a heap can
   * grow long after the warm-up, and in one fork only. The kernel's times are coarse, and only with
   * one price for both forks does their error leave the ratio.
   */
  static double secondsPerPage(List<Iteration> all) {
    return all.stream().mapToDouble(Iteration::growthSeconds).sum()
        / (double) Math.max(1, all.stream().mapToLong(Iteration::newPages).sum());
  }

  /** When the JIT compiles varies from pair to pair, so that an edit's luck averages out. */
  private static List<String> options(double jitFactor, Random random) {
    return List.of(
        FOREGROUND_JIT,
        Text.format("-XX:CompileThresholdScaling=%.3f", jitFactor),
        "-Ddca.padding=" + "x".repeat(1 + random.nextInt(MOST_PADDING)),
        // A pinned JVM would tell the benchmark that the machine has one processor.
        "-XX:ActiveProcessorCount=" + Runtime.getRuntime().availableProcessors());
  }

  private static void keepInStep(List<Fork> forks, Profile.Timing timing, int core)
      throws Unsuitable, OutOfTime {
    boolean warmsUp = timing.warmUpLimit() > 0;
    while (true) {
      List<Fork.Message> messages = new ArrayList<>();
      for (int index = 0; index < forks.size(); index++) {
        messages.add(next(forks, index));
      }
      if (Set.copyOf(messages).size() > 1) {
        // A fork that throws skips its window, and its error shows only when it has ended.
        for (int index = 0; index < forks.size(); index++) {
          for (Fork.Message last = messages.get(index);
              last != Fork.Message.ENDED;
              last = next(forks, index)) {
            forks.get(index).answer(true);
          }
        }
        throw new Unsuitable("a fork did not keep step with the other");
      }
      if (messages.contains(Fork.Message.ENDED)) {
        break;
      }
      // The first warm-up is not pinned, so that a native thread pool gets its usual size.
      if (messages.contains(Fork.Message.READY) && !(warmsUp && forks.get(0).reports().isEmpty())) {
        pin(forks, core);
      }
      boolean warm = warmsUp && forks.stream().allMatch(Fork::isWarm);
      if (warm) {
        requireOneThread(forks, timing);
      }
      forks.forEach(fork -> fork.answer(warm));
    }
    if (warmsUp) {
      requireOneThread(forks, timing);
    }
  }

  private static Fork.Message next(List<Fork> forks, int index) throws Unsuitable, OutOfTime {
    try {
      return forks.get(index).next();
    } catch (BenchmarkFailure failure) {
      throw new Unsuitable(index, failure);
    }
  }

  private static void pin(List<Fork> forks, int core) throws Unsuitable {
    for (Fork fork : forks) {
      if (!Pinning.pin(fork.processId(), core)) {
        throw new Unsuitable("this system does not let us choose a core");
      }
    }
  }

  /** Looks at a whole quiet stretch, since one collection can fill an iteration. */
  private static void requireOneThread(List<Fork> forks, Profile.Timing timing) throws Unsuitable {
    long iterations =
        Math.max(
            timing.iterations(), Math.round(1000 * timing.quietSeconds() / timing.milliseconds()));
    for (Fork fork : forks) {
      List<Iteration> reports = fork.reports();
      double helpersShare =
          reports.stream()
              .skip(Math.max(0, reports.size() - iterations))
              .mapToDouble(Iteration::helpersShare)
              .average()
              .orElse(0);
      if (helpersShare > MOST_FOR_HELPERS) {
        throw new Unsuitable("it works on several threads");
      }
    }
  }
}
