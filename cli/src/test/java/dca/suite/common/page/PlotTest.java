package dca.suite.common.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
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

  @Test
  void aDrawingOfManyShapesBecomesAPdf() {
    String svg =
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'>"
            + "<path d='M0 0h5v5z'/>".repeat(3000)
            + "</svg>";

    assertThat(Pdf.of(svg).orElseThrow()).asString(StandardCharsets.ISO_8859_1).startsWith("%PDF");
  }
}
