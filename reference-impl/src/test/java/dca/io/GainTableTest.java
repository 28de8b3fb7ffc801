package dca.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dca.demand.Demand;
import dca.demand.Instance;
import dca.io.ReadOptions.Gains;
import dca.network.Network;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GainTableTest extends SampleReading {
  /** Not symmetric, so that a transposed or a reordered reading shows. */
  private static final Network EXPECTED =
      Network.ofGains(
          new double[][] {{1e-7, 1e-8, 1e-12}, {1e-9, 1e-7, 1e-10}, {0, 1e-11, 1e-7}}, 1);

  private void unit(String unit) {
    switch (unit) {
      case "db" -> options.gains(Gains.DB);
      case "linear" -> options.gains(Gains.LINEAR);
      case "loss" -> options.gains(Gains.LOSS);
      default -> assertThat(unit).isEqualTo("none");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          loss|70 80 120/90 70 100/inf 110 70
          loss|,c,a,b/a,120,70,80/b,100,90,70/c,70,inf,110
          loss|a b c/a 70 80 120/b 90 70 100/c inf 110 70
          loss|b a c/a 80 70 120/b 70 90 100/c 110 inf 70
          loss|Losses/no;cell;town;x;y;A;B;C;note/1;a;Elm;0;0;70;80;120;roof/2;b;Oak;1;0;90;70;100/3;c;Ash;2;0;inf;110;70;new
          loss|rx,tx_b,tx_a,tx_c/rx_a,80,70,120/rx_b,70,90,100/rx_c,110,inf,70
          loss|id,12,11,13/11,80,70,120/12,70,90,100/13,110,inf,70
          loss|cell,p,q,r,note/a,70,80,120,roof/b,90,70,100,/c,inf,110,70,mast
          loss|p,q,r,note/70,80,120,roof/90,70,100,mast/inf,110,70,mast
          loss|tx\\rx,a,b,c/a,70,90,inf/b,80,70,110/c,120,100,70
          loss|From - To;1;2;3/1;70;90;inf/2;80;70;110/3;120;100;70
          loss|emisor-receptor,a,b,c/a,70,90,inf/b,80,70,110/c,120,100,70
          loss|Transmitter,a,b,c/a,70,90,inf/b,80,70,110/c,120,100,70
          loss|,rx_a,rx_b,rx_c/tx_a,70,90,inf/tx_b,80,70,110/tx_c,120,100,70
          loss|,Rx1,Rx2,Rx3/Tx1,70,90,inf/Tx2,80,70,110/Tx3,120,100,70
          loss|victim\\interferer,a,b,c/a,70,80,120/b,90,70,100/c,inf,110,70
          db|,t1,t2,t3/t1,-70,-80,-120/t2,-90,-70,-100/t3,-inf,-110,-70
          none|from,to,loss/a,a,70/b,a,80/c,a,120/a,b,90/b,b,70/c,b,100/b,c,110/c,c,70
          db|Path loss (dB);Rx;Tx;note/70;a;a/80,0;a;b;x/120;a;c/90;b;a/70;b;b/100;b;c/110;c;b/70;c;c/70;c;c
          none|tx rx rsrp/a a -70/b a -80/c a -120/a b -90/b b -70/c b -100/b c -110/c c -70
          linear|from,to,value/1,1,1e-7/2.0,1,1e-8/3,1,1e-12/1,2,1e-9/2,2,1e-7/3,2,1e-10/1,3,0/2,3,1e-11/3,3,1e-7
          none|{`formatVersion`:1,`gainUnit`:`loss`,`gains`:[[70,80,120],[90,70,100],[9999,110,70]]}
          """)
  void gainsReadTheSameInEveryForm(String unit, String sample) throws IOException {
    unit(unit);
    assertSameGains(read(sample).network(), EXPECTED, 1e-12);
    assertThat(warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 80 120/90 0 100/inf 110 0",
        ",a,b,c/a,,80,120/b,90,-,100/c,inf,110,",
        "from,to,loss/a,b,90/b,a,80/c,a,120/c,b,100/b,c,110"
      })
  void aTableWithNoOwnSignalsNeedsThemGiven(String sample) throws IOException {
    options.gains(Gains.LOSS);
    assertRefused(bytes(sample), "--own-signal");
    options.ownSignal(70);
    assertSameGains(read(sample).network(), EXPECTED, 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cell,demand,a,b/a,2,70,80/b,3,90,70",
        "demand,cell,b,a/2,a,80,70/3,b,70,90",
        "demand,p,q/2,70,80/3,90,70",
        "cell,demand,p,q,note/a,2,70,80,roof/b,3,90,70,",
        "from,to,loss,demand/a,a,70,2/a,b,90,/b,a,80,/b,b,70,3"
      })
  void demandMayStandInAnyColumn(String sample) throws IOException {
    options.gains(Gains.LOSS);
    Instance instance = read(sample);
    assertThat(instance.steps()).containsExactly(Demand.of(2, 3));
    assertThat(instance.network().gain(0, 1)).isCloseTo(1e-8, withinPercentage(1e-9));
  }

  @Test
  void pairsWithNoHeaderAreReadByColumnNumber() throws IOException {
    String sample = "1,1,70/2,1,80/3,1,120/1,2,90/2,2,70/3,2,100/2,3,110/3,3,70";
    options.gains(Gains.LOSS);
    assertRefused(bytes(sample), "--column from=1");
    options.column("from", "1").column("to", "2").column("gain", "3");
    assertSameGains(read(sample).network(), EXPECTED, 1e-12);
    assertThat(notes).anyMatch(note -> note.startsWith("1 of 6 pairs are not listed"));
  }

  @Test
  void aMatrixInAnotherCodePageIsReadByItsLabels() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] sample = ";Порт;Вокзал\nВокзал;80;70\nПорт;70;90\n".getBytes(cyrillic);
    options.gains(Gains.LOSS);
    options.encoding(cyrillic);
    assertThat(read(sample).map().names()).containsExactly("Вокзал", "Порт");
    assertThat(read(sample).network().gain(0, 1)).isCloseTo(1e-8, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          db|70 80/90 70|--gains loss
          linear|70 80/90 70|--gains loss
          loss|-70 -80/-90 -70|--gains db
          db|from,to,gain/a,a,70/a,b,90/b,a,80/b,b,70|--gains loss
          none|from,to,gain/a,a,9/b,b,9|states no unit
          none|from,to,loss/a,a,70/a,a,71|line 3: this pair has another value at line 2
          none|from,to,km,x1/a,a,70,1|--column gain=NAME
          loss|70 0/90 70|write inf for no signal
          loss|,a,b,c/a,70,80,90/b,90,70,80|no row has that name
          loss|,b,a,z/a,80,70,99/b,70,90,99/c,99,99,70|different orders
          loss|,a,b,Total/a,70,80,150/b,90,70,160/Total,160,150,310|'Total' would be read as cells
          loss|cell,a,b,band/a,70,80,L800/b,90,70,L1800|mixes 2 bands
          loss|cell,a,b,trx/a,70,80,2/b,90,70,3|--column demand=trx
          loss|cell,a,b,power_dbm/a,70,80,20/b,90,70,43|seems to give the power
          none|from,to,loss,tx_power/a,a,70,20/b,b,70,43|seems to give the power
          none|from,to,loss,reverse loss/a,a,70,70/a,b,90,80/b,b,70,70|'reverse loss' is not read
          none|from,to,loss,band/a,a,70,900/b,b,70,1800|--where band=900
          none|from,to,separation/a,b,2/b,a,2|no column is headed gain or loss
          none|from,to,loss/a,a,70/A,A,70|'a' and 'A' may be one cell or two
          none|from,to,loss (Np)/a,a,70|a unit that dca does not know
          loss|,76,80/76,,78/80,78,|ragged
          """)
  void aTableThatCannotBeMeantSoIsRefused(String unit, String sample, String message) {
    unit(unit);
    assertRefused(bytes(sample), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,loss/a,b,80/a,c,120/b,c,100",
        "from,to,loss/a,b,80/a,c,120/b,c,100/c,b,100",
        "70 inf inf/80 70 inf/120 100 70"
      })
  void lossesInOneDirectionAreRefusedUntilTheUserSaysWhetherTheyHoldInBoth(String sample)
      throws IOException {
    options.gains(Gains.LOSS).ownSignal(70);
    assertRefused(bytes(sample), "--both-ways");
    assertThat(
            read(sample, new ReadOptions().gains(Gains.LOSS).ownSignal(70).asIs())
                .network()
                .gain(0, 1))
        .isZero();
    options.bothWays();
    assertSameGains(read(sample).network(), read("70 80 120/80 70 100/120 100 70").network(), 0);
  }

  @Test
  void aTriangleOfBlanksIsFilledOnRequest() throws IOException {
    options.gains(Gains.LOSS);
    assertRefused(bytes(",a,b/a,60,90/b,,60"), "--both-ways");
    options.bothWays();
    assertSameGains(read(",a,b/a,60,90/b,,60").network(), read("60 90/90 60").network(), 0);
  }

  @Test
  void aReverseWithAValueOfItsOwnKeepsIt() throws IOException {
    options.bothWays().ownSignal(70);
    Network network = read("from,to,loss/a,b,80/b,a,inf/a,c,90").network();
    assertThat(network.gain(0, 1)).isZero();
    assertThat(network.gain(0, 2)).isEqualTo(network.gain(2, 0)).isPositive();
  }
}
