package dca.suite.reproduction.study;

import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Demand;
import dca.method.LocalitySolver.Step;
import dca.mip.Backend;
import dca.mip.highs.HighsBackend;
import dca.mip.ortools.OrToolsBackend;
import dca.paper.Tiling;
import dca.plan.Plan;
import dca.suite.common.inputs.PaperGrid;
import dca.suite.common.system.Provenance;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalityStudyTest {
  @Test
  void aFullRunTakesUpOnlyValidStepsThatWereSavedUnderItsOwnSettings(@TempDir Path folder) {
    Demand ones = Demand.uniform(49, 1);
    Plan plan = Tiling.of(PaperGrid.GRID).orElseThrow();
    AtomicInteger solves = new AtomicInteger();
    Supplier<Step> solver = () -> new Step(plan, solves.incrementAndGet(), 4, 7);
    Function<Backend, LocalityStudy> study =
        backend ->
            new LocalityStudy(
                new Setting(backend, true, folder, Provenance.current(), Layouts.DRAWN), 10);
    Step first = study.apply(new HighsBackend()).savedOrNew("a1", ones, solver);
    assertThat(study.apply(new HighsBackend()).savedOrNew("a1", ones, solver)).isEqualTo(first);
    assertThat(study.apply(OrToolsBackend.scip()).savedOrNew("a1", ones, solver).winner())
        .isEqualTo(2);
    assertThat(
            study
                .apply(new HighsBackend())
                .savedOrNew("a1", Demand.uniform(49, 2), solver)
                .winner())
        .isEqualTo(3);
  }
}
