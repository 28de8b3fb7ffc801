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
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  /** The first cell hears the others at these shares of its budget, and they hear nobody. */
  private static Network hearing(String shares) {
    double[] first =
        Arrays.stream(("1 " + shares).split(" ")).mapToDouble(Double::parseDouble).toArray();
    double[][] gains = new double[first.length][first.length];
    Arrays.setAll(gains[0], cell -> first[cell]);
    IntStream.range(0, gains.length).forEach(cell -> gains[cell][cell] = 1);
    return Network.ofGains(gains, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "0.9 0.9 2e-6, coefficients under 1e-5",
    "0.4999999 0.5 0.9, within 1e-6 of the budget of cell number 1",
    "0.3333334 0.3333334 0.3333334 0.9, within 1e-6 of the budget of cell number 1",
    "0.200003 0.200003 0.200003 0.200003 0.200003, 'at least 2 channels, but a plan of 1'",
    "0.25 0.25 0.25 0.2499999 0.9, within 1e-6 of the budget of cell number 1",
    "1 1.5e-5, 'at least 2 channels, but a plan of 1'"
  })
  void aModelThatASolverMayGetWrongIsRefusedUnlessItIsOfPatterns(String shares, String cause) {
    Network network = hearing(shares);
    Demand ones = Demand.uniform(network.size(), 1);
    for (Formulation each : List.of(Formulation.PRINTED, Formulation.STRENGTHENED)) {
      assertThatThrownBy(() -> ModelFile.model(network, ones, each, warnings::add))
          .hasMessageContainingAll(cause, "--formulation patterns", "--as-is");
      assertThat(ModelFile.modelAsIs(network, ones, each).rows()).isNotEmpty();
    }
    assertThat(ModelFile.model(network, ones, Formulation.PATTERNS, warnings::add).rows())
        .hasSize(network.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.5 0.5", "1 1 0.25", "0.51 0.5 1e-4"})
  void exactTiesAndClearMissesAreWritten(String shares) {
    Network network = hearing(shares);
    assertThat(model(network, Demand.uniform(network.size(), 1)).rows()).isNotEmpty();
    assertThat(warnings).isEmpty();
  }

  @Test
  void soIsAGraphWithALoneVertex() {
    assertThat(model(Network.ofGraph(3, (a, b) -> a + b == 1), Demand.of(1, 1, 1)).rows())
        .isNotEmpty();
  }

  @Test
  void aStepWithNoDemandHasNoModel() {
    assertThatThrownBy(() -> model(PAIR, Demand.of(0, 0))).hasMessageContaining("no demand");
  }
}
