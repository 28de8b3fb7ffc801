package dca.mip.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import dca.mip.internal.NativeOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;

/**
 * Lends Gurobi environments. Starting one takes a licence or queues a job on a server, so they are
 * kept. No two models use one at the same time, since Gurobi forbids that for two threads.
 */
final class GurobiEnvironments {
  /** By default a job waits in a server's queue for ever. Past this, another solver is quicker. */
  static final double QUEUE_SECONDS = 30;

  /** The process's environments. Those that are idle when it ends are given back. */
  static final GurobiEnvironments SHARED = new GurobiEnvironments(new GurobiLibrary());

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(SHARED::disposeIdle));
  }

  final GurobiLibrary library;
  private final Deque<GRBEnv> idle = new ConcurrentLinkedDeque<>();

  GurobiEnvironments(GurobiLibrary library) {
    this.library = library;
  }

  /** An environment for one model. It must be given back, or disposed of if it is lost. */
  GRBEnv borrow() {
    return Objects.requireNonNullElseGet(idle.poll(), () -> NativeOutput.diverted(this::start));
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

  void giveBack(GRBEnv environment) {
    idle.push(environment);
  }

  void disposeIdle() {
    for (GRBEnv next = idle.poll(); next != null; next = idle.poll()) {
      dispose(next);
    }
  }

  static void dispose(GRBEnv environment) {
    try {
      environment.dispose();
    } catch (GRBException alreadyLost) {
      // Nothing more can be done for it, and the error that led here is the one to report.
    }
  }
}
