package dca.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dca.demand.Instance;
import dca.network.Network;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of links, against a plain version of their gains. */
class LinkTableTest extends SampleReading {
  private static final String TWO = "tx_x,tx_y,rx_x,rx_y/0,0,30,40/500,0,500,100";

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1, 1e5})
  void theGainsAndTheBudgetsAreThoseOfTheDefinition(double scale) throws IOException {
    Random random = new Random(3);
    double[][] nodes = new double[12][];
    Arrays.setAll(nodes, k -> random.doubles(2, 0, scale).toArray());
    int[] from = random.ints(25, 0, nodes.length).toArray();
    int[] to = IntStream.of(from).map(k -> (k + random.nextInt(1, 12)) % 12).toArray();
    double[] power = random.doubles(from.length, 100, 900).toArray();
    StringBuilder text = new StringBuilder("tx_x,tx_y,rx_x,rx_y,power");
    for (int link = 0; link < from.length; link++) {
      double[] near = nodes[from[link]];
      double[] far = nodes[to[link]];
      text.append("/" + near[0] + "," + near[1] + "," + far[0] + "," + far[1] + "," + power[link]);
    }
    double noise = Math.pow(scale, -4);
    options.pathLossExponent(4).threshold(10).noise(noise);
    Network network = read(text.toString()).network();
    for (int at = 0; at < from.length; at++) {
      for (int other = 0; other < from.length; other++) {
        double[] sender = nodes[from[other]];
        double distance = Math.hypot(sender[0] - nodes[to[at]][0], sender[1] - nodes[to[at]][1]);
        boolean tied =
            IntStream.of(from[at], to[at], from[other], to[other]).distinct().count() < 4;
        double gain =
            tied && at != other ? Double.POSITIVE_INFINITY : power[other] * Math.pow(distance, -4);
        assertThat(Math.log(network.gain(at, other))).isCloseTo(Math.log(gain), within(1e-10));
      }
      assertThat(network.exactBudget(at)).isEqualTo(network.gain(at, at) / 10 - noise);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Links/RX Y (m);RX X (m);TX Y (m);TX X (m)/40;30;0;0/100;500;0;500",
        "x_tx,y_tx,x_rx,y_rx,owner/0,0,30,40,p/500,0,500,100,q",
        "tx_x_m,tx_y_m,rx_x_cm,rx_y_mm/0,0,3000,40000/500,0,50000,100000",
        "src_x src_y dst_x dst_y/0 0 30 40/500 0 500 100",
        "{`formatVersion`: 1, `model`: `links`, `cells`: [{`tx_x`: 0, `tx_y`: 0, `rx_x`: 30,"
            + " `rx_y`: 40}, {`tx_x`: 500, `tx_y`: 0, `rx_x`: 500, `rx_y`: 100}]}"
      })
  void otherHeadingsGiveTheSameNetwork(String sample) throws IOException {
    assertSameGains(read(sample).network(), read(TWO).network(), 0);
  }

  @Test
  void columnsMayBeGivenByNumber() throws IOException {
    Network expected = read(TWO).network();
    options.column("tx-x", "1").column("tx_y", "2").column("rx-x", "3").column("rx-y", "4");
    assertSameGains(read("0,0,30,40/500,0,500,100").network(), expected, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tx_lon,tx_lat,rx_lon,rx_lat", "tx_x,tx_y,rx_x,rx_y"})
  void lengthsOnTheEarthAreInMetres(String header) throws IOException {
    Instance instance = read(header + "/9.2,47.1,9.2,47.101/9.21,47.1,9.21,47.102");
    assertThat(instance.network().gain(0, 0))
        .isCloseTo(Math.pow(111.195, -3.5), withinPercentage(0.01));
  }

  @Test
  void namingASitesColumnsReadsTheTransmittersAsSites() throws IOException {
    options.column("x", "tx_x").column("y", "tx_y");
    assertThat(read(TWO).assumptions().model()).contains("paper");
  }

  @Test
  void measuredGainsWinOverPositionsUnlessLinksAreAskedFor() throws IOException {
    String both = "link,tx,rx,loss_db,tx_x,tx_y,rx_x,rx_y/up,a,b,90,0,0,1,0/down,b,a,90,1,0,0,0";
    options.ownSignal(60);
    assertThat(read(both).map().names()).containsExactly("a", "b");
    options.model(ReadOptions.Model.LINKS);
    assertThat(read(both).map().names()).containsExactly("up", "down");
  }

  @Test
  void aLinkThatFailsAloneIsNamed() {
    options.threshold(10).pathLossExponent(4).noise(1e-8);
    assertRefused(
        bytes("id,tx_x,tx_y,rx_x,rx_y/short,0,0,30,40/long,500,0,500,200"),
        "too much for 1 of the 2 links, at a threshold of 10.0 dB: 'long' (line 3) has -12.0 dB.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tx_x,tx_y,rx_x,rx_y/0,0,1,0/5,5,5,5|line 3: the transmitter and the receiver stand on one spot
          tx_x,tx_y,rx_x,rx_y/0,0,1|line 2, column 'rx_y': a number is missing
          tx_x,tx_y,rx_x,rx_y|no link follows the header
          tx_x,tx_y,rx_x,rx_y,tx_azimuth/0,0,1,0,90|'tx_azimuth' is not read
          tx_x,tx_y,rx_x,rx_y,relay_x,relay_y/0,0,9,0,4,1|hold a second position
          lat1,lon1,lat2,lon2/50,8,50.1,8.1|--column tx-lat=lat1 --column tx-lon=lon1 --column rx-lat=lat2
          """)
  void aBadTableIsRefused(String sample, String message) {
    assertRefused(bytes(sample), message);
  }

  @Test
  void noiseIsRefusedWhereItWouldNotCount() {
    options.noise(1e-9);
    assertRefused(bytes("x,y/0,0/1,1"), "--noise applies to a table of links");
  }
}
