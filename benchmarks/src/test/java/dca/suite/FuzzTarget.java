package dca.suite;

import dca.demand.Instance;
import dca.demand.Layout;
import dca.io.InputException;
import dca.io.InstanceReader;
import dca.io.PlanAudit;
import dca.io.PlanFile;
import dca.io.ReadOptions;
import dca.method.Method;
import dca.method.Planner;
import dca.network.Radio;
import dca.suite.regression.Comparison;
import dca.suite.regression.JmhFile;
import dca.time.Deadline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Jazzer's entry point, run by scripts/fuzz.sh. Any bytes must give a result or an {@link
 * InputException}, in every reader. What is read must also survive planning, auditing or comparing.
 */
public final class FuzzTarget {
  private static final Path FILE = Path.of(System.getProperty("java.io.tmpdir"), "fuzz-input");
  private static final Instance UNIFORM =
      Instance.of("uniform", new Layout(7, 7, List.of()), 1, Radio.PAPER);

  private FuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Files.write(FILE, bytes);
    attempt(() -> plan(InstanceReader.read(FILE)));
    attempt(
        () ->
            plan(
                InstanceReader.read(
                    FILE,
                    new ReadOptions()
                        .gains(
                            bytes.length % 2 == 0
                                ? ReadOptions.GainUnit.DB
                                : ReadOptions.GainUnit.LINEAR))));
    attempt(
        () -> {
          PlanFile plan = PlanFile.read(FILE, UNIFORM);
          PlanAudit.of(UNIFORM, plan, plan.steps().get(0), Deadline.after(1));
        });
    attempt(
        () -> {
          if (Comparison.of(JmhFile.read(FILE), JmhFile.read(FILE), 0.05).regressed()) {
            throw new IllegalStateException("a file regressed against itself");
          }
        });
  }

  private static void plan(Instance instance) {
    if (instance.network().size() <= 64 && instance.steps().get(0).total() <= 500) {
      new Planner(Method.HEURISTIC).solve(instance, 0, 0, result -> {});
    }
  }

  private static void attempt(Runnable reader) {
    try {
      reader.run();
    } catch (InputException refused) {
      if (!refused.getMessage().startsWith(FILE.toString())) {
        throw refused;
      }
    }
  }
}
