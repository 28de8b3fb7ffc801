package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Instance;
import dca.io.InstanceReader;
import dca.io.PlanFile;
import dca.network.Radio;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The recorded counterexample to C* − R* ≤ 5, confirmed as a sceptical user would. */
class CounterexampleTest {
  private static final Path FOLDER = Path.of("../results/reference/counterexample");

  private static int provenChannels(String instance, String plan) {
    Path file = FOLDER.resolve(instance);
    assertThat(
            dca("check", file.toString(), FOLDER.resolve(plan).toString(), "--require-optimal")
                .code())
        .isZero();
    return PlanFile.read(FOLDER.resolve(plan), InstanceReader.read(file)).steps().get(0).channels();
  }

  @Test
  void checkProvesBothOptimaAndTheyAreEightApart() {
    assertThat(
            provenChannels("grid.txt", "grid-plan.json")
                - provenChannels("conflicts.col", "conflicts-plan.json"))
        .isEqualTo(8);
  }

  @Test
  void theGraphIsTheGridUnderItsReuseDistance() {
    Instance grid = InstanceReader.read(FOLDER.resolve("grid.txt"));
    Instance graph = InstanceReader.read(FOLDER.resolve("conflicts.col"));
    assertThat(graph.steps()).isEqualTo(grid.steps());
    for (int a = 0; a < 49; a++) {
      for (int b = 0; b < a; b++) {
        assertThat(graph.network().conflict(a, b))
            .isEqualTo(Math.hypot(a / 7 - b / 7, a % 7 - b % 7) <= Radio.PAPER.reuseDistance());
      }
    }
  }
}
