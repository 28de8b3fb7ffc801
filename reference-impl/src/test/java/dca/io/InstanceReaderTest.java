package dca.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dca.Fixtures;
import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.ReadOptions.Gains;
import dca.method.exact.ExactSolver;
import dca.network.Network;
import dca.paper.Layout;
import dca.paper.PaperLayouts;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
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
  @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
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
  void theUserCanNameAnEncodingThatIsNotDetected() throws IOException {
    assertRefused("id,x,y\nOslo,0,0\n".getBytes(StandardCharsets.UTF_16LE), "--encoding UTF-16LE");
    for (String encoding : List.of("UTF-16LE", "UTF-32", "windows-1250")) {
      options.encoding(Charset.forName(encoding));
      assertThat(read("id,x,y\nPlzeň,0,0\n".getBytes(encoding)).map().names())
          .containsExactly("Plzeň");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Café",
        "Straße",
        "Gießen",
        "A Coruña",
        "Besançon",
        "Århus",
        "Tromsø",
        "L’Étang – Nord",
        "Väinölä"
      })
  void oneWesternNameInExcelsCodePageNeedsNoFlag(String name) throws IOException {
    for (String encoding : List.of("windows-1252", "UTF-8")) {
      byte[] table = ("Breite;Länge;id\r\n48°10'10\"N;11°34'30\"E;" + name).getBytes(encoding);
      assertThat(read(table).map().names()).containsExactly(name);
      assertThat(read(("x,y,id\n0,0," + name).getBytes(encoding)).map().names())
          .containsExactly(name);
    }
  }

  @Test
  void aGainMatrixWithAnEmptyDemandColumnIsRefused() {
    options.gains(Gains.LINEAR);
    assertThatThrownBy(() -> read(",a,b,demand/a,9,1,/b,1,9,"))
        .hasMessageContaining("column 'demand': a number is missing");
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
        .column("x", "Rechts")
        .column("y", "hoch")
        .column("demand", "peak")
        .column("demand", "night");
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
  void aGainMatrixMayBeAsymmetricAndInDecibels(Gains unit, String sample) throws IOException {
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
  void aGraphMayHaveDoubledEdgesLoopsIsolatedVerticesAndSeparationsOfOne() throws IOException {
    Instance instance = read("c comment/p band 4 4/e 1 2 1/e 2 1 1/e  3  3 1/E 2 3 1/n 2 7");
    assertThat(instance.steps()).containsExactly(Demand.of(1, 7, 1, 1));
    assertThat(
            ExactSolver.optimum(instance.network(), instance.steps().get(0), Fixtures.HIGHS)
                .channels())
        .isEqualTo(8);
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
          0,1,2/5,5,5/5,5,5|labels in the first row
          a 1 1/b 1 1/Total 2 2|'Total' would be read as cells
          1 10001|limit of 10,000
          id,east_west,north_south,demand/1,0,0,1|--column x=NAME
          x,y,demand/0,0|line 2, column 'demand': a number is missing
          x,y/1,5,2,5|this row has 4 fields
          x;y/1.500;2/300;2|is ambiguous
          lat,lon/91,0|outside the range
          x,y,power/0,0,0|must be positive
          x,y,demand,channels/0,0,1,2|could each be the demand
          x,y|no site follows
          id,x,y/`a,0,0|never closed
          p edge 3 1/e 1 4|line 2: vertex 4 is not between 1 and 3
          p edge 3 1/e 1 2 2|separations between channels, from line 2 on
          p band 2 2/e 1 2 1/e 1 1 5|separations between channels, from line 3 on
          p edge 2 0/n 1 2/n 1 3|line 3: vertex 1 already has a demand of 2
          x,y/0,0/500,0/1.000,0/1.500,0|is ambiguous
          a,5,5/id,x,y/b,0,0|line 1 looks like data
          p edge 3 3/e 1 2|cut short
          p edge 999999999999 0|limit of 20,000 cells
          {`formatVersion`: 2, `other`: 1}|format version 2 is newer
          {`formatVersoin`: 1}|did you mean 'formatVersion'?
          {`formatVersion`: 1, `layuot`: []}|did you mean 'layout'?
          {`formatVersion`: 1, `radio`: {`treshold`: 1}}|at radio: unknown key 'treshold'; did you mean 'threshold'?
          {`formatVersion`: 1, `demand`: [[1, 1], [1]]}|at demand[1]: the lists are ragged
          {`formatVersion`: 1, `demand`: [[1e999]]}|expected a finite number
          {`formatVersion`: 1, `layout`: [`V`], `steps`: 10001}|limit of 10,000 steps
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
