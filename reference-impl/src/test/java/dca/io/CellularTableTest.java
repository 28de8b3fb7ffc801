package dca.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.demand.Instance;
import dca.network.Network;
import dca.network.Radio;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cellular model, against a plain version written from its definition in docs/models.md. */
class CellularTableTest extends SampleReading {
  private static final double ALPHA = 3.5;
  private static final double EARTH = 6_371_008.8;

  /** NaN stands for an empty field. On the Earth, x is the longitude and y the latitude. */
  private record Cell(
      double x, double y, double radius, double azimuth, double width, double power) {
    double antenna(double bearing) {
      if (Double.isNaN(azimuth)) {
        return 1;
      }
      double off = Math.abs(Math.IEEEremainder(bearing - azimuth, 360));
      return Math.pow(10, -Math.min(12 * Math.pow(off / width, 2), 30) / 10);
    }
  }

  /** Plane geometry, or the sphere's by the navigator's formulas. */
  private record Ground(boolean round) {
    double distance(double x1, double y1, double x2, double y2) {
      if (!round) {
        return Math.hypot(x2 - x1, y2 - y1);
      }
      double half =
          Math.pow(sin((y2 - y1) / 2), 2) + cos(y1) * cos(y2) * Math.pow(sin((x2 - x1) / 2), 2);
      return 2 * EARTH * Math.asin(Math.sqrt(half));
    }

    double bearing(double x1, double y1, double x2, double y2) {
      return Math.toDegrees(
          round
              ? Math.atan2(
                  sin(x2 - x1) * cos(y2), cos(y1) * sin(y2) - sin(y1) * cos(y2) * cos(x2 - x1))
              : Math.atan2(x2 - x1, y2 - y1));
    }

    double[] moved(double x, double y, double bearing, double distance) {
      if (!round) {
        return new double[] {x + distance * sin(bearing), y + distance * cos(bearing)};
      }
      double arc = Math.toDegrees(distance / EARTH);
      double latitude =
          Math.toDegrees(Math.asin(sin(y) * cos(arc) + cos(y) * sin(arc) * cos(bearing)));
      double east = Math.atan2(sin(bearing) * sin(arc) * cos(y), cos(arc) - sin(y) * sin(latitude));
      return new double[] {x + Math.toDegrees(east), latitude};
    }
  }

  private static double sin(double degrees) {
    return Math.sin(Math.toRadians(degrees));
  }

  private static double cos(double degrees) {
    return Math.cos(Math.toRadians(degrees));
  }

  private static double radius(Ground ground, List<Cell> cells, Cell cell) {
    if (!Double.isNaN(cell.radius())) {
      return cell.radius();
    }
    return 0.5
        * cells.stream()
            .map(other -> List.of(other.x(), other.y()))
            .distinct()
            .mapToDouble(mast -> ground.distance(cell.x(), cell.y(), mast.get(0), mast.get(1)))
            .sorted()
            .skip(1)
            .limit(3)
            .average()
            .orElseThrow();
  }

  private static double gain(Ground ground, List<Cell> cells, int at, int from) {
    Cell cell = cells.get(at);
    Cell other = cells.get(from);
    double radius = radius(ground, cells, cell);
    if (at == from) {
      return cell.power() * Math.pow(radius, -ALPHA);
    }
    if (cell.x() == other.x() && cell.y() == other.y()) {
      return Double.POSITIVE_INFINITY;
    }
    boolean sector = !Double.isNaN(cell.azimuth());
    double most = 0;
    for (int off = sector ? -60 : 0; off <= (sector ? 60 : 330); off += 30) {
      double bearing = off + (sector ? cell.azimuth() : 0);
      double[] edge =
          ground.moved(
              cell.x(), cell.y(), bearing, radius * Math.pow(cell.antenna(bearing), 1 / ALPHA));
      double antenna = other.antenna(ground.bearing(other.x(), other.y(), edge[0], edge[1]));
      double distance = ground.distance(other.x(), other.y(), edge[0], edge[1]);
      most = Math.max(most, other.power() * antenna * Math.pow(distance, -ALPHA));
    }
    return most;
  }

  private static List<Cell> cells(Random random, double x, double y, double step) {
    List<Cell> cells = new ArrayList<>();
    for (int mast = 0; mast < 12; mast++) {
      double east = x + step * (mast % 4 + random.nextDouble(0.5));
      double north = y + step * (mast / 4 + random.nextDouble(0.5));
      for (int sector = random.nextInt(3); sector < 3; sector++) {
        cells.add(
            new Cell(
                east,
                north,
                random.nextBoolean() ? Double.NaN : random.nextDouble(30, 900),
                random.nextInt(4) == 0
                    ? Double.NaN
                    : random.nextInt(13) * 30 - random.nextInt(2) * 7,
                List.of(3.0, 33.0, 65.0, 90.0, 200.0).get(random.nextInt(5)),
                Math.pow(10, random.nextInt(-3, 4))));
      }
    }
    return cells;
  }

  private Network network(String axes, List<Cell> cells) throws IOException {
    StringBuilder text = new StringBuilder(axes + ",radius,azimuth,beamwidth,power_w");
    for (Cell cell : cells) {
      text.append(
          String.format(
              Locale.ROOT,
              "/%s,%s,%s,%s,%s,%s",
              cell.x(),
              cell.y(),
              cell.radius(),
              cell.azimuth(),
              cell.width(),
              cell.power()));
    }
    return read(text.toString().replace("NaN", "")).network();
  }

  @BeforeEach
  void chooseTheModel() {
    options.model(ReadOptions.Model.CELLULAR);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void onAFlatMapTheGainsAreThoseOfTheDefinition(long seed) throws IOException {
    List<Cell> cells = cells(new Random(seed), 4e5 * (seed - 1), -1e3, 1000);
    Network network = network("x,y", cells);
    for (int at = 0; at < cells.size(); at++) {
      for (int from = 0; from < cells.size(); from++) {
        assertThat(Math.log(network.gain(at, from)))
            .isCloseTo(Math.log(gain(new Ground(false), cells, at, from)), within(1e-9));
      }
      assertThat(network.exactBudget(at)).isEqualTo(network.gain(at, at) / Radio.ofDecibels(12));
    }
  }

  /** Two towns 700 km apart, whose meridians are not parallel. Each is compared within itself. */
  @ParameterizedTest
  @CsvSource({"10, 60", "-70, -33", "173, 5"})
  void onTheEarthTheyAreWithinAHundredthOfADecibel(double longitude, double latitude)
      throws IOException {
    List<Cell> cells = cells(new Random(7), longitude, latitude, 0.01);
    int town = cells.size();
    cells.addAll(cells(new Random(8), longitude + 6.97, latitude + 4, 0.01));
    Network network = network("lon,lat", cells);
    for (int at = 0; at < cells.size(); at++) {
      for (int from = at < town ? 0 : town; from < (at < town ? town : cells.size()); from++) {
        assertThat(10 * Math.log10(network.gain(at, from)))
            .isCloseTo(10 * Math.log10(gain(new Ground(true), cells, at, from)), within(0.01));
      }
    }
  }

  @Test
  void sectorsAFewMetresApartAreOneMastHoweverSmallTheirRadius() throws IOException {
    Network network =
        read("x_m,y_m,azimuth,radius_m/0,0,0,1/0,-9,180,1/2000,0,0,1/2000,-9,180,1").network();
    assertThat(network.gain(0, 1)).isInfinite();
    assertThat(network.conflict(0, 2)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x_m,y_m,radius_km/0,0,0.3/1000,0,0.3|300
          x_km,y_km,radius (m)/0,0,300/1,0,300|0.3
          x (mm),y (cm),Radius [ft]/0,0,1000/1000000,0,1000|304800
          x,y,radius/0,0,/1000,0,300|500
          x;y;radius/0;0;0,3/1;0;0,3|0.3
          x,y/0,0/0,0|0.5
          """)
  void aRadiusIsInThePositionsUnit(String sample, double radius) throws IOException {
    Inspection parsed =
        InstanceReader.inspect(Files.write(folder.resolve("sample"), bytes(sample)), options);
    assertThat(parsed.coverage().get(0).radius()).isCloseTo(radius, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {",65", "omni,65", "0,360"})
  void aCellMayHaveNoDirection(String antenna) throws IOException {
    Instance plain = read("x,y/0,0/900,300");
    assertSameGains(
        read("x,y,azimuth,beamwidth/0,0," + antenna + "/900,300," + antenna).network(),
        plain.network(),
        0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lat,lon,radius/47.1,9.2,0.5/47.11,9.2,0.5|a typical radius is 0.5 m
          x,y,radius/0,0,0/1,0,1|line 2, column 'radius': the value must be positive
          x,y,azimuth/0,0,999/1,0,1|line 2, column 'azimuth': '999' is more than 360
          x,y,azimuth/0,0,NE/1,0,SW|'NE' is not a finite number
          x,y,azimuth/0,0,2.094/1,0,4.189|radians
          x,y,azimuth,beamwidth/0,0,0,0/1,0,90,65|a beamwidth must be from 1 to 360
          x,y,azimuth,bearing/0,0,0,0/1,0,90,65|could each be the azimuth
          1 2/2 1|--model cellular needs a site table, and this is a demand grid
          tx_x,tx_y,rx_x,rx_y/0,0,1,0|--model cellular needs a site table, and this is a table of links
          """)
  void whatIsDoubtfulIsRefused(String sample, String message) {
    assertRefused(bytes(sample), message);
  }
}
