package dca.suite.backends.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Instance;
import dca.io.InstanceReader;
import dca.io.ReadOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ProblemTest {
  private static String digest(double noise) {
    Instance links =
        InstanceReader.read(
            Path.of("../instances/links.csv"), new ReadOptions().threshold(10).noise(noise));
    return new Problem(
            "links",
            links.network(),
            links.steps().get(0),
            "links",
            List.of(),
            Optional.empty(),
            Optional.empty())
        .digest();
  }

  @Test
  void problemsThatDifferOnlyInTheirNoiseAreNotTakenForOne() {
    assertThat(List.of(digest(0), digest(1e-10), digest(2e-10))).doesNotHaveDuplicates();
    assertThat(digest(1e-10)).isEqualTo(digest(1e-10));
  }
}
