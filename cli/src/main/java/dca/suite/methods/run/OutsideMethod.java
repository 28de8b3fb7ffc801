package dca.suite.methods.run;

import dca.demand.Instance;
import dca.io.InputException;
import dca.io.Json;
import dca.io.PlanFile;
import dca.method.MethodFailure;
import dca.method.SeriesMethod;
import dca.plan.InvalidPlanException;
import dca.plan.Plan;
import dca.suite.common.system.Child;
import dca.suite.common.system.Redaction;
import dca.suite.common.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * A user's method, in a child process that leaves a plan file. A crash or a hang costs one
 * instance.
 */
public abstract class OutsideMethod implements SeriesMethod, AutoCloseable {

  /** A small instance takes a few milliseconds, so its answer is looked for often. */
  private static final long POLL_MILLISECONDS = 2;

  /** A method that has hung this often and never answered would take hours to fail on the rest. */
  private static final int MOST_HANGS = 4;

  /** The characters of a child's last line that a message repeats. */
  private static final int QUOTED = 200;

  /** The time for each step. */
  final double seconds;

  private final AtomicInteger hangs = new AtomicInteger();
  private volatile boolean hasAnswered;

  OutsideMethod(double seconds) {
    this.seconds = seconds;
  }

  @Override
  public final List<Plan> plan(Instance instance) {
    if (!hasAnswered && hangs.get() >= MOST_HANGS) {
      throw new MethodFailure("was not run, since it had only hung so far");
    }
    try {
      return ask(instance);
    } catch (IOException e) {
      throw new MethodFailure("did not start: " + Redaction.text(String.valueOf(e.getMessage())));
    }
  }

  /** Has a child plan an instance. */
  abstract List<Plan> ask(Instance instance) throws IOException;

  /** Waits until a child has answered or ended, and fails if it hangs or crashes. */
  final void await(Child child, Path scratch, Instance instance, BooleanSupplier answered) {
    Optional<String> hang =
        child.await(
            Child.hardDeadline(seconds * instance.steps().size()), POLL_MILLISECONDS, answered);
    if (hang.isPresent()) {
      hangs.incrementAndGet();
      throw new MethodFailure(hang.get());
    }
    if (!answered.getAsBoolean()) {
      int code = child.process().exitValue();
      throw new MethodFailure(
          (code == 0 ? "ended with no plan" : "crashed with exit code " + code)
              + Child.logIn(scratch)
                  .strip()
                  .lines()
                  .reduce((earlier, later) -> later)
                  .map(last -> ": " + Text.cut(Redaction.text(last.strip()), QUOTED))
                  .orElse(""));
    }
    hasAnswered = true;
  }

  /**
   * The plans in a child's file. What else the file says, such as a threshold, counts for nothing.
   */
  static List<Plan> read(Path file, Instance instance) {
    try {
      return PlanFile.read(file, instance, true).steps().stream()
          .sorted(Comparator.comparingInt(PlanFile.Step::step))
          .map(PlanFile.Step::plan)
          .toList();
    } catch (InputException unreadable) {
      throw new InvalidPlanException(
          String.valueOf(unreadable.getMessage()).replace(file.toString(), "its plan file"));
    }
  }

  /** The least that a plan file must hold. */
  public static String planFile(List<Plan> plans) {
    return Json.versioned(1)
        .put(
            "steps",
            plans.stream()
                .map(
                    plan ->
                        new Json()
                            .put(
                                "assignment",
                                IntStream.range(0, plan.size())
                                    .mapToObj(plan::channelsOf)
                                    .toList()))
                .toList())
        .toString();
  }

  @Override
  public void close() {}
}
