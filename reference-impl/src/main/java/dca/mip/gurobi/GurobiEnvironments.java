package dca.mip.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import dca.mip.internal.NativeOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Lends Gurobi environments. Starting one takes a licence or queues a job on a server, so they are
 * kept: all the models of a thread share one, and an idle one passes to the next thread that asks.
 * No two threads use one at the same time, which Gurobi forbids.
 */
final class GurobiEnvironments {
  /** By default a job waits in a server's queue for ever. Past this, another solver is quicker. */
  static final double QUEUE_SECONDS = 30;

  /** The process's environments. Those that are idle when it ends are given back. */
  static final GurobiEnvironments SHARED = new GurobiEnvironments(new GurobiLibrary());

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(SHARED::disposeIdle));
  }

  /** An environment, and who is using it. */
  static final class Loan {
    final GRBEnv environment;
    private Thread thread = Thread.currentThread();
    private int models = 1;

    private Loan(GRBEnv environment) {
      this.environment = environment;
    }
  }

  final GurobiLibrary library;
  private final List<Loan> kept = new ArrayList<>();

  GurobiEnvironments(GurobiLibrary library) {
    this.library = library;
  }

  /** An environment for one more model of this thread. It must be given back. */
  Loan borrow() {
    // A start can wait in a queue, so it is made outside the lock.
    return reuse().orElseGet(() -> keep(new Loan(NativeOutput.diverted(this::start))));
  }

  private synchronized Optional<Loan> reuse() {
    Thread thread = Thread.currentThread();
    Optional<Loan> found =
        kept.stream()
            .filter(loan -> loan.models > 0 && loan.thread.equals(thread))
            .findFirst()
            .or(() -> kept.stream().filter(loan -> loan.models == 0).findFirst());
    found.ifPresent(
        loan -> {
          loan.thread = thread;
          loan.models++;
        });
    return found;
  }

  private synchronized Loan keep(Loan loan) {
    kept.add(loan);
    return loan;
  }

  private GRBEnv start() {
    GRBEnv environment = null;
    try {
      environment = library.emptyEnvironment();
      environment.set(GRB.IntParam.OutputFlag, 0);
      // Gurobi reads the user's file at the start, and then lets what we have set override it.
      if (!setsQueueTimeout(library.parameterFile())) {
        environment.set(GRB.DoubleParam.CSQueueTimeout, QUEUE_SECONDS);
      }
      environment.start();
      return environment;
    } catch (GRBException e) {
      Optional.ofNullable(environment).ifPresent(GurobiEnvironments::dispose);
      throw GurobiErrors.unavailable(e);
    }
  }

  private static boolean setsQueueTimeout(Path parameters) {
    try {
      return Files.readAllLines(parameters, StandardCharsets.ISO_8859_1).stream()
          .anyMatch(line -> line.matches("(?i)\\s*CS_?Queue_?Timeout\\b.*"));
    } catch (IOException none) {
      return false;
    }
  }

  /** Lends this environment no more, since it has lost its licence or its server. */
  synchronized void retire(Loan loan) {
    kept.remove(loan);
  }

  synchronized void giveBack(Loan loan) {
    if (--loan.models == 0 && !kept.contains(loan)) {
      dispose(loan.environment);
    }
  }

  synchronized void disposeIdle() {
    List<Loan> idle = kept.stream().filter(loan -> loan.models == 0).toList();
    kept.removeAll(idle);
    idle.forEach(loan -> dispose(loan.environment));
  }

  private static void dispose(GRBEnv environment) {
    try {
      environment.dispose();
    } catch (GRBException alreadyLost) {
      // Nothing more can be done for it, and the error that led here is the one to report.
    }
  }
}
