package dca.io;

import static org.assertj.core.api.Assertions.assertThat;

import dca.demand.Instance;
import java.io.IOException;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that look like something that they are not, and the choice of rows. */
class MisreadTablesTest extends SampleReading {
  private static final String BANDS =
      "x,y,Band,net/0,0,900,a/0,0,1800,a/1,0,900.0,b/1,0,2100,b/2,0,900,a";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1 1/1 0 0/1 0 0",
        "1 1 0 0/1 1 1 0/0 1 1 1/0 0 1 1",
        "0 1 0 1/0 0 1 0/0 0 0 1/0 0 0 0",
        "0 3 7/3 0 4/7 4 0",
        "4 2 1 2/2 4 1 1/1 1 4 2/2 1 2 4",
        "5 1 0/1 7 2/0 2 5",
        ",P,Q/P,1,2/Q,3,1",
        "0,1/0,2/1,3/2,3",
        "4 5/3 1/1 2/4 2/3 4/2 3",
        "1 2 1/1 3 2/2 4 1/3 4 1/3 5 2",
        "0 4/1 9/2 3",
        "1 2/2 5/3 8/4 12/5 15",
        "0 3/3 1/4 2/1 0/5 4/2 0/5 3",
        "3 2 1 1/2 3 2 1/1 2 3 2/1 1 2 3",
        "1 2 3 4 5/1 1 2 1 1/2 1 1 1 3",
        "1 2 3 4/1 1 2 1/2 1 1 1",
        "elm 3/oak 1/ash 2",
        "101 8/102 3/103 8/104 1",
        "1 2 3 4 5 6/8 25 8 12 15 18",
        "1 4 4 2 1/2 1 3 3 1/3 2 2 1 5/4 2 1 1 1/5 7 1 2 2"
      })
  void anotherTableOfWholeNumbersIsAGridOnlyIfTheUserSaysSo(String sample) throws IOException {
    assertRefused(bytes(sample), "for a demand grid, pass --grid");
    options.grid();
    assertThat(read(sample).map().columns()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 1 1/1 1 1/1 1 1",
        "0 0 0/0 0 0/0 0 0",
        "1 2 1/2 6 2/1 2 1",
        "1 2 1/2 1 2/1 2 1",
        "2 1 2 1/1 2 1 2/2 1 2 1/1 2 1 2",
        "1 0 1/0 1 0/1 0 1",
        "0 1 0/1 1 1/0 1 0",
        "1 1 1/1 0 1/1 1 1",
        "5 1 1/1 5 1/1 1 5",
        "6 6 1 1/6 6 1 1/1 1 6 6/1 1 6 6",
        "1 2 3 4 5/2 3 4 5 6/3 4 5 6 7/4 5 6 7 8/5 6 7 8 9",
        "1 1/2 2/3 3",
        "1 2/2 1",
        "194 147 115/83 70 168/127 53 59/187 65 184",
        "69 180/94 95/88 86",
        "1 2 3 4/2 3 4 1/3 4 1 2",
        "1 2 3/2 1 2/1 1 1",
        "40 35 50/45 60 31/33 52 47",
        "1 1 1 1/1 200 200 1/1 200 200 1/1 1 1 1",
        "1 6/1 1/6 1/1 1",
        "1/2/3/4"
      })
  void aRealGridNeedsNoFlag(String sample) throws IOException {
    assertThat(read(sample).map().columns()).isPositive();
  }

  @Test
  void randomGridsNeedNoFlag() throws IOException {
    Random random = new Random(28);
    for (int trial = 0; trial < 200; trial++) {
      int columns = random.nextInt(4, 9);
      int most = random.nextInt(2, 9);
      String grid =
          IntStream.range(0, random.nextInt(4, 9))
              .mapToObj(
                  row ->
                      random
                          .ints(columns, 1, most + 1)
                          .mapToObj(Integer::toString)
                          .collect(Collectors.joining(" ")))
              .collect(Collectors.joining("/"));
      assertThat(read(grid).map().columns()).isEqualTo(columns);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y,channels/0,0,1/1,0,6/2,0,11|looks like the channel that each cell is on
          x,y,channels/0,0,512/1,0,520/2,0,733|looks like the channel that each cell is on
          id,wkt/a,POINT(9.2 47.1)/b,`LINESTRING(0 0, 1 1)`|line 3, column 'wkt': a site must be one POINT
          id,wkt,demand/a,n.a.,2/b,POINT(9.2 47.1),3|line 2, column 'wkt': a site must be one POINT
          site,street,kind,district/a,Elm Road,3G,x/b,Oak Road,4G,y/7,5,4,2|'site' 'street'
          x,y,channels/0,0,1/1,0,6/2,0,13/3,0,11|looks like the channel that each cell is on
          cells:/  - id: 1/    x: 0|The formats that dca reads are
          {`id`: 1}/{`id`: 2}|The formats that dca reads are
          source,target/1,2/2,3|DIMACS graph
          lat,lon/113.2,27.1/113.3,27.1|swapped
          graph G {/a -- b/}|The formats that dca reads are
          *Vertices 3/1 a|The formats that dca reads are
          1 2 D = 238/1 79 C > 9/|The formats that dca reads are
          <?xml version=`1.0`?><graphml>|The formats that dca reads are
          from,to,rssi,floor/a,a,-40,1/a,a,-41,2|as --where floor=1 may
          """)
  void theRefusalNamesTheTrueCause(String sample, String message) {
    assertRefused(bytes(sample), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,channels/0,0,1/1,0,6/2,0,1",
        "x,y,channels/0,0,3/1,0,40/2,0,8",
        "x,y,frequency/0,0,2412/1,0,2462",
        "x,y,band,azimuth/0,0,900,/1,0,900,"
      })
  void anOrdinaryTableHasNothingLeftOut(String sample) throws IOException {
    assertThat(read(sample).assumptions().ignored()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id;geom/a;POINT (9.2 47.1)/b;point z(9.3 47.2 500)/c;MULTIPOINT((9.1 47.3))",
        "a,SRID=4258;POINT(9.2 47.1),x/b,SRID=4258;POINT(9.3 47.2),y/c,SRID=4258;POINT(9.1 47.3),z"
      })
  void wellKnownTextGivesPositions(String sample) throws IOException {
    assertSameGains(
        read(sample).network(), read("lon,lat/9.2,47.1/9.3,47.2/9.1,47.3").network(), 0);
  }

  @Test
  void rowsAreChosenByValueAndKeepTheirNumbers() throws IOException {
    options.where("band", "900");
    Instance instance = read(BANDS);
    assertThat(instance.map().names()).containsExactly("1", "3", "5");
    assertThat(instance.assumptions().options()).containsExactly("--where Band=900");
    assertThat(instance.assumptions().ignored()).isEmpty();
    options.where("3", "1800");
    assertRefused(bytes(BANDS), "mixes 2 bands");
    options.asIs();
    assertThat(read(BANDS).map().names()).containsExactly("1", "2", "3", "5");
    options.where("net", "B");
    assertThat(read(BANDS).map().names()).containsExactly("3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          band|800|leaves no row with '800' in the column 'Band', which has '900' '1800'
          bnad|900|names the column 'bnad', which is not among 'x' 'y' 'Band' 'net'
          """)
  void aChoiceOfNoRowsIsRefused(String column, String value, String message) {
    options.where(column, value);
    assertRefused(bytes(BANDS), message);
    assertRefused(bytes("1 1/1 1"), "--where needs a table with columns");
  }
}
