package dca.io;

import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Demand;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridEvidenceTest extends SampleReading {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          site,foo,bar,demand_0,demand_1/a,1,2,1,2/b,6,2,1,1|--column x=NAME
          abscisse ordonnée/1 2/6 2|--column x=NAME
          nr;E;N/1;1;2/2;6;2|--column x=NAME
          site,t0,t1/a,1,2/b,3,1|--column x=NAME
          cell,neighbour,dB/1,2,80/2,1,90|--column x=NAME
          cell,P,Q/P,9,1/Q,1,9|--gains
          100,200/600,200/100,700|--column x=1 --column y=2
          7001 0 0 2/7002 500 0 3/7003 0 500 1|--column x=2 --column y=3
          0 0/250 0/500 0/750 0|--column x=1 --column y=2
          K1 0 0 2/K2 5 0 1/K3 0 5 1|--column x=2 --column y=3
          elm,0,0/oak,5,0/ash,0,5|--column x=2 --column y=3
          1,0,0/2,5,0/3,0,5/4,5,5|--column x=2 --column y=3
          12 40/33 7/8 21/45 45/2 39/27 18|--column x=1 --column y=2
          1 1 70/1 2 80/2 1 90/2 2 70|pairs of cells
          70 80 120/90 70 100/130 110 70|--gains loss
          1000 3 1/2 1000 4/1 5 1000|gain matrix
          """)
  void whatLooksLikeSomethingElseIsAGridOnlyOnRequest(String sample, String hint)
      throws IOException {
    assertRefused(bytes(sample), hint);
    assertRefused(bytes(sample), "--grid");
    options.grid();
    assertThat(read(sample).map().columns()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,48.10,11.50/b,48.11,11.52/c,48.12,11.49",
        "Acme;1;48,1;11,5;3/Acme;2;48,2;11,6;1/Acme;3;48,3;11,4;2"
      })
  void degreesWithNoHeaderAskForOne(String sample) {
    assertRefused(bytes(sample), "add a header");
  }

  @Test
  void ordinaryGridsOfEveryShapeNeedNoFlag() throws IOException {
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      int rows = 1 + random.nextInt(12);
      int columns = 1 + random.nextInt(12);
      int most = Math.min(rows, columns) < 5 ? 20 : List.of(2, 20, 80, 1000).get(seed % 4);
      int[] units = random.ints(rows * columns, 0, most).toArray();
      units[random.nextInt(units.length)] = 1 + random.nextInt(columns > 3 ? 10_000 : most);
      String sample =
          IntStream.range(0, units.length)
              .mapToObj(cell -> units[cell] + (cell % columns == columns - 1 ? "/" : " "))
              .collect(Collectors.joining());
      assertThat(read(sample).steps()).as(sample).containsExactly(Demand.of(units));
    }
  }
}
