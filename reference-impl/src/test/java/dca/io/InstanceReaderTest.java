package dca.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dca.Fixtures;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.demand.Layout;
import dca.demand.PaperLayouts;
import dca.exact.ExactSolver;
import dca.io.ReadOptions.GainUnit;
import dca.io.ReadOptions.Role;
import dca.network.Network;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceReaderTest extends SampleReading {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 3/4 5 6",
        "  1   2 3  //4 5 6//",
        "1,2,3/4,5,6",
        "1;2;3;/;;;/4;5;6;",
        "1~2~3/4~5~6",
        "1~2 3/4 5~6",
        "1.0 2.00 3/4 5 6.0",
        "1,0;2,0;3,0/4,0;5,0;6,0",
        "1,0 2,0 3,0/4,0 5,0 6,0",
        "`1`,`2`,`3`/`4`,`5`,`6`",
        "sep=;/1;2;3/4;5;6",
        "Demand for 2024/1 2 3/4 5 6",
        "Demand, by cell,,/,,/1,2,3/4,5,6",
        "# 7 7 7/1 2 3/4 5 6",
        ",A,B,C/1,1,2,3/2,4,5,6",
        ",0,1,2/0,1,2,3/1,4,5,6",
        "row,1,2,3/north,1,2,3/south,4,5,6",
        "A B C/1 1 2 3/2 4 5 6",
        "  1 2 3/1 1 2 3/2 4 5 6",
        "r1 1 2 3/r2 4 5 6",
        "c1,c2,c3/1,2,3/4,5,6",
        ",1,2,3/,4,5,6",
        "1,2,3\r/4,5,6\r/",
        "1,2,3\r4,5,6",
        "{`formatVersion`: 1, `demand`: [[1, 2, 3.0], [4, 5, 6]]}"
      })
  void aGridReadsTheSameHoweverItIsSaved(String sample) throws IOException {
    Instance instance = read(sample);
    assertThat(instance.steps()).containsExactly(Demand.of(1, 2, 3, 4, 5, 6));
    assertThat(instance.map().columns()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void namesSurviveEveryEncoding(String encoding, boolean marked) throws IOException {
    assertThat(
            read(((marked ? "\uFEFF" : "") + "id,x,y\r\nMünchen,0,0\r\n").getBytes(encoding))
                .map()
                .names())
        .containsExactly("München");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x,y,demand/a,0,0,2/b,1.5,2,3",
        "ID ; X ; Y ; Demand/a;0;0;2/b;1,5;2;3,0",
        "Sites, May/,,/Demand~Notes~Y (m)~X (m)~Site ID/2~~0~0~a/3~far, away~2~1.5~b",
        "id x y demand/a 0 0 2/b 1.5 2 3",
        ",name,easting,northing,channels/0,a,1000,0,2/1,b,`1,001.5`,2,3",
        "id,x,y,demand/a,0,0,2/id,x,y,demand/b,1.5,2,3",
        "# id,x,y,demand/a,0,0,2/b,1.5,2,3"
      })
  void aSiteTableReadsTheSameHoweverItIsSaved(String sample) throws IOException {
    options.spacing(1);
    Instance instance = read(sample);
    assertThat(instance.steps()).containsExactly(Demand.of(2, 3));
    assertThat(instance.map().names()).containsExactly("a", "b");
    assertThat(instance.network().gain(0, 1))
        .isCloseTo(Math.pow(2.5, -3.5), withinPercentage(1e-9));
  }

  @Test
  void anotherCodePageMustBeNamedOnlyWhereItTouchesAName() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    assertThat(read("Спрос\n1 2\n".getBytes(cyrillic)).steps()).containsExactly(Demand.of(1, 2));
    assertThatThrownBy(() -> read("id,x,y\nВокзал,0,0\n".getBytes(cyrillic)))
        .hasMessageContaining("--encoding");
    options.encoding(cyrillic);
    assertThat(read("id,x,y\nВокзал,0,0\n".getBytes(cyrillic)).map().names())
        .containsExactly("Вокзал");
  }

  @Test
  void aGainMatrixWithAnEmptyDemandColumnIsRefused() {
    options.gains(GainUnit.LINEAR);
    assertThatThrownBy(() -> read(",a,b,demand/a,9,1,/b,1,9,"))
        .hasMessageContaining("'demand' has no values");
  }

  @Test
  void spacingIsTheMedianDistanceToAnotherPositionAndSitesAtOnePositionConflict()
      throws IOException {
    options.threshold(1e-6);
    Network network = read("x,y/0,0/-0,0/10,0/30,0/70,0").network();
    assertThat(notes).anyMatch(note -> note.startsWith("Cell spacing: 15,"));
    assertThat(network.conflict(0, 1)).isTrue();
    assertThat(network.conflict(0, 2)).isFalse();
  }

  @Test
  void degreesBecomeMetresAlsoAcrossTheDateLine() throws IOException {
    read("Latitude,Longitude/60,179.995/60,-179.995");
    assertThat(notes).anyMatch(note -> note.startsWith("Cell spacing: 555.97"));
  }

  @Test
  void stepsFollowTheirNumbersAndPowerMayBeInDecibels() throws IOException {
    Instance instance = read("x,y,demand_10,demand_2,Power (dBm),alpha/0,0,5,1,20,2/1,0,6,2,0,3");
    assertThat(instance.steps()).containsExactly(Demand.of(1, 2), Demand.of(5, 6));
    assertThat(instance.network().gain(1, 0)).isEqualTo(100);
  }

  @Test
  void flagsOverrideTheUsualNames() throws IOException {
    options
        .column(Role.X, "Rechts")
        .column(Role.Y, "hoch")
        .column(Role.DEMAND, "peak")
        .column(Role.DEMAND, "night");
    assertThat(read("rechts,hoch,demand,night,peak/0,0,9,1,4").steps())
        .containsExactly(Demand.of(4), Demand.of(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LINEAR|,a,b,demand/a,100,1,2/b,0.1,10,3",
        "DB|id;a;b;Demand/a;20;0;2/b;-10,0;10;3",
        "DB|{`formatVersion`:1,`gainUnit`:`dB`,`gains`:[[20,0],[-10,10]],`demand`:[2,3]}"
      })
  void aGainMatrixMayBeAsymmetricAndInDecibels(GainUnit unit, String sample) throws IOException {
    options.gains(unit);
    Instance instance = read(sample);
    assertThat(
            new double[] {
              instance.network().gain(0, 0),
              instance.network().gain(0, 1),
              instance.network().gain(1, 0)
            })
        .containsExactly(100, 1, 0.1);
    assertThat(instance.steps()).containsExactly(Demand.of(2, 3));
  }

  @Test
  void aGraphMayHaveDoubledEdgesLoopsIsolatedVerticesAndSeparations() throws IOException {
    Instance instance = read("c comment/p band 4 4/e 1 2 5/e 2 1 5/e  3  3 9/E 2 3 1/n 2 7");
    assertThat(instance.steps()).containsExactly(Demand.of(1, 7, 1, 1));
    assertThat(
            ExactSolver.optimum(instance.network(), instance.steps().get(0), Fixtures.HIGHS)
                .channels())
        .isEqualTo(8);
    assertThat(notes).anyMatch(note -> note.contains("separations are ignored"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          1 1 1/1 1|line 2: the grid is ragged
          1 1/1 1 1/1 1 1|line 2: the grid is ragged
          1 1/1 -2|line 2, column 2: demand '-2' is negative
          1 NaN/1 1|line 1, column 2: 'NaN' is not a finite number
          Infinity Infinity/1 1|'Infinity' is not a finite number
          x 1 1/1 1 1|line 1, column 1: 'x' is not a finite number
          1 2d/1 1|'2d' is not a finite number
          1,,1/1,1,1|a number is missing
          1 2.5/1 1|is not a whole number
          1.000 2/1 1|is ambiguous
          0,1,2/5,5,5/5,5,5|may be column labels
          a 1 1/b 1 1/Total 2 2|'Total' would be read as cells
          1 10001|limit of 10,000
          id,east_west,north_south,demand/1,0,0,1|suggests a site table
          x,y,demand/0,0|line 2, column 'demand': a number is missing
          x,y/1,5,2,5|this row has 4 fields
          x;y/1.500;2/300;2|is ambiguous
          lat,lon/91,0|outside the range
          x,y,power/0,0,0|must be positive
          x,y,demand,channels/0,0,1,2|could each be the demand
          x,y|no site follows
          id,x,y/`a,0,0|never closed
          p edge 3 1/e 1 4|line 2: vertex 4 is not between 1 and 3
          p edge 3 3/e 1 2|cut short
          p edge 999999999999 0|limit of 20,000 cells
          {`formatVersion`: 2, `other`: 1}|format version 2 is newer
          {`formatVersoin`: 1}|did you mean 'formatVersion'?
          {`formatVersion`: 1, `layuot`: []}|did you mean 'layout'?
          {`formatVersion`: 1, `radio`: {`treshold`: 1}}|at radio: unknown key 'treshold'; did you mean 'threshold'?
          {`formatVersion`: 1, `demand`: [[1, 1], [1]]}|at demand[1]: the lists are ragged
          {`formatVersion`: 1, `demand`: [[1e999]]}|at demand[0][0]: expected a finite number
          {`formatVersion`: 1, `layout`: [`V`], `steps`: 10001}|limit of 10000
          {`formatVersion`: 1, `gains`: [[0]]}|cannot be 0
          {`formatVersion`: 1,/`demand`: [[1]|line 2
          /|the file is empty
          """)
  void badInputIsRefusedWithItsFilePlaceAndCause(String sample, String message) {
    assertRefused(bytes(sample), message);
  }

  @Test
  void theStatedRuleRegeneratesTheNineInstanceFiles() {
    Random random = new Random(2004);
    List<Layout> kept =
        Stream.generate(
                () ->
                    new Layout(
                        7,
                        7,
                        IntStream.range(0, 49)
                            .filter(cell -> random.nextDouble() < 0.2)
                            .boxed()
                            .toList()))
            .filter(
                layout ->
                    layout.maxLocality().orElse(0) >= 2 && layout.maxLocality().orElse(0) <= 5)
            .limit(9)
            .toList();
    assertThat(kept)
        .isEqualTo(PaperLayouts.first(9))
        .extracting(layout -> layout.maxLocality().orElseThrow())
        .containsExactly(4, 2, 3, 2, 2, 3, 2, 2, 3);
    for (int index = 0; index < 9; index++) {
      assertThat(
              InstanceReader.read(Path.of("../instances/layout-" + (char) ('a' + index) + ".json"))
                  .steps())
          .isEqualTo(kept.get(index).linearGrowth(10));
    }
  }
}
