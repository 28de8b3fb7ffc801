package dca.method.exact;

import dca.demand.Demand;
import dca.formulation.pattern.Effort;
import dca.method.exact.covering.ColumnGeneration;
import dca.plan.Certificate;
import dca.plan.internal.ReusePattern;
import dca.time.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The covering LP of the whole network, with the certificates that it has given. Stages that never
 * run at once may share one.
 */
final class WholeLp {
  private final Task task;
  private final SplittableRandom random;
  private final List<Certificate> certificates = new ArrayList<>();
  private @Nullable ColumnGeneration lp;

  WholeLp(Task task, SplittableRandom random) {
    this.task = task;
    this.random = random;
  }

  /** The LP, begun from the best plan when it is first needed. */
  ColumnGeneration get() {
    if (lp == null) {
      List<ReusePattern> seeds = ReusePattern.allOf(task.best().plan().patterns());
      lp = new ColumnGeneration(task.network(), task.demand(), seeds, task.programs(), random);
    }
    return lp;
  }

  /** The random numbers for whatever works with this LP. */
  SplittableRandom random() {
    return random;
  }

  /** The certificates so far, the newest first. Each cap is the heaviest pattern's weight. */
  List<Certificate> certificates() {
    return certificates;
  }

  /** Keeps and offers what {@link ColumnGeneration#prove} gives, and says whether it gave any. */
  boolean prove(Demand required, int known, Effort pricing, Deadline pause) {
    Certificate certificate = get().prove(required, known, pricing, pause).orElse(null);
    if (certificate != null) {
      certificates.add(0, certificate);
      task.incumbent().offer(certificate);
    }
    return certificate != null;
  }
}
