package dca.suite.regressions.runner;

import dca.suite.common.system.Progress;
import dca.suite.common.text.Text;
import dca.suite.regressions.results.JmhFile;
import dca.time.Deadline;
import dca.time.Stopwatch;
import java.util.List;
import java.util.Optional;

/**
 * Measures one build, one fork at a time. A benchmark that fails is recorded, and the rest go on.
 *
 * @param profile how long to measure
 * @param forks a fixed number of forks, in place of the profile's
 * @param stop ends the run when the user presses Ctrl-C
 */
public record PlainRun(Profile profile, Optional<Integer> forks, Deadline stop) {
  /**
   * A benchmark gets forks beyond the profile's least while they should end within this time, and
   * within its equal share of {@link #SECONDS_FOR_ALL}. That rests on the clock and not on a score.
   */
  private static final double SECONDS_FOR_ONE = 25;

  /**
   * The time for a whole run. It is less than the quarter of an hour that we aim at, since slow
   * benchmarks overrun their share.
   */
  private static final double SECONDS_FOR_ALL = 600;

  /** Measures the workloads into a recording, and saves that. */
  public void measure(List<Workload> workloads, Recording recording) {
    recording.expect(workloads);
    double seconds = Math.min(SECONDS_FOR_ONE, SECONDS_FOR_ALL / workloads.size());
    boolean interrupted = false;
    try (Progress progress = new Progress("Benchmarks", workloads.size())) {
      for (Workload workload : workloads) {
        progress.show(Text.printable(JmhFile.shortName(workload.key())));
        measure(workload, seconds, recording);
        progress.step();
      }
    } catch (OutOfTime e) {
      interrupted = true;
    }
    Recording.conclude(List.of(recording), interrupted);
  }

  private void measure(Workload workload, double seconds, Recording recording) throws OutOfTime {
    Stopwatch clock = new Stopwatch();
    try {
      for (int done = 0; wantsAnother(done, clock.seconds(), seconds); done++) {
        recording.add(workload.key(), Fork.alone(workload, profile.timing(), stop));
        recording.save();
      }
    } catch (BenchmarkFailure failure) {
      recording.fail(workload.key(), failure.reason());
    }
  }

  private boolean wantsAnother(int done, double spent, double allowed) {
    if (forks.isPresent()) {
      return done < forks.get();
    }
    return done < profile.leastForks()
        || (done < profile.mostForks() && spent * (done + 1) / done <= allowed);
  }
}
