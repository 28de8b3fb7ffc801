package dca.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.network.Point;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteTableTest extends SampleReading {
  /** Three sites in the south-west, where a lost sign or a lost minute moves every distance. */
  private static final String DECIMAL = "lat,lon/-0.5,-70.25/0.51,-70.2525/-0.2,-69.5";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,lon/0°30'00`S,70°15'00`W/0°30'36`N,70°15'09`W/0°12'S,69°30'W",
        "lat;lon/S 0 30 0,0;W 70 15 0/N 0 30 36;W 70 15 9/S 0 12;W 69 30",
        "lat lon/-0:30:00 -70:15:00/0:30:36 -70:15:09/-0:12:00 -69:30:00",
        "lat,lon/0d30m0s S,70d15m0s W/0d30m36s N,70d15m9s W/0d12m0s S,69d30m0s W",
        "lat,lon/003000S,0701500W/003036N,0701509W/001200S,0693000W",
        "lat,lon/0S30 00,70W15 00/0N30 36,70W15 09/0S12 00,69W30 00",
        "lat,lon/0°30.0′S,70°15.0′W/0°30.6′N,70°15.15′W/0°12′S,69°30′W",
        "lat,lon/0.5S,70.25W/0.51N,70.2525W/0.2 south,69.5 west",
        "lat,ns,lon,ew/0.5,S,70.25,W/0.51,N,70.2525,W/0.2,S,69.5,W",
        "lat_d,lat_m,lat_s,lon_d,lon_m,lon_s/-0,30,0,-70,15,0/0,30,36,-70,15,9/0,-12,0,-69,-30,0",
        "Lat,Min,Sec,Dir,Lon,Min,Sec,Dir/0,30,0,S,70,15,0,W/0,30,36,N,70,15,9,W/0,12,0,S,69,30,0,W",
        "lat_deg;lat_min;lon_deg;lon_min/-0;30;-70;15/0;30,6;-70;15,15/-0;12;-69;30",
        "lat,lat_min,lon,lon_min/-0E+00,3E+01,-7E+01,15/0.0,30.6,-70.00,15.15/-0,12,-69,30",
        "lat,lat_min,lon,direction/-0.5,3,-70.25,up/0.51,4,-70.2525,down/-0.2,5,-69.5,up",
        "GPS;id/0°30'S 70°15'W;a/0°30'36`N, 70°15'09`W;b/0°12'S 69°30'W;c",
        "X,Y/70°15'W,0°30'S/70°15'09`W,0°30'36`N/69°30'W,0°12'S",
        "GPS Latitude;GPS Longitude/-0,5;-70,25/0,51;-70,2525/-0,2;-69,5",
        "lon_wgs84,lat_wgs84/289.75,-0.5/289.7475,0.51/290.5,-0.2"
      })
  void anglesReadTheSameHoweverTheyAreWritten(String sample) throws IOException {
    Instance expected = read(DECIMAL);
    Instance actual = read(sample);
    assertSameGains(actual.network(), expected.network(), 1e-9);
    assertThat(actual.map().positions().get(2).distanceTo(expected.map().positions().get(2)))
        .isLessThan(1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"X,Y", "POINT_X,POINT_Y", "x_coord,y_coord"})
  void degreesUnderXAndYAreDegreesUnlessTheUserSaysOtherwise(String header) throws IOException {
    String rows = "/20.000,68.000/20.024,68.000/20.000,68.009";
    assertSameGains(read(header + rows).network(), read("lon,lat" + rows).network(), 0);
    assertThat(notes).anyMatch(note -> note.contains("read as longitude and latitude"));
    options.column("x", header.split(",")[0]).column("y", header.split(",")[1]);
    read(header + rows);
    assertThat(spacing()).isEqualTo(0.009);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X_UTM,Y_UTM",
        "UTM E,UTM N",
        "utm33_easting,utm33_northing",
        "Rechtswert,Hochwert"
      })
  void projectedCoordinatesAreMetres(String header) throws IOException {
    read(header + "/500000,5300000/500300,5300400");
    assertThat(notes).anyMatch(note -> note.startsWith("Cell spacing: 500 m,"));
  }

  @ParameterizedTest
  @CsvSource({
    "'lat,lon', 111195, 1",
    "'x,y', 1, 1",
    "'x,y', 1000, 1000",
    "'x (ft),y (ft)', 0.3048, 0.3048"
  })
  void sectorsAFewMetresApartAreOneMast(
      String header, double metresPerUnit, double metresPerSpacingUnit) throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      double spacing = 300 + 3000 * random.nextDouble();
      double jitter = 0.01 + 5 * random.nextDouble();
      int side = 2 + random.nextInt(5);
      List<String> rows = new ArrayList<>();
      for (int mast = 0; mast < side * side; mast++) {
        for (int sector = 1 + random.nextInt(3); sector >= 0; sector--) {
          rows.add(
              (spacing * (mast % side) + jitter * random.nextDouble()) / metresPerUnit
                  + ","
                  + (spacing * (mast / side) + jitter * random.nextDouble()) / metresPerUnit);
        }
      }
      Collections.shuffle(rows, random);
      read(header + "/" + String.join("/", rows));
      assertThat(spacing() * metresPerSpacingUnit)
          .as("seed " + seed)
          .isCloseTo(spacing, withinPercentage(2));
    }
    assertThat(warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 10, 100, 300, 1000, 10_000, 1e6})
  void evenlyStrewnSitesKeepTheMedianDistanceToTheNearestAtEveryScale(double width)
      throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      List<Point> places =
          Stream.generate(
                  () -> new Point(width * random.nextDouble(), width * random.nextDouble(), 0))
              .limit(5 + random.nextInt(60))
              .toList();
      double[] nearest =
          places.stream()
              .mapToDouble(
                  at ->
                      places.stream()
                          .mapToDouble(at::distanceTo)
                          .filter(distance -> distance > 0)
                          .min()
                          .orElseThrow())
              .toArray();
      read(
          places.stream()
              .map(at -> at.x() + "," + at.y())
              .collect(Collectors.joining("/", "x,y/", "")));
      assertThat(spacing())
          .as("seed " + seed)
          .isCloseTo(StatUtils.percentile(nearest, 50), withinPercentage(1e-3));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          id,x,y,demand/a,0,0,2/b,9,4,3/Total,9,4,5
          id,x,y,demand/a,0,0,2/b,9,4,3/TOTAL:,,,5
          id,x,y,demand/Sum,,,5/a,0,0,2/b,9,4,3
          id,x,y,demand/a,0,0,2/b,9,4,3/Total (2 sites),,,5/Grand total,,,5
          area,id,x,y,demand/n,a,0,0,2/n,b,9,4,3/Gesamt,,,,5
          """)
  void rowsOfTotalsAreSkippedAndNamed(String sample) throws IOException {
    assertThat(read(sample).steps()).containsExactly(Demand.of(2, 3));
    assertThat(notes).anyMatch(note -> note.contains("row of totals"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          id,x,y,demand/a,0,0,2/b,9,4,3/Total Garage,5,5,5|a b Total Garage
          Site ID,Cell ID,x,y/k,k1,0,0/k,k2,0,0|k1 k2
          site_id,name,x,y/k,north,0,0/m,south,5,0|k m
          site,cell,x,y/k,1,0,0/k,2,0,0/m,1,5,0|k k#2 m
          radio,mcc,net,area,cell,unit,lon,lat/GSM,1,1,7,51,0,12.3,41.2|51
          Cells/gsm,1,1,7,51,,12.3,41.2,1000,3,1,17,18,/GSM,1,1,7,52,,12.4,41.2,1000,3,1,17,18,|51 52
          """)
  void theIdIsTheFirstColumnThatTellsTheCellsApart(String sample, String names) throws IOException {
    assertThat(String.join(" ", read(sample).map().names())).isEqualTo(names);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,0,0,2/b,3,4,3", "Sites/a,0,0,2/b,3,4,3", "who,p,q,n/a,0,0,2/b,3,4,3"})
  void columnsMayBeGivenByNumberWithOrWithoutAHeader(String sample) throws IOException {
    options.column("id", "1").column("x", "2").column("y", "3").column("demand", "4");
    assertThat(read(sample).steps()).containsExactly(Demand.of(2, 3));
    assertThat(spacing()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          x,y,tx_power/0,0,43/5,0,46|--column power-db=tx_power
          id,x,y,demand/a,0,0,2/b,9,4,3/Total,5,5,1|line 4 may be a row of totals
          id,x,y,demand/k1,0,0,2/k2,9,4,3/Yhteensä,9,4,5|line 4 may be a row of totals
          lat,a,b,lon,c,d/41,12,0,12,18,0/41,13,0,12,19,0|--column lat-minutes=NAME
          lat,lat_min,lon,lon_mn/41,12,12,18/41,13,12,19|--column lat-minutes=NAME
          x,y,demand/0,0,2/9,4,3/9,4,5|line 4 may be a row of totals
          id,x,y,demand/a,0,0,1/b,9,4,1/Total,5,5,2|line 4 may be a row of totals
          lat,lon/0,0/48,11/48.01,11|0, 0 in place of a position
          lat,lon/47.1,9.2/47.11,9.21/47.12,-9.2/47.1,9.22|'3' (line 4) stands far from the others, and seems to have the wrong sign
          lat,lon/47.1,9.2/47.11,9.21/9.2,47.12/9.22,47.1|its two coordinates swapped
          x,y/500000,5300000/500900,5300100/5300800,500400|'3' (line 4) stands far
          x,y/0,0/2,0/0,2/900,0/902,0/900,2|pass --spacing 900 for masts
          x,y/20,68/20.3,68/20,68.2|--column lon=x --column lat=y
          x,y,power/0,0,20/5,0,40|states no unit
          x,y,EIRP/0,0,55/5,0,61|--column power-db=EIRP
          x,y,azimuth/0,0,-1/30,0,120|an azimuth of -1
          lat,lon/48.1,11.5/48.11,11.52/4.812,11.56/48.13,11.5|its decimal point misplaced
          x,y,z/0,0,0/30,0,0/0,0,90|the heights in 'z'
          easting,northing,zone/700000,5300000,32U/300000,5300000,33U|several UTM zones
          id,x,y,step,demand/a,0,0,0,1/b,5,0,0,1/a,0,0,1,2/b,5,0,1,2|again for each 'step'
          from,to,loss,x,y/a,a,70,0,0/b,a,90,0,0/a,b,90,5,0/b,b,70,5,0|pairs of cells
          """)
  void aGuessThatWouldChangeTheAnswerStopsUnlessTheFileIsTakenAsItIs(String sample, String message)
      throws IOException {
    assertRefused(bytes(sample), message);
    options.asIs();
    read(sample);
    assertThat(warnings()).anyMatch(warning -> warning.contains("Read as it is"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"All Saints", "Total Garage", "Mean Street", "Sum of us"})
  void aSiteWhoseNameMentionsATotalIsNeverDropped(String name) throws IOException {
    assertThat(read("id,x,y/a,1,5/b,2,0/" + name + ",3,5/d,7,2").map().names()).contains(name);
    assertRefused(bytes("id,x,y/a,1,5/b,2,0/" + name + ",,"), "a number is missing");
  }

  @Test
  void thePapersThresholdIsStatedWhereItIsTheDefault() throws IOException {
    read("x,y/0,0/9,0");
    assertThat(notes).anyMatch(note -> note.contains("44.4 dB"));
    notes.clear();
    options.threshold(63);
    read("x,y/0,0/9,0");
    assertThat(notes).noneMatch(note -> note.contains("44.4 dB"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          lat,lon/41 61 0 N,12 E|above 60
          lat,lon/41.5 30 N,12 E|after a fraction
          lat,lon/41 E,12 N|must be marked E or W
          lat,lon/-41 N,12 E|is negative, but marked N
          lat,lon/5300000,500000|for a flat map
          lat_d,lat_m,lon_d,lon_m/41,1,12,5/41,2,12,5/41.5,3,12,5|after a fraction
          lat_d,lat_m,lon_d,lon_m/41,,12,5|a number is missing
          lat_d,lat_m,lon_d,lon_m/41,-3,12,5|its degrees are not
          """)
  void anAngleThatMakesNoSenseIsRefused(String sample, String message) {
    assertRefused(bytes(sample), message);
  }
}
