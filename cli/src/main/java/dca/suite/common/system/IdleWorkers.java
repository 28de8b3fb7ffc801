package dca.suite.common.system;

import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.commons.lang3.function.FailableSupplier;

/**
 * The {@link WorkerProcess workers} that wait for another request. Safe to share between threads.
 */
public final class IdleWorkers implements AutoCloseable {
  private final Queue<WorkerProcess> waiting = new ConcurrentLinkedQueue<>();

  /** A worker that is still alive, or else a new one. */
  public WorkerProcess take(FailableSupplier<WorkerProcess, IOException> starter)
      throws IOException {
    for (WorkerProcess worker = waiting.poll(); worker != null; worker = waiting.poll()) {
      if (worker.child().process().toHandle().isAlive()) {
        return worker;
      }
      worker.close();
    }
    return starter.get();
  }

  /** Keeps a worker that has answered. */
  public void keep(WorkerProcess worker) {
    waiting.add(worker);
  }

  @Override
  public void close() {
    waiting.forEach(WorkerProcess::close);
  }
}
