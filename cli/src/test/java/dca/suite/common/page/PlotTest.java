package dca.suite.common.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlotTest {
  @Test
  void twoSeriesMayHaveOneName() {
    double[] values = {1, 2};

    Picture picture =
        new Plot("name", "title", "x", "y")
            .line("target", values, values)
            .limit("target", values, values)
            .picture();

    assertThat(picture.data().shown()).hasSize(4);
  }
}
