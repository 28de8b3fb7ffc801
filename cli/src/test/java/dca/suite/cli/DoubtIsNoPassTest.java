package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static dca.suite.regressions.results.JmhFiles.entry;
import static dca.suite.regressions.results.JmhFiles.with;
import static org.assertj.core.api.Assertions.assertThat;

import dca.io.AtomicFile;
import dca.suite.regressions.results.JmhFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code dca compare} on results from which a verdict could be wrongly drawn. */
class DoubtIsNoPassTest {
  private static final Path FAULTS = Path.of("src/test/resources/faults/compare");
  private static final String HEADER =
      "Benchmark,Mode,Threads,Samples,Score,Score Error (99.9%),Unit";

  @TempDir Path folder;

  private static String time(String name, double millis) {
    return entry(name, "avgt", "ms/op", millis, 1.002 * millis, 0.998 * millis);
  }

  private static String bytes(String forks, String entry) {
    String raw = "[[" + forks.replace(" ", "],[") + "]]";
    return with(
        "'secondaryMetrics':{'gc.alloc.rate.norm':{'scoreUnit':'B/op','rawData':" + raw + "}}",
        entry);
  }

  private void save(String side, String... entries) {
    JmhFiles.save(folder.resolve(side + ".json"), entries);
  }

  /** Saves the record of a run, with one text of a usual one replaced. */
  private void describe(String side, String from, String to) throws IOException {
    AtomicFile.write(
        folder.resolve(side + ".meta.json"),
        Files.readString(FAULTS.resolve("cpuA.meta.json")).replace(from, to.replace('\'', '"')));
  }

  private void describeMore(String side, String member) throws IOException {
    describe(side, "\"partial\"", member + ",'partial'");
  }

  private Run compare() {
    return dca("compare", folder + "/old.json", folder + "/new.json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          old1.json          | new1-100x.json     | 5 | suspected slower
          old2.json          | new2-failed.json   | 4 | in the new build
          old1.json          | other.json         | 5 | no benchmark in common
          cpuA.json          | cpuB.json          | 5 | not judged: the machines differ
          thousands-old.csv  | thousands-new.csv  | 2 | row 2: 'Score' is '1,904'
          r-headings.csv     | r-headings.csv     | 2 | the header
          two-forks-old.json | two-forks-new.json | 0 | No regression found
          cpuA.json          | cpuA.json          | 0 | No regression found
          """)
  void onlyNoRegressionFoundExitsWithZero(String old, String now, int code, String words) {
    Run run = dca("compare", FAULTS + "/" + old, FAULTS + "/" + now);
    assertThat(run.code()).as(run.out()).isEqualTo(code);
    assertThat(run.out() + run.err()).contains(words).doesNotContainPattern("\\d{7}");
    assertThat(
            dca("compare", FAULTS + "/" + old, FAULTS + "/" + now, "--fail-on-inconclusive").code())
        .isEqualTo(code > 2 ? 1 : code);
  }

  @Test
  void anIntervalTooWideToMeanAnythingGivesWayToTheAdviceToAddForks() {
    save("old", entry("B.a", "avgt", "ms/op", 100, 100));
    save("new", entry("B.a", "avgt", "ms/op", 100, 190));
    assertThat(compare().out()).contains("2 forks; add more").doesNotContain(" to ");
  }

  @Test
  void anotherMachineInAnyPartOfAFolderIsSeen() throws IOException {
    for (String part : new String[] {"old/a", "old/b", "new/a", "new/b"}) {
      save(part, time(part.substring("old/".length()), 1));
      describe(part, "Fast", part.equals("new/b") ? "Slow" : "Fast");
    }
    assertThat(dca("compare", folder + "/old", folder + "/new").code()).isEqualTo(5);
  }

  @Test
  void aFailureCountsThoughEarlierForksHaveScores() throws IOException {
    save("old", time("B.a", 1));
    save("new", time("B.a", 1));
    describeMore("new", "'unmeasured':{'B.a [avgt]':{'failed':true,'reason':'thrown'}}");
    assertThat(compare().code()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({
    "Fast, Slow, 1, 1000, 5",
    "Fast, Slow, 0.5, 1000, 5",
    "Fast, Slow, 1, 2000, 1",
    "16 cores, 8 cores, 2, 1000, 5",
    "Linux, Windows, 2, 1000, 5",
    "quick, smoke, 1, 1000, 5",
    "quick, smoke, 2, 2000, 5",
    "abc, def, 2, 1000, 1"
  })
  void anotherMachineLeavesOnlyBytesToJudgeAndASmokeRunNothing(
      String from, String to, double millis, String bytes, int code) throws IOException {
    save("old", bytes("1000000 1000000 1000000", time("B.a", 1)));
    save("new", bytes((bytes + "000 ").repeat(3).strip(), time("B.a", millis)));
    describe("old", from, from);
    describe("new", from, to);
    assertThat(compare().code()).isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource({
    "jdkVersion, 17, 21, avgt, 5", "vmName, OpenJDK, OpenJ9, avgt, 5",
    "jmhVersion, 1.34, 1.35, ss, 5", "jmhVersion, 1.36, 1.37, avgt, 0"
  })
  void timesFromOtherToolsAreNotJudged(String key, String old, String now, String mode, int code) {
    String entry = time("B.a", 1).replace("avgt", mode);
    save("old", with("'" + key + "':'" + old + "'", entry));
    save("new", with("'" + key + "':'" + now + "'", entry));
    assertThat(compare().code()).isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource({
    "UNSETTLED, SETTLED, 1, 5", "UNSETTLED, SETTLED, 2, 1", "SETTLED, UNSETTLED, 2, 5",
    "SETTLED, UNSETTLED, 1, 0", "UNSETTLED, UNSETTLED, 1, 0", "UNSETTLED, UNSETTLED, 2, 1"
  })
  void aVerdictThatOneColdSideCouldExplainIsWithheld(
      String old, String now, double millis, int code) throws IOException {
    save("old", time("B.a", 1));
    save("new", time("B.a", millis));
    describeMore("old", warmUps(old));
    describeMore("new", warmUps(now));
    assertThat(compare().code()).isEqualTo(code);
  }

  private static String warmUps(String ending) {
    String fork = "{'iterations':5,'seconds':1,'ending':'" + ending.toLowerCase(Locale.ROOT) + "'}";
    return "'conditions':{'B.a [avgt]':{'members':[],'timedBytes':true,'warmUps':"
        + Collections.nCopies(3, fork)
        + "}}";
  }

  @ParameterizedTest
  @CsvSource({
    "1.15 1.12 1.14 1.16, 5", "0.88 0.9 0.89 1, 5", "1.15 1.12 1.14 2, 1",
    "1 1 1 1.1, 1", "2 2 2 2, 1", "0.5 0.5 0.5 1, 0"
  })
  void whereMostTimesDriftedOnlyAGrossChangeCounts(String times, int code) {
    String[] now = times.split(" ", -1);
    save("old", IntStream.range(0, 4).mapToObj(i -> time("B.b" + i, 1)).toArray(String[]::new));
    save(
        "new",
        IntStream.range(0, 4)
            .mapToObj(i -> time("B.b" + i, Double.parseDouble(now[i])))
            .toArray(String[]::new));
    assertThat(compare().code()).isEqualTo(code);
  }

  /** The first values are those of an assigner in our baseline. */
  @ParameterizedTest
  @CsvSource({
    "70212 79272 70228, 79270 70212 70215, 0",
    "70212 79272 70228, 79270 79272 79272, 5",
    "70212 70215 70228, 70212 99000 70215, 5"
  })
  void bytesThatOnlyRepeatTheOldValuesPass(String old, String now, int code) {
    save("old", bytes(old, time("B.a", 0.01)));
    save("new", bytes(now, time("B.a", 0.01)));
    assertThat(compare().code()).isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          , | 25,1904,6         | 1 | 2.004
          , | 25,1040,6         | 5 | a CSV has no forks
          , | 25,950,4          | 5 | a CSV has no forks
          , | 5,1904,6          | 5 | suspected slower
          , | 25,1.904,6        | 0 | faster
          , | 25,"1,904","0,05" | 0 | faster
          ; | 25;1,904;0,05     | 0 | faster
          , | 25,"1,904",6.5    | 2 | thousands
          , | 25,1904,"1,200"   | 2 | thousands
          ; | 25;1.904;6        | 2 | thousands
          ; | 25;1.904;6,5      | 2 | thousands
          , | 25,"1,904.5",6    | 2 | should be a number
          , | 25,1 904,6        | 2 | should be a number
          , | 25,1,904,6        | 2 | more fields than the header
          , | "1,000",1904,6    | 2 | plain digits
          """)
  void aCsvShowsOnlyAGrossChangeAndNoMarkInItIsGuessed(
      String delimiter, String numbers, int code, String words) {
    Path file = folder.resolve("new.csv");
    String text = HEADER + "\ndemo.Resize.small,avgt,1,%s,ms/op\n";
    AtomicFile.write(file, text.replace(",", delimiter).replace("%s", numbers));
    Run run = dca("compare", FAULTS + "/thousands-old.csv", file.toString());
    assertThat(run.code()).as(run.out() + run.err()).isEqualTo(code);
    assertThat(run.out() + run.err()).contains(words);
  }

  @ParameterizedTest
  @CsvSource({"1900, 1910, 1", "900, 3900, 5"})
  void forksBesideACsvBringTheirOwnError(double usual, double third, int code) {
    save("new", entry("demo.Resize.small", "avgt", "ms/op", usual, usual, third));
    assertThat(dca("compare", FAULTS + "/thousands-old.csv", folder + "/new.json").code())
        .isEqualTo(code);
  }

  @Test
  void aHeaderThatIsNotJmhsIsRefused() {
    Path file = folder.resolve("new.csv");
    Stream.of(HEADER + ",Param..n", HEADER + ",Score", HEADER.replace("Unit", "Units") + ",x")
        .forEach(
            header -> {
              AtomicFile.write(file, header + "\nB.a,avgt,1,25,1,0,ms/op,7\n");
              assertThat(dca("compare", file.toString(), file.toString()).err())
                  .contains("new.csv", "the header");
            });
  }
}
