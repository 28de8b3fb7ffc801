package dca.suite.regressions.explain;

import dca.io.AtomicFile;
import dca.suite.common.system.Processes;
import dca.suite.common.text.Text;
import dca.suite.regressions.pairing.SharedCore;
import dca.suite.regressions.probe.Iteration;
import dca.suite.regressions.results.Change;
import dca.suite.regressions.results.Explanation;
import dca.suite.regressions.results.Explanation.Cause;
import dca.suite.regressions.results.Metric.Kind;
import dca.suite.regressions.runner.BenchmarkFailure;
import dca.suite.regressions.runner.Fork;
import dca.suite.regressions.runner.Measured;
import dca.suite.regressions.runner.OutOfTime;
import dca.suite.regressions.runner.Profile;
import dca.suite.regressions.runner.WindowHooks;
import dca.suite.regressions.runner.Workload;
import dca.time.Deadline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/**
 * Profiles one benchmark in both builds, in forks whose scores are not kept. The forks share a core
 * where timed ones would, since a core's slow spells do not slow all methods alike.
 */
public final class Profiling {
  /** Pairs are added until a cause stands out. One that needs more than these is too small. */
  private static final int MOST_PAIRS = 8;

  /** Each fork gets half of the core, and so gives some 1,500 samples. */
  private static final Profile.Timing ON_A_SHARED_CORE = new Profile.Timing(1.5, 15, 6, 500);

  /** The old time of an operation, against which all times are given. */
  private static final double PERCENT = 100;

  /**
   * What profiling found.
   *
   * @param explanation the causes
   * @param calls every stack's cost; none if the benchmark could not be profiled
   */
  public record Result(Explanation explanation, Optional<CallTree> calls) {}

  private final Workload old;
  private final Workload now;
  private final Change change;
  private final Kind kind;
  private final Deadline stop;
  private final List<ProfiledPair> pairs = new CopyOnWriteArrayList<>();
  private final Random random = new Random();

  /** Bytes need none: their samples name the right method, and inlining changes them. */
  private final String loopHints;

  private volatile boolean sharesCore;

  /** Why no more pairs can be added, if that is so. */
  private volatile Optional<String> obstacle = Optional.empty();

  private Profiling(Workload old, Workload now, Change change, Deadline stop) {
    this.old = old;
    this.now = now;
    this.change = change;
    this.stop = stop;
    kind = change.subject().metric().equals(Text.words(Kind.SPEED)) ? Kind.SPEED : Kind.ALLOCATION;
    loopHints = kind == Kind.SPEED ? LoopHints.of(List.of(old, now), stop) : "";
    sharesCore = SharedCore.whyUnsuitable(old).or(() -> SharedCore.whyUnsuitable(now)).isEmpty();
  }

  /** Whether a change is one that a profile can explain: more time, or more bytes. */
  public static boolean suits(Change change) {
    return change.verdict() == Change.Verdict.SLOWER
        && !change.subject().metric().equals(Text.words(Kind.CHANNELS));
  }

  /** Explains a change in the benchmark that two workloads run, as far as it can by a deadline. */
  public static Result of(Workload old, Workload now, Change change, Deadline stop) {
    return new Profiling(old, now, change, stop).run();
  }

  private Result run() {
    if (Stream.of(old, now).anyMatch(each -> each.coverage() == WindowHooks.Coverage.UNKNOWN)) {
      return notProfiled("its timed work cannot be told from its set-up");
    }
    List<Cause> causes = List.of();
    while (causes.isEmpty() && obstacle.isEmpty() && pairs.size() < MOST_PAIRS) {
      if (sharesCore) {
        SharedCore.onEachCore(random, core -> addPair(OptionalInt.of(core)));
      } else {
        addPair(OptionalInt.empty());
      }
      causes = Causes.in(pairs);
    }
    if (pairs.isEmpty()) {
      return notProfiled(obstacle.orElseThrow());
    }
    String remark =
        remarkOn(causes) + obstacle.map(why -> " It ended early: " + why + ".").orElse("");
    return new Result(new Explanation(causes, unit(), remark), Optional.of(CallTree.of(pairs)));
  }

  private String unit() {
    return kind == Kind.SPEED ? "%" : "B/op";
  }

  private Result notProfiled(String reason) {
    return new Result(
        new Explanation(List.of(), unit(), "It was not profiled: " + reason + "."),
        Optional.empty());
  }

  private String remarkOn(List<Cause> causes) {
    String basis =
        Text.count(
                pairs.stream().mapToLong(pair -> pair.old().samples() + pair.now().samples()).sum(),
                "sample")
            + " from "
            + Text.count(pairs.size(), "pair")
            + " of profiled forks";
    if (causes.isEmpty()) {
      return "No method stands out from the noise in " + basis + ".";
    }
    return (kind == Kind.SPEED
            ? "Costs are in percent of the old time, and rest"
            : "The costs rest")
        + " on "
        + basis
        + ".";
  }

  /** Runs a pair on a core, or in turn if there is none. */
  private void addPair(OptionalInt core) {
    Path folder = Processes.scratchFolder().toAbsolutePath();
    Path hints = folder.resolve("hints");
    List<Path> files = List.of(folder.resolve("old.jfr"), folder.resolve("new.jfr"));
    List<Workload> two =
        List.of(recorded(old, files.get(0), hints), recorded(now, files.get(1), hints));
    try {
      AtomicFile.write(hints, loopHints);
      List<Measured> forks =
          core.isPresent()
              ? SharedCore.pair(two, ON_A_SHARED_CORE, core.getAsInt(), random, stop)
              : List.of(
                  Fork.alone(two.get(0), Profile.BRIEF.timing(), stop),
                  Fork.alone(two.get(1), Profile.BRIEF.timing(), stop));
      pairs.add(pair(forks, files, core.isPresent()));
    } catch (SharedCore.Unsuitable e) {
      sharesCore = false;
    } catch (OutOfTime e) {
      obstacle = Optional.of("the time for profiling ran out");
    } catch (BenchmarkFailure failure) {
      obstacle = Optional.of("a fork failed with Flight Recorder on: " + failure.reason());
    } catch (IOException e) {
      obstacle = Optional.of("Flight Recorder left no recording that can be read");
    } finally {
      Processes.delete(folder);
    }
  }

  private Workload recorded(Workload workload, Path recording, Path hints) {
    return workload
        .withJvmArgs(FlightRecording.options(kind, recording))
        .withJvmArgs(List.of("-XX:CompileCommandFile=" + hints));
  }

  private ProfiledPair pair(List<Measured> forks, List<Path> files, boolean together)
      throws IOException {
    StackShares before = read(files.get(0), forks.get(0));
    StackShares after = read(files.get(1), forks.get(1));
    if (kind == Kind.ALLOCATION) {
      return new ProfiledPair(before, after, bytes(forks.get(0)), bytes(forks.get(1)));
    }
    // Forks that take turns are too noisy to give a ratio of their own.
    double ratio =
        together ? seconds(forks.get(1)) / seconds(forks.get(0)) : change.ratio().estimate();
    return new ProfiledPair(before, after, PERCENT, PERCENT * ratio);
  }

  private StackShares read(Path file, Measured fork) throws IOException {
    StackShares all = FlightRecording.read(file, fork.iterations(), now.declaration().threads());
    return now.declaration().members().stream()
        .filter(member -> change.subject().key().equals(now.variant().keyOfMember(member)))
        .findFirst()
        .map(all::ofMember)
        .orElse(all);
  }

  private static double bytes(Measured fork) {
    return fork.iterations().stream().mapToDouble(Iteration::bytesPerOperation).average().orElse(0);
  }

  private static double seconds(Measured fork) {
    return fork.iterations().stream().mapToDouble(Iteration::ownSeconds).sum()
        / (double) fork.iterations().stream().mapToLong(Iteration::operations).sum();
  }
}
