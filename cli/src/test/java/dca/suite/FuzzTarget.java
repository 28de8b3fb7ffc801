package dca.suite;

import dca.audit.PlanAudit;
import dca.demand.Instance;
import dca.io.InputException;
import dca.io.InstanceReader;
import dca.io.PlanFile;
import dca.io.ReadOptions;
import dca.method.Method;
import dca.method.Planner;
import dca.network.Radio;
import dca.paper.Layout;
import dca.suite.regressions.results.Comparison;
import dca.suite.regressions.results.JmhFile;
import dca.time.Deadline;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * Jazzer's entry point, run by scripts/fuzz.sh. Any bytes must give a result or an {@link
 * InputException}, in every reader. What is read must also survive planning, auditing or comparing.
 */
public final class FuzzTarget {
  private static final Path FILE = Path.of(System.getProperty("java.io.tmpdir"), "fuzz-input");
  private static final Instance UNIFORM =
      new Layout(7, 7, List.of()).instance("uniform", 1, Radio.PAPER);

  private static final List<ReadOptions> FLAGS =
      List.of(
          new ReadOptions().gains(ReadOptions.Gains.DB),
          new ReadOptions().gains(ReadOptions.Gains.LINEAR).asIs(),
          new ReadOptions().gains(ReadOptions.Gains.LOSS).ownSignal(70),
          new ReadOptions()
              .gains(ReadOptions.Gains.LOSS)
              .column("from", "1")
              .column("to", "2")
              .column("gain", "3"),
          new ReadOptions().column("lon", "2").column("lat", "3").asIs(),
          new ReadOptions().model(ReadOptions.Model.CELLULAR).asIs(),
          new ReadOptions().model(ReadOptions.Model.CELLULAR).where("band", "900"),
          new ReadOptions().threshold(10).noise(1e-10),
          new ReadOptions().grid(),
          new ReadOptions().gains(ReadOptions.Gains.LOSS).bothWays().skipHidden(),
          new ReadOptions().asIs());

  /** A changed byte breaks a zip's checksum, so the fuzzer's bytes also go in as a sheet's XML. */
  private static final Path WORKBOOK = Path.of("cli/src/test/resources/faults/files/sites.xlsx");

  private FuzzTarget() {}

  private static byte[] asSheet(byte[] xml) throws IOException {
    ByteArrayOutputStream book = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(WORKBOOK));
        ZipOutputStream out = new ZipOutputStream(book)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(entry.getName().endsWith("sheet1.xml") ? xml : in.readAllBytes());
      }
    }
    return book.toByteArray();
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    boolean sheet = new String(bytes, StandardCharsets.ISO_8859_1).contains("<worksheet");
    Files.write(FILE, sheet ? asSheet(bytes) : bytes);
    attempt(() -> plan(InstanceReader.read(FILE)));
    attempt(() -> plan(InstanceReader.read(FILE, FLAGS.get(bytes.length % FLAGS.size()))));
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
