package dca.suite.regressions.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dca.suite.common.text.Text;
import dca.suite.regressions.results.Change.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a comparison of stored JMH results says of their counters. */
class CounterAdviceTest {
  private static final String OURS = "dca.suite.jmh.ExactBenchmark.prove";
  private static final String THEIRS = "org.example.Parser.parse";
  private static final String TIME = "[[10],[10.01],[9.99]]";
  private static final String TWICE_THE_TIME = "[[20],[20.01],[19.99]]";

  @TempDir Path folder;

  private static String counter(String name, String rawData) {
    return Text.format("'%s':{'scoreUnit':'#','rawData':%s}", name, rawData);
  }

  /** A counter with one value in both iterations of three forks. */
  private static String steady(String name, Object value) {
    return counter(name, "[[v,v],[v,v],[v,v]]".replace("v", value.toString()));
  }

  private JmhFile read(String text, String ending) throws IOException {
    return JmhFile.read(Files.writeString(Files.createTempFile(folder, "run", ending), text));
  }

  private JmhFile run(String benchmark, String times, String... counters) throws IOException {
    String json =
        "[{'benchmark':'%s','mode':'avgt','threads':1,"
            + "'primaryMetric':{'scoreUnit':'ms/op','rawData':%s},'secondaryMetrics':{%s}}]";
    return read(
        Text.format(json, benchmark, times, String.join(",", counters)).replace('\'', '"'),
        ".json");
  }

  private JmhFile work(String times, Object nodes, Object iterations) throws IOException {
    return run(OURS, times, steady("nodes", nodes), steady("simplexIterations", iterations));
  }

  private static List<Change> changes(JmhFile before, JmhFile after) {
    return Comparison.of(before, after, Comparison.THRESHOLD).changes();
  }

  private static String advice(JmhFile before, JmhFile after) {
    return changes(before, after).get(0).advice();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "30 | 1500 | more solver work: nodes 12 to 30 (+150%), simplex iterations 1000 to 1500"
            + " (+50%)",
        "12 | 1001 | more solver work: simplex iterations 1000 to 1001 (+0.1%), nodes still 12",
        "6 | 1000 | less solver work: nodes 12 to 6 (-50%), simplex iterations still 1000",
        "6 | 2000 | different solver work: nodes 12 to 6 (-50%), simplex iterations 1000 to 2000"
            + " (+100%)",
        "12 | 1000 | the same solver work (nodes, simplex iterations), so look for slower code or"
            + " for work that is not counted"
      })
  void aSlowerTimeHasTheSolversWorkBesideIt(int nodes, int iterations, String expected)
      throws IOException {
    Change time = changes(work(TIME, 12, 1000), work(TWICE_THE_TIME, nodes, iterations)).get(0);
    assertThat(time.verdict()).isEqualTo(Verdict.SLOWER);
    assertThat(time.advice()).isEqualTo(expected);
  }

  @Test
  void aFasterTimeHasItToo() throws IOException {
    assertThat(advice(work(TWICE_THE_TIME, 12, 1000), work(TIME, 12, 1000)))
        .isEqualTo("the same solver work (nodes, simplex iterations)");
  }

  @Test
  void aRiseFromZeroHasNoPercentage() throws IOException {
    assertThat(advice(work(TIME, 0, 5), work(TWICE_THE_TIME, 3, 5)))
        .isEqualTo("more solver work: nodes 0 to 3, simplex iterations still 5");
  }

  @Test
  void countersThatAreAllZeroAreNoEvidenceOfTheSameWork() throws IOException {
    assertThat(advice(work(TIME, 0, 0), work(TWICE_THE_TIME, 0, 0))).isEmpty();
  }

  @Test
  void besideAChangedTimeEveryCounterHasALineWithAllItsDigits() throws IOException {
    assertThat(changes(work(TIME, 12, 123_456), work(TWICE_THE_TIME, 12, 123_457)))
        .filteredOn(change -> change.verdict() == Verdict.SHOWN)
        .extracting(change -> change.subject().metric(), Change::before, Change::after)
        .containsExactly(
            tuple("nodes", "12", "12"), tuple("simplexIterations", "123456", "123457"));
  }

  @Test
  void moreWorkInTheSameTimeIsShownAndGatesNothing() throws IOException {
    Comparison comparison =
        Comparison.of(work(TIME, 12, 1000), work(TIME, 999, 1000), Comparison.THRESHOLD);
    assertThat(comparison.changes())
        .extracting(change -> change.subject().metric(), Change::verdict)
        .containsExactly(tuple("speed", Verdict.UNCHANGED), tuple("nodes", Verdict.SHOWN));
    assertThat(comparison.changes().get(0).advice()).isEmpty();
    assertThat(comparison.regressed()).isFalse();
    assertThat(comparison.conclusive()).isTrue();
  }

  @Test
  void aCounterThatOneSideLacksOrDidNotMeasureIsLeftOut() throws IOException {
    JmhFile slower = work(TWICE_THE_TIME, 12, 1000);
    List<Change> withNone = changes(run(OURS, TIME), run(OURS, TWICE_THE_TIME));
    assertThat(changes(run(OURS, TIME), slower)).isEqualTo(withNone);
    assertThat(changes(work(TIME, "'NaN'", "'NaN'"), slower)).isEqualTo(withNone);
    assertThat(advice(work(TIME, 12, "'NaN'"), slower)).startsWith("the same solver work (nodes),");
  }

  @Test
  void workThatVariesGetsNoConclusion() throws IOException {
    JmhFile varying = run(OURS, TWICE_THE_TIME, counter("nodes", "[[10,50],[10,50],[10,50]]"));
    assertThat(advice(work(TIME, 12, 1000), varying))
        .isEqualTo("solver work that does not repeat: nodes 12 to 30 (means of values that vary)");
  }

  @Test
  void aSuspectedTimeFromOneForkGetsTheFiguresAlone() throws IOException {
    Change time =
        changes(
                run(OURS, "[[10]]", counter("nodes", "[[12]]")),
                run(OURS, "[[20]]", counter("nodes", "[[30]]")))
            .get(0);
    assertThat(time.suspected()).isTrue();
    assertThat(time.advice())
        .endsWith(
            "; solver work, from too few forks to show that it repeats: nodes 12 to 30 (+150%)");
  }

  @Test
  void someoneElsesCountersAreNotCalledWork() throws IOException {
    assertThat(
            advice(
                run(THEIRS, TIME, steady("nodes", 12)),
                run(THEIRS, TWICE_THE_TIME, steady("nodes", 30))))
        .isEqualTo("its own counters: nodes 12 to 30 (+150%)");
  }

  @Test
  void aLongListIsCutAfterTheCountersThatDiffer() throws IOException {
    String equal =
        Arrays.stream(new String[] {"a", "b", "c", "d", "e"})
            .map(name -> steady(name, 1))
            .collect(Collectors.joining(","));
    assertThat(
            advice(
                run(THEIRS, TIME, equal, steady("f", 1)),
                run(THEIRS, TWICE_THE_TIME, equal, steady("f", 2))))
        .isEqualTo(
            "its own counters: f 1 to 2 (+100%), a still 1, b still 1, c still 1, and 2 more");
  }

  @Test
  void aCsvsSumIsDividedByItsIterations() throws IOException {
    String csv =
        """
        "Benchmark","Mode","Threads","Samples","Score","Score Error (99.9%%)","Unit"
        "%1$s","avgt",1,%2$d,%3$d.000000,0.010000,"ms/op"
        "%1$s:nodes","avgt",1,%2$d,%4$d.000000,NaN,"#"
        """;
    // Both runs have 12 nodes in each iteration.
    assertThat(
            advice(
                read(Text.format(csv, OURS, 15, 10, 180), ".csv"),
                read(Text.format(csv, OURS, 30, 20, 360), ".csv")))
        .isEqualTo("solver work, from too few forks to show that it repeats: nodes still 12");
  }
}
