package dca.suite.regressions.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dca.io.AtomicFile;
import dca.suite.common.statistics.Interval;
import dca.suite.common.system.Provenance;
import dca.suite.regressions.results.Change.Verdict;
import dca.suite.regressions.results.Metric.Kind;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  @TempDir Path folder;

  private JmhFile file(String... results) {
    AtomicFile.write(
        folder.resolve("jmh.json"), ("[" + String.join(",", results) + "]").replace('\'', '"'));
    return JmhFile.read(folder.resolve("jmh.json"));
  }

  private static String result(String mode, String unit, String data, String more) {
    return "{'benchmark':'a.B.c','mode':'"
        + mode
        + "','primaryMetric':{'score':'NaN','scoreError':'NaN','scoreUnit':'"
        + unit
        + "',"
        + data
        + "}"
        + more
        + "}";
  }

  private static String raw(double scale) {
    return "'rawData':[["
        + 100 * scale
        + "],["
        + 101 * scale
        + "],["
        + 99 * scale
        + ",'NaN'],["
        + 100 * scale
        + "]]";
  }

  private Comparison compare(String before, String after) {
    return Comparison.of(file(before), file(after), Comparison.THRESHOLD);
  }

  @Test
  void twoPairsOfOneBenchmarkSettleNoTimeButShowARiseFromNoBytes() {
    int bytes = 900;
    List<Change> changes = Comparison.of(twoPairs(0), twoPairs(bytes), 0.05).changes();
    assertThat(changes.get(0).advice())
        .isEqualTo("no verdict from 2 pairs; --time-limit or --forks gives more");
    assertThat(changes.get(1).title()).endsWith("allocation from 0 B/op to " + bytes + " B/op");
  }

  @Test
  void bytesThatOnlyTheOldRunMeasuredAreNoPass() {
    String bytes = ",'secondaryMetrics':{'gc.alloc.rate.norm':{'score':80,'scoreUnit':'B/op'}}";
    String with = result("avgt", "ns/op", raw(1), bytes);
    String without = result("avgt", "ns/op", raw(1), "");
    Comparison lost = compare(with, without);
    assertThat(lost.conclusive()).isFalse();
    assertThat(lost.inDoubt()).isEmpty();
    assertThat(lost.changes().get(1))
        .returns(Verdict.REMOVED, Change::verdict)
        .returns("80 B/op", Change::before);
    assertThat(compare(without, with).conclusive()).isTrue();
  }

  private static JmhFile twoPairs(int bytes) {
    Variant variant = new Variant("b", new TreeMap<>(), "avgt", 1);
    Map<Metric.Kind, Metric> metrics =
        Map.of(
            Metric.Kind.SPEED, new Metric("ns/op", new double[] {10, 11}, false),
            Metric.Kind.ALLOCATION, new Metric("B/op", new double[] {bytes, bytes}, true));
    JmhMeta meta =
        new JmhMeta(
            Optional.empty(),
            new Provenance("", "", "", "", ""),
            Optional.of(new Pairing("id", true, Map.of(), Optional.empty())),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
    return new JmhFile(
        Map.of(
            variant.key(),
            new BenchmarkScores(variant, metrics, Map.of(), Map.of(), Optional.empty())),
        List.of(meta));
  }

  @Test
  void theIntervalIsWelchsOnLogarithms() {
    // Logs 0, 1, 2 against 2, 3, 4: a shift of 2, an error of sqrt(2/3), and t(4) = 2.776.
    Metric old = new Metric("ns/op", DoubleStream.of(0, 1, 2).map(Math::exp).toArray(), false);
    Metric now = new Metric("ns/op", DoubleStream.of(2, 3, 4).map(Math::exp).toArray(), false);
    Interval ratio =
        new Rule(10, 1, false).apart(old.logCosts(Kind.SPEED), now.logCosts(Kind.SPEED), 0).ratio();
    assertThat(Math.log(ratio.estimate())).isCloseTo(2, within(1e-9));
    assertThat(Math.log(ratio.high())).isCloseTo(2 + 2.776 * Math.sqrt(2 / 3.0), within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "avgt,ns/op,ns/op,1.2,SLOWER",
    "avgt,ns/op,ns/op,0.8,FASTER",
    "thrpt,ops/s,ops/s,1.2,FASTER",
    "thrpt,ops/s,ops/s,0.8,SLOWER",
    "avgt,ns/op,ns/op,1.02,UNCHANGED",
    "ss,ms/op,us/op,1000,UNCHANGED",
    "thrpt,ops/ms,ops/s,1000,UNCHANGED",
    "avgt,ns/op,ns/op,1.045,INCONCLUSIVE",
    "avgt,ns/op,apples,2,INCONCLUSIVE"
  })
  void directionAndUnitsAreKnown(
      String mode, String oldUnit, String newUnit, double scale, Verdict verdict) {
    assertThat(
            compare(result(mode, oldUnit, raw(1), ""), result(mode, newUnit, raw(scale), ""))
                .changes())
        .extracting(Change::verdict)
        .containsExactly(verdict);
  }

  @Test
  void oneForkSettlesNothingHoweverManyItsIterations() {
    Change change =
        compare(
                result("avgt", "ns/op", "'rawData':[[1,1,1,1]]", ""),
                result("avgt", "ns/op", "'rawData':[[2,2,2,2]]", ""))
            .changes()
            .get(0);
    assertThat(change.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(change.advice()).contains("run 5 or more");
  }

  @Test
  void aHistogramIsWeightedByItsCounts() {
    JmhFile file =
        file(result("sample", "us/op", "'rawDataHistogram':[[[[1,3]],[[5,1]]],[[[4,2]]]]", ""));
    assertThat(file.benchmarks().get("a.B.c [sample]").speed().forkMeans())
        .containsExactly(2000, 4000);
  }

  @Test
  void benchmarksMatchByParametersInAnyOrderAndByMode() {
    Comparison comparison =
        Comparison.of(
            file(
                result("avgt", "ns/op", raw(1), ",'jdkVersion':'17','params':{'x':'1','y':'2'}"),
                result("ss", "ns/op", raw(1), "")),
            file(
                result("avgt", "ns/op", raw(1), ",'jdkVersion':'25','params':{'y':'2','x':'1'}"),
                result("avgt", "ns/op", raw(1), "")),
            0.05);
    assertThat(comparison.changes())
        .extracting(Change::verdict)
        .containsExactly(Verdict.SHOWN, Verdict.ADDED, Verdict.REMOVED);
    assertThat(comparison.warnings()).containsExactly("The runs differ in JDK: 17 against 25.");
    assertThat(comparison.regressed()).isFalse();
  }

  private static String secondary(String name, String data) {
    return ",'secondaryMetrics':{'" + name + "':{'score':0,'scoreUnit':'#'," + data + "}}";
  }

  @Test
  void aFasterMethodThatNeedsOneMoreChannelOrMoreBytesHasRegressed() {
    assertThat(
            compare(
                    result(
                            "avgt",
                            "ns/op",
                            raw(1),
                            secondary("channels", "'rawData':[[1866,1866]]"))
                        .replace("a.B", "dca.suite.jmh.B"),
                    result(
                            "avgt",
                            "ns/op",
                            raw(0.5),
                            secondary("channels", "'rawData':[[1867,1867,1867]]"))
                        .replace("a.B", "dca.suite.jmh.B"))
                .regressed())
        .isTrue();
    assertThat(
            compare(
                    result("avgt", "ns/op", raw(1), secondary("·gc.alloc.rate.norm", raw(1))),
                    result("avgt", "ns/op", raw(0.5), secondary("gc.alloc.rate.norm", raw(2))))
                .regressed())
        .isTrue();
    assertThat(
            compare(
                    result("avgt", "ns/op", raw(1), secondary("gc.alloc.rate.norm", raw(1e-5))),
                    result("avgt", "ns/op", raw(1), secondary("gc.alloc.rate.norm", raw(1e-4))))
                .regressed())
        .isFalse();
  }

  private static JmhFile noisy(Random random, double noise, double firstCost) {
    Metric[] metrics = new Metric[30];
    for (int index = 0; index < 30; index++) {
      double cost = index == 0 ? firstCost : 1;
      metrics[index] =
          new Metric(
              "ns/op",
              DoubleStream.generate(() -> cost * Math.exp(noise * random.nextGaussian()))
                  .limit(5)
                  .toArray(),
              false);
    }
    return JmhFiles.of(Kind.SPEED, metrics);
  }

  private static long alarmsIn200(double noise, double firstCost) {
    Random random = new Random(1);
    return IntStream.range(0, 200)
        .filter(
            trial ->
                Comparison.of(noisy(random, noise, 1), noisy(random, noise, firstCost), 0.05)
                    .regressed())
        .count();
  }

  @Test
  void thirtyNoisyBenchmarksRaiseAtMostOneFalseAlarmInTwenty() {
    assertThat(alarmsIn200(0.15, 1)).isLessThanOrEqualTo(10);
  }

  @Test
  void oneOfThemSlowedByAFifthIsCaughtNineTimesInTen() {
    assertThat(alarmsIn200(0.03, 1.2)).isGreaterThanOrEqualTo(180);
  }

  @Test
  void aRiseFromNoAllocationIsARegressionEvenWithOneFork() {
    String one = "'rawData':[[100]]";
    String none = secondary("gc.alloc.rate", "'rawData':[[0.0]]");
    String some =
        ",'secondaryMetrics':{'gc.alloc.rate.norm':{'scoreUnit':'B/op','rawData':[[16]]}}";
    assertThat(
            compare(result("avgt", "ns/op", one, none), result("avgt", "ns/op", one, some))
                .regressed())
        .isTrue();
    assertThat(
            compare(result("avgt", "ns/op", one, some), result("avgt", "ns/op", one, none))
                .regressed())
        .isFalse();
    // Without the profiler nothing is known of the old bytes.
    assertThat(
            compare(result("avgt", "ns/op", one, ""), result("avgt", "ns/op", one, some))
                .regressed())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({"avgt,ns/op,5", "thrpt,ops/s,0.2", "ss,ms/op,5"})
  void aLargerBatchIsNoSlower(String mode, String unit, double scale) {
    Comparison comparison =
        compare(
            result(mode, unit, raw(1), ",'measurementBatchSize':10"),
            result(mode, unit, raw(scale), ",'measurementBatchSize':50"));
    assertThat(comparison.changes()).extracting(Change::verdict).containsExactly(Verdict.UNCHANGED);
  }
}
