package dca.suite.methods.run;

import dca.demand.Instance;
import dca.io.AtomicFile;
import dca.method.Attempt;
import dca.method.MethodFailure;
import dca.method.SeriesMethod;
import dca.plan.InvalidPlanException;
import dca.plan.Plan;
import dca.suite.backends.campaign.Worker;
import dca.suite.common.system.Child;
import dca.suite.common.system.Processes;
import dca.suite.common.system.Redaction;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * A user's {@link ChannelAssigner} class, in <i>workers</i>: JVMs that are kept for many instances,
 * and replaced after a crash or a hang. A worker has the command's own arguments, and so the same
 * instances. It reads the number of one from stdin, and writes a plan file or a failure.
 */
public final class ClassMethod extends OutsideMethod {
  private static final String INVALID = "invalid.txt";
  private static final String FAILED = "failed.txt";

  private record Jvm(Child child, Path scratch) {
    void close() {
      child.close();
      Processes.delete(scratch);
    }
  }

  private final List<Instance> instances;
  private final Function<Path, List<String>> command;
  private final Queue<Jvm> idle = new ConcurrentLinkedQueue<>();

  /** Starts nothing yet. The command, given a scratch folder, must lead to {@link #serve}. */
  public ClassMethod(
      List<Instance> instances, double seconds, Function<Path, List<String>> command) {
    super(seconds);
    this.instances = instances;
    this.command = command;
  }

  /**
   * The options of a worker's JVM, which gets as much heap as this one, and leaves no file behind.
   */
  public static List<String> jvmOptions(Path scratch) {
    return Worker.jvmOptions(
        scratch, (int) (2 * Runtime.getRuntime().maxMemory() / FileUtils.ONE_MB));
  }

  @Override
  List<Plan> ask(Instance instance) throws IOException {
    Jvm worker = idle.poll();
    if (worker == null) {
      Path scratch = Processes.scratchFolder().toAbsolutePath();
      worker = new Jvm(new Child(command.apply(scratch), scratch), scratch);
    }
    List<Path> answers = Stream.of(PLAN, INVALID, FAILED).map(worker.scratch()::resolve).toList();
    try {
      OutputStream requests = worker.child().process().getOutputStream();
      requests.write((instances.indexOf(instance) + "\n").getBytes(StandardCharsets.UTF_8));
      requests.flush();
      await(
          worker.child(),
          worker.scratch(),
          instance,
          () -> answers.stream().anyMatch(Files::exists));
    } catch (IOException | MethodFailure lost) {
      worker.close();
      throw lost;
    }
    Path answer = answers.stream().filter(Files::exists).findFirst().orElseThrow();
    try {
      if (answer.endsWith(PLAN)) {
        return read(answer, instance);
      }
      String cause = Redaction.text(Files.readString(answer));
      throw answer.endsWith(INVALID) ? new InvalidPlanException(cause) : new MethodFailure(cause);
    } finally {
      Files.delete(answer);
      idle.add(worker);
    }
  }

  @Override
  public void close() {
    idle.forEach(Jvm::close);
  }

  /** The worker's side. The parent holds stdin open, so its end means that the parent is gone. */
  public static void serve(SeriesMethod method, List<Instance> instances, Path scratch) {
    BufferedReader requests =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    System.setIn(InputStream.nullInputStream());
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, thrown) -> {
          System.err.println(thrown);
          Runtime.getRuntime().halt(1);
        });
    // On another thread, so that this one still hears of the parent's end when a method hangs.
    ExecutorService planning = Executors.newSingleThreadExecutor();
    requests
        .lines()
        .map(line -> instances.get(Integer.parseInt(line)))
        .forEach(instance -> planning.execute(() -> answer(Attempt.of(method, instance), scratch)));
    Child.familyOf(scratch).kill();
    Processes.delete(scratch);
    Runtime.getRuntime().halt(0);
  }

  private static void answer(Attempt attempt, Path scratch) {
    attempt
        .failure()
        .ifPresentOrElse(
            failure ->
                AtomicFile.write(
                    scratch.resolve(failure.invalid() ? INVALID : FAILED), failure.cause()),
            () -> AtomicFile.write(scratch.resolve(PLAN), planFile(attempt.plans())));
  }
}
