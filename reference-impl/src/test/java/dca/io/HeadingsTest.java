package dca.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dca.demand.Assumptions;
import dca.demand.Instance;
import dca.io.internal.text.Words;
import dca.network.Network;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a column says that would change the answer is used, or the table is refused. */
class HeadingsTest extends SampleReading {
  /** Three sites, with one more column. */
  private static String table(String heading, String values) {
    return "id;x_m;y_m;%s/a;0;0;%s/b;1000;0;%s/c;0;1200;%s"
        .formatted((Object[]) (heading + "," + values).split(",", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          azimuth|30,150,270|tx_ant_azimuth|30,150,270
          azimuth|30,150,270|Antenna Direction (°)|30°,150°,270°
          azimuth|30,150,270|sectorBearingDeg|30,150,270
          radius|300,500,700|Cell Radius (km)|0.3,0.5,0.7
          radius|300,500,700|RADIUSKM|0.3,0.5,0.7
          radius|300,500,700|radius in cm|30000,50000,70000
          radius|1609.344,804.672,804.672|radius_mi|1,0.5,0.5
          power_w|1000,10,100|pwr_dbm|30,10,20
          power_w|1000,10,100|TxPower[dBm]|30,10,20
          power_w|1000,10,100|EIRP（dBW）|30,10,20
          power_w|1000,10,100|Power (mW)|1000,10,100
          """)
  void aUsualHeadingIsReadInItsUnit(String plain, String values, String heading, String others)
      throws IOException {
    assertSameGains(
        read(table(heading, others)).network(), read(table(plain, values)).network(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          demand|4,3,2|TRX,nTRX,Num Carriers,channels_needed,channel count,Demanda,Bedarf,zapotrzebowanie,载频数,TCH,ChReq,traffic,demand_am
          power-db|43,23,43|Sendeleistung,Pout,max_power,ERP (dBm),P (dBm),Puissance dBm
          radius|300,500,700|range,cell_range_m,Rayon,promień,radio_m,coverage,R (m),Reichweite
          azimuth|30,150,270|heading,Azm,azymut,main lobe direction,Ausrichtung,azimuth_1,boresight
          alpha|3,4,3.5|PLE,propagation exponent
          """)
  void aRoleInOtherWordsIsRefusedWithTheFlagThatReadsIt(String role, String values, String headings)
      throws IOException {
    Instance expected = read(table(role.equals("power-db") ? "power_dbm" : role, values));
    for (String heading : headings.split(",")) {
      assertRefused(
          bytes(table(heading, values)), "--column " + Words.argument(role + "=" + heading));
      Instance named = read(table(heading, values), new ReadOptions().column(role, heading));
      assertSameGains(named.network(), expected.network(), 0);
      assertThat(named.steps()).isEqualTo(expected.steps());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          radius (furlong)|3,4,5|a unit that dca does not know
          radius (100 m)|300,400,500|a unit that dca does not know
          azimuth_rad|1,2,4|a unit that dca does not know
          Azimuth [mil]|100,200,300|a unit that dca does not know
          power (%)|1,2,4|a unit that dca does not know
          demand (Erlang)|1,2,4|a unit that dca does not know
          direction|NE,S,NW|with its azimuth as one plain number
          diameter_m|600,800,900|with its radius as one plain number
          radius unit|km,m,m|holds units
          Àçèìóò|0,120,240|--encoding
          T1|2,1,4|may be the demand or not
          layer|L800,L1800,L800|--where layer=L800
          carrier|900,1800,900|--where carrier=900
          freq_mhz|935.2,936.4,1842|add a column 'band'
          antenna_gain_dbi|2,18,18|add it to the power
          min_sinr_db|9,18,9|seems to set a threshold
          channel separation|2,3,2|seems to set a threshold, a noise or a separation
          frequency|800,900,800|mixes 2 bands
          Carrier (MHz)|1800,1900,1800|mixes 2 bands
          spectrum band|low,high,low|mixes 2 bands
          technology|GSM,LTE,GSM|--where technology=GSM
          """)
  void whatCannotBeReadIsRefusedAndThePlanRecordsThatTheUserWentOn(
      String heading, String values, String cause) throws IOException {
    assertRefused(bytes(table(heading, values)), cause);
    options.asIs();
    Assumptions assumptions = read(table(heading, values)).assumptions();
    assertThat(assumptions.options()).contains("--as-is");
    assertThat(assumptions.ignored()).anyMatch(ignored -> ignored.contains(heading));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4,3,2|height,Mech. Tilt,PCI,floor,cost,bandwidth (MHz),channel,trx_id,backup power (h),sector,population,z,Rx Power (dBm),Packet Loss,Elevation Angle,Dropped Calls,Search Radius (m),Maintenance Frequency
          roof,mast,wall|power source,notes,carrier,coverage,range,demand note,operator,Tech,Price Band
          2020-01-01,2021-03-04,4.5.2019|power on,built
          43,43,43|max_power,antenna gain,power
          2412,2437,2462|frequency,centre_freq_mhz
          ,,|azimuth,radius,band,trx
          """)
  void anOrdinaryColumnNeedsNoFlagAndChangesNothing(String values, String headings)
      throws IOException {
    Network plain = read(table("owner", "p,q,r")).network();
    for (String heading : headings.split(",")) {
      Instance instance = read(table(heading, values));
      assertThat(instance.assumptions())
          .as(heading)
          .isEqualTo(new Assumptions(Optional.of("paper"), List.of(), List.of()));
      assertThat(instance.network().gain(0, 1) / instance.network().gain(0, 0))
          .isCloseTo(plain.gain(0, 1) / plain.gain(0, 0), withinPercentage(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,x_in,y_in,radius_m/a,0,0,10/b,600,0,10|x=x_in y=y_in|state the units
          id,x,y,az1,az2/a,0,0,0,180/b,600,0,0,180|azimuth=az1|'az2' is not read
          """)
  void namingAColumnWaivesNoOtherDoubt(String sample, String columns, String cause) {
    Arrays.stream(columns.split(" "))
        .forEach(pair -> options.column(pair.split("=")[0], pair.split("=")[1]));
    assertRefused(bytes(sample), cause);
  }

  @Test
  void aColumnMayNameTheCoordinateSystem() throws IOException {
    Network stated =
        read("x,y,radius_m,crs/1491681,6891041,400,EPSG:3857/1493325,6891041,400,EPSG:3857")
            .network();
    assertSameGains(stated, read("x_m,y_m,radius_m/0,0,400/999.7,0,400").network(), 0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"800;1800", "2|3", "a\tb"})
  void theHeadersDelimiterWinsOverOneInsideAField(String list) throws IOException {
    assertThat(read("id,x,y,notes/a,0,0," + list + "/b,1,0," + list).map().names())
        .containsExactly("a", "b");
  }

  @Test
  void radiiChooseTheCellularModelUnlessThePapersIsAskedFor() throws IOException {
    String sample = table("radius", "300,500,700");
    assertThat(read(sample).assumptions().options()).containsExactly("--model cellular");
    options.spacing(1000);
    assertRefused(bytes(sample), "add --model paper");
    options.model(ReadOptions.Model.PAPER);
    assertThat(read(sample).assumptions().ignored())
        .singleElement()
        .asString()
        .contains("'radius'");
    assertSameGains(read(sample).network(), read(table("owner", "p,q,r")).network(), 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,lon,easting,northing/47.1,9.2,515170,5216300/47.11,9.2,515170,5217410/47.1,9.22,516690,5216300",
        "lat,lon,X,Y/47.1,9.2,9.2,47.1/47.11,9.2,9.2,47.11/47.1,9.22,9.22,47.1"
      })
  void theSamePositionsInASecondSystemNeedNoFlag(String sample) throws IOException {
    assertSameGains(
        read(sample).network(), read("lat,lon/47.1,9.2/47.11,9.2/47.1,9.22").network(), 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x,y", "lat2,lon2", "remote_lat,remote_lon", "rx_lat,rx_lon"})
  void otherPositionsAreRefusedUntilTheUserChooses(String headings) throws IOException {
    String sample =
        "lat,lon," + headings + "/47.1,9.2,47.3,9.2/47.11,9.2,47.1,9.2/47.1,9.22,47.3,9.21";
    assertRefused(bytes(sample), "hold a second position");
    options.column("lon", "lon").column("lat", "lat");
    assertThat(read(sample).network().size()).isEqualTo(3);
  }
}
