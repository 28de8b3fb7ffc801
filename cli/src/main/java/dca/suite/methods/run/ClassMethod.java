package dca.suite.methods.run;

import dca.demand.Instance;
import dca.method.Attempt;
import dca.method.MethodFailure;
import dca.method.SeriesMethod;
import dca.plan.InvalidPlanException;
import dca.plan.Plan;
import dca.suite.common.system.IdleWorkers;
import dca.suite.common.system.Redaction;
import dca.suite.common.system.WorkerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.function.FailableSupplier;

/**
 * A user's {@link ChannelAssigner} class, in {@linkplain WorkerProcess workers}. A request is the
 * number of an instance. The answer is a plan file, or a failure after a word for its kind.
 */
public final class ClassMethod extends OutsideMethod {
  private static final String INVALID = "invalid ";
  private static final String FAILED = "failed ";

  /** A worker gets as much heap as this JVM. */
  public static final List<String> JVM_OPTIONS =
      List.of("-Xms32m", "-Xmx" + Runtime.getRuntime().maxMemory() / FileUtils.ONE_MB + "m");

  private final List<Instance> instances;
  private final FailableSupplier<WorkerProcess, IOException> starter;
  private final IdleWorkers idle = new IdleWorkers();

  /** Starts nothing yet. The workers must answer with {@link #work}. */
  public ClassMethod(
      List<Instance> instances,
      double seconds,
      FailableSupplier<WorkerProcess, IOException> starter) {
    super(seconds);
    this.instances = instances;
    this.starter = starter;
  }

  @Override
  List<Plan> ask(Instance instance) throws IOException {
    WorkerProcess worker = idle.take(starter);
    Path answer = worker.ask("" + instances.indexOf(instance));
    try {
      await(worker.child(), worker.scratch(), instance, () -> Files.exists(answer));
    } catch (MethodFailure lost) {
      worker.close();
      throw lost;
    }
    try {
      String text = Files.readString(answer);
      if (text.startsWith(INVALID) || text.startsWith(FAILED)) {
        String cause = Redaction.text(text.substring(text.indexOf(' ') + 1));
        throw text.startsWith(INVALID) ? new InvalidPlanException(cause) : new MethodFailure(cause);
      }
      return read(answer, instance);
    } finally {
      idle.keep(worker);
    }
  }

  @Override
  public void close() {
    idle.close();
  }

  /** The worker's side. */
  public static UnaryOperator<String> work(SeriesMethod method, List<Instance> instances) {
    return request -> {
      Attempt attempt = Attempt.of(method, instances.get(Integer.parseInt(request)));
      return attempt
          .failure()
          .map(failure -> (failure.invalid() ? INVALID : FAILED) + failure.cause())
          .orElseGet(() -> planFile(attempt.plans()));
    };
  }
}
