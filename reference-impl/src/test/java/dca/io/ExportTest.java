package dca.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dca.demand.Demand;
import dca.formulation.Formulation;
import dca.mip.Model;
import dca.network.Network;
import dca.network.Radio;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  private static final Network PAIR = Network.squareGrid(1, 2, Radio.PAPER);

  private final List<String> warnings = new ArrayList<>();

  private Model model(Network network, Demand demand) {
    return ModelFile.model(network, demand, Formulation.PRINTED, warnings::add);
  }

  @Test
  void aStepIsSavedAsAnIntegerProgram(@TempDir Path folder) {
    ModelFile.LP.save(model(PAIR, Demand.of(1, 2)), folder.resolve("pair.lp"));
    assertThat(folder.resolve("pair.lp")).content().startsWith("Minimize").endsWith("End\n");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aVeryWeakInterfererBringsAWarning() {
    double[][] gains = {{1, 1e-12, 0.9}, {1e-12, 1, 0.9}, {0.9, 0.9, 1}};
    model(Network.ofGains(gains, 2), Demand.of(1, 1, 1));
    assertThat(warnings).singleElement().asString().contains("under 1e-6");
  }

  @Test
  void aStepWithNoDemandHasNoModel() {
    assertThatThrownBy(() -> model(PAIR, Demand.of(0, 0))).hasMessageContaining("no demand");
  }
}
