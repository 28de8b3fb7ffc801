package dca.suite.backends.campaign;

import static java.util.Objects.requireNonNull;

import dca.formulation.Formulation;
import dca.io.internal.json.JsonFiles;
import dca.suite.backends.campaign.Worker.Answer;
import dca.suite.common.system.Child;
import dca.suite.common.system.IdleWorkers;
import dca.suite.common.system.ProcessFamily;
import dca.suite.common.system.Redaction;
import dca.suite.common.system.WorkerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Runs solves in {@link Worker}s, so that a crash, a hang or a runaway heap costs one solve.
 * Entrants never share one.
 */
public final class WorkerPool implements AutoCloseable {
  /**
   * The quickest solves take a few milliseconds. Memory is looked at less often, which costs more.
   */
  private static final long POLL_MILLISECONDS = 2;

  private static final int POLLS_FOR_MEMORY = 50;

  /**
   * A small heap that shrinks at once, and no optimising JIT to run beside a solve, keep a worker
   * the same from solve to solve.
   */
  private static final List<String> STEADY_JVM =
      List.of(
          "-Xms16m",
          "-Xmn8m",
          "-XX:-ShrinkHeapInSteps",
          "-XX:MaxHeapFreeRatio=40",
          "-XX:MinHeapFreeRatio=20",
          "-XX:TieredStopAtLevel=1");

  /** CBC and SCIP go on after a parameter that they do not know, and say so in their logs alone. */
  private static final Pattern COMPLAINT =
      Pattern.compile(
          "No match for|Short match for|Multiple matches for|was provided for|is illegal"
              + " for|Possible options for|unknown parameter");

  /** Starts the worker of a named entrant. */
  public interface Starter {
    /** The options are for its JVM. */
    WorkerProcess start(String name, List<String> options) throws IOException;
  }

  private final Starter starter;
  private final Map<String, Worker.Terms> entrants;
  private final double hardSeconds;
  private final int megabytes;
  private final Map<String, IdleWorkers> idle = new ConcurrentHashMap<>();

  /** By back end. Solves share it, until one finds the licence in use and takes it alone. */
  private final Map<String, ReadWriteLock> licences = new ConcurrentHashMap<>();

  /**
   * Starts nothing yet. A worker is killed at {@code hardSeconds} into a solve, or at {@code
   * megabytes}.
   */
  public WorkerPool(
      Starter starter, Map<String, Worker.Terms> entrants, double hardSeconds, int megabytes) {
    this.starter = starter;
    this.entrants = entrants;
    this.hardSeconds = hardSeconds;
    this.megabytes = megabytes;
  }

  private Entrant entrant(String name) {
    return requireNonNull(entrants.get(name)).entrant();
  }

  /**
   * An entrant's version. One that the user has defined is tried on a tiny problem. If it fails
   * there, a back end is refused, and so is a command that would spoil a campaign that it is {@code
   * joining}.
   */
  public String version(String name, boolean joining) {
    Entrant entrant = entrant(name);
    String known = entrant.version();
    if (entrant.definition().isEmpty()) {
      return known;
    }
    StringBuilder log = new StringBuilder();
    Answer trial =
        ask(name, Worker.request(Worker.TRIAL.digest(), Formulation.PRINTED, 0), log::append);
    Optional<String> refusal =
        trial.outcome().status() == Outcome.Status.FAILED
            ? Optional.of(trial.outcome().note())
            : log.toString().lines().filter(COMPLAINT.asPredicate()).findFirst();
    boolean ours = entrant instanceof Entrant.BuiltIn;
    if (refusal.isPresent() && (ours || joining)) {
      throw new IllegalArgumentException(
          (ours ? "--entrant " : "--solver ") + name + ": " + refusal.get().strip());
    }
    return trial.version().isEmpty() || trial.version().equals(known)
        ? known
        : trial.version() + " (" + known + ")";
  }

  /** Solves a job, whose problem has a digest. The plan is not yet checked. */
  public Outcome solve(Job job, String digest, Consumer<String> log) {
    String backend =
        entrant(job.backend()) instanceof Entrant.BuiltIn ours ? ours.backend() : job.backend();
    ReadWriteLock licence =
        licences.computeIfAbsent(backend, any -> new ReentrantReadWriteLock(true));
    Supplier<Answer> solve =
        () -> ask(job.backend(), Worker.request(digest, job.formulation(), job.seed()), log);
    Answer answer = holding(licence.readLock(), solve);
    return (answer.unavailable() ? holding(licence.writeLock(), solve) : answer).outcome();
  }

  private static Answer holding(Lock lock, Supplier<Answer> work) {
    lock.lock();
    try {
      return work.get();
    } finally {
      lock.unlock();
    }
  }

  private Answer ask(String name, String request, Consumer<String> log) {
    IdleWorkers kept = idle.computeIfAbsent(name, any -> new IdleWorkers());
    List<String> options = new ArrayList<>(STEADY_JVM);
    options.add("-Xmx" + Math.max(64, megabytes / 2) + "m");
    options.addAll(entrant(name).jvmOptions());
    try {
      WorkerProcess worker = kept.take(() -> starter.start(name, options));
      Answer answer = await(worker.child(), worker.ask(request));
      String printed = Child.logIn(worker.scratch());
      if (answer.spent()) {
        worker.close();
      } else {
        kept.keep(worker);
      }
      log.accept(Redaction.text(printed));
      return answer;
    } catch (IOException e) {
      return lost("its process did not start");
    }
  }

  private Answer await(Child child, Path answer) {
    Process process = child.process();
    AtomicInteger polls = new AtomicInteger();
    Optional<String> hang =
        child.await(
            hardSeconds,
            POLL_MILLISECONDS,
            () ->
                Files.exists(answer)
                    || (polls.incrementAndGet() % POLLS_FOR_MEMORY == 0
                        && ProcessFamily.peakMegabytes(process.toHandle()) > megabytes));
    if (Files.exists(answer)) {
      return JsonFiles.readStored(answer, Answer.class, JsonFiles.ANY_VERSION, Outcome.ROOM);
    }
    if (process.isAlive()) {
      return lost(hang.orElse("out of memory: killed at " + megabytes + " MB"));
    }
    int code = process.exitValue();
    return lost(
        code == WorkerProcess.OUT_OF_MEMORY
            ? "out of memory in the Java heap"
            : "crashed with exit code " + code);
  }

  private static Answer lost(String cause) {
    return new Answer(Outcome.without(Outcome.Status.FAILED, cause), "", false, true);
  }

  @Override
  public void close() {
    idle.values().forEach(IdleWorkers::close);
  }
}
