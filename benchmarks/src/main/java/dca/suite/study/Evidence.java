package dca.suite.study;

import dca.locality.LocalityAlgorithm;
import dca.network.Radio;
import dca.suite.inputs.PaperGrid;
import dca.suite.regression.JmhFile;
import dca.suite.regression.JmhRunner;
import dca.suite.regression.Profile;
import dca.suite.system.Processes;
import dca.suite.text.DataTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** All that the claims may ask for. A study runs when first needed, so {@code --only} is quick. */
public final class Evidence {
  /** The run's back end, size and folder. */
  public final Setting setting;

  /** Linear growth at B2. */
  public final Growth growth;

  /** Linear growth at B3, on our nine layouts. */
  public final Growth growthAtB3;

  /** The blocking simulation: our nine layouts at full length, then others. */
  public final Lazy<List<Blocking>> blocking =
      new Lazy<>(() -> Blocking.simulate(Setting.COSTLY_STUDY_LAYOUTS));

  /** The time-limited locality algorithm on our nine layouts. */
  public final Lazy<List<List<LocalityAlgorithm.Step>>> locality;

  /** The JMH harnesses, run briefly. */
  public final Lazy<JmhFile> timings = new Lazy<>(this::runBenchmarks);

  /** Computes nothing yet. */
  public Evidence(Setting setting) {
    this.setting = setting;
    growth =
        new Growth(
            PaperGrid.GRID,
            setting.backend(),
            Setting.CHEAP_STUDY_LAYOUTS,
            Setting.COSTLY_STUDY_LAYOUTS);
    growthAtB3 = new Growth(PaperGrid.at(Radio.B3), setting.backend(), Setting.NINE, Setting.NINE);
    locality = new Lazy<>(() -> new LocalityStudy(setting).run());
  }

  private JmhFile runBenchmarks() {
    JmhRunner runner =
        new JmhRunner(
            Processes.classPath(),
            Profile.BRIEF,
            List.of(
                "policy=median",
                "model=max-reuse,window,locality-0",
                "backend=" + setting.backend().name()));
    Path file = setting.folder().resolve("jmh.json");
    JmhRunner.save(
        file,
        runner.run(
            runner.list(Pattern.compile("Heuristic|ModelBuilding|MipSolve")),
            Profile.BRIEF.forks()),
        setting.provenance(),
        Profile.BRIEF);
    return JmhFile.read(file);
  }

  /** The tables of the studies that have run. */
  public List<DataTable> tables() {
    List<DataTable> tables = new ArrayList<>();
    if (!growth.computed().isEmpty()) {
      tables.add(growth.table("growth"));
    }
    if (!growthAtB3.computed().isEmpty()) {
      tables.add(growthAtB3.table("growth-b3"));
    }
    locality.ifComputed().map(LocalityStudy::table).ifPresent(tables::add);
    return tables;
  }
}
