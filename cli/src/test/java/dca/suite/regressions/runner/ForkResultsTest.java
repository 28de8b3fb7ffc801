package dca.suite.regressions.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForkResultsTest {
  private static ObjectNode fork(String primary, String secondary) throws IOException {
    return (ObjectNode)
        new ObjectMapper()
            .readTree(
                ("{'forks':1,'primaryMetric':{"
                        + primary
                        + "},'secondaryMetrics':{"
                        + secondary
                        + "}}")
                    .replace('\'', '"'));
  }

  @Test
  void joinedForksKeepTheirOwnDataAndCountersAreSummed() throws IOException {
    String counter = "'gc.count':{'scoreUnit':'counts','rawData':[[1,2]]}";
    ObjectNode joined =
        ForkResults.joined(fork("'rawData':[[1,3]]", counter), fork("'rawData':[[5,7]]", counter));
    assertThat(joined.get("forks").asInt()).isEqualTo(2);
    assertThat(joined.at("/primaryMetric/score").asDouble()).isEqualTo(4);
    assertThat(joined.at("/primaryMetric/rawData")).hasToString("[[1,3],[5,7]]");
    assertThat(joined.at("/secondaryMetrics/gc.count/score").asDouble()).isEqualTo(6);
  }

  @Test
  void joinedHistogramsAreWeightedByTheirCounts() throws IOException {
    ObjectNode joined =
        ForkResults.joined(
            fork("'rawDataHistogram':[[[[1,3]]]]", ""), fork("'rawDataHistogram':[[[[5,1]]]]", ""));
    assertThat(joined.at("/primaryMetric/score").asDouble()).isEqualTo(2);
    assertThat(joined.get("primaryMetric").has("rawData")).isFalse();
  }

  @Test
  void aJoinedPercentileIsThatOfAllSamples() throws IOException {
    ObjectNode joined =
        ForkResults.joined(
            fork("'rawDataHistogram':[[[[1,3]]]]", "'p1.00':{'rawData':[[1]]}"),
            fork("'rawDataHistogram':[[[[5,1]]]]", "'p1.00':{'rawData':[[5]]}"));
    assertThat(joined.at("/secondaryMetrics/p1.00/score").asDouble()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "us/op, '[[4.0,2.0]]'",
    "ops/s, '[[16.0,32.0]]'",
    "MB/sec, '[[16.0,32.0]]'",
    "B/op, '[[8,8]]'",
    "'#', '[[8,8]]'"
  })
  void waitingIsTakenOutOfTimesAndRatesAlone(String unit, String data) throws IOException {
    ObjectNode fork = fork("'scoreUnit':'" + unit + "','rawData':[[8,8]]", "");
    assertThat(ForkResults.withoutWaiting(fork, List.of(0.5, 0.25)).at("/primaryMetric/rawData"))
        .hasToString(data);
  }
}
