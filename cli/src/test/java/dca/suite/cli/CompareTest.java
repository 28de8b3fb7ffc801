package dca.suite.cli;

import static dca.suite.cli.Run.dca;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import dca.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code dca compare} on results as other people store them. */
class CompareTest {
  private static final String FAULTS = "src/test/resources/faults/files/";
  private static final String HEADER =
      "\"Benchmark\",\"Mode\",\"Threads\",\"Samples\",\"Score\",\"Score Error"
          + " (99.9%)\",\"Unit\",\"Param: n\"\n";

  @TempDir Path folder;

  private static Run compare(String pattern, String... options) {
    return dca(
        Stream.concat(
                Stream.of(
                    "compare",
                    FAULTS + pattern.replace("*", "old"),
                    FAULTS + pattern.replace("*", "new")),
                Stream.of(options))
            .toArray(String[]::new));
  }

  private String file(String name, String text) {
    AtomicFile.write(folder.resolve(name), text);
    return folder.resolve(name).toString();
  }

  @Test
  void oneForkTenTimesSlowerIsSuspectedAndNeverCalledFine() {
    Run run = compare("onefork-*.json");
    assertThat(run.code()).isEqualTo(5);
    assertThat(run.out())
        .contains(
            "suspected slower", "9.969", "Could not tell: 0 benchmarks judged, 1 could not be")
        .doesNotContain("No regression");
    assertThat(compare("onefork-*.json", "--fail-on-inconclusive").code()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "noisy-*.json, Shelf.sort, 1.56",
    "jmh-*.csv, Shelf.sort, 1.3",
    "split-*, Shelf.a, 1.3"
  })
  void aPlainSlowdownIsFound(String files, String benchmark, double ratio) throws IOException {
    Run run = compare(files, "--json");
    assertThat(run.code()).isEqualTo(1);
    assertThat(new ObjectMapper().readTree(run.out()).get("results"))
        .filteredOn(result -> result.get("verdict").asText().equals("slower"))
        .singleElement()
        .satisfies(
            result -> {
              assertThat(result.get("benchmark").asText()).contains(benchmark);
              assertThat(result.get("ratio").asDouble()).isCloseTo(ratio, within(0.01));
            });
  }

  @Test
  void anotherBatchSizeIsNamedAndIsNoRegression() {
    Run run = compare("batch-*.json", "--fail-on-inconclusive");
    assertThat(run.code()).isZero();
    assertThat(run.err()).contains("batch size of 1000 against 5000");
  }

  @Test
  void filesWithNothingInCommonAreNotCalledFine() {
    Run run =
        dca(
            "compare",
            FAULTS + "batch-old.json",
            FAULTS + "noisy-old.json",
            "--fail-on-inconclusive");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains("Could not tell");
  }

  @Test
  void aCsvMayHaveParametersSecondaryMetricsAndDecimalCommas() throws IOException {
    String old =
        file(
            "old.csv",
            HEADER
                + "a.B.c,avgt,1,25,1.5,0.01,us/op,\n"
                + "a.B.d,thrpt,1,3,7,NaN,ops/s,8\n"
                + "a.B.c:·gc.alloc.rate.norm,avgt,1,25,64,0,B/op,\n");
    String now =
        file(
            "new.scsv",
            "\uFEFF"
                + HEADER.replace(',', ';')
                + "a.B.c;avgt;1;25;1500,5;10,0;ns/op;\r\n"
                + "a.B.d;thrpt;1;3;7;NaN;ops/s;8\r\n"
                + "a.B.c:gc.alloc.rate.norm;avgt;1;25;96;0;B/op;\r\n");
    assertThat(new ObjectMapper().readTree(dca("compare", old, now, "--json").out()).get("results"))
        .map(
            result ->
                result.get("benchmark").asText()
                    + " "
                    + result.get("metric").asText()
                    + " "
                    + result.get("verdict").asText())
        .containsExactly(
            // Equal scores in a CSV may each be of one fork.
            "a.B.c [avgt] speed inconclusive",
            "a.B.c [avgt] allocation slower",
            "a.B.d n=8 [thrpt] speed inconclusive");
  }

  @Test
  void whatCannotBeReadIsRefusedWithItsPlace() {
    String row = "a.B.c,avgt,1,25,1,0.1,ns/op,\n";
    file("twice/a.csv", HEADER + row);
    file("twice/b.csv", HEADER + row);
    Map.of(
            file("word.csv", HEADER + row.replace(",1,0.1", ",fast,0.1")),
                "row 2: 'Score' should be a number",
            file("short.csv", HEADER + "a.B.c,avgt\n"), "row 2: there is no 'Threads'",
            file("quote.csv", HEADER + "\"a.B.c"), "not valid CSV",
            file("empty.csv", HEADER), "no result",
            file("log.txt", "Benchmark  Mode  Cnt  Score\n"), "-rf json",
            folder.resolve("twice").toString(), "also in another file",
            Path.of(file("none/notes.txt", "")).getParent().toString(), "no .json or .csv")
        .forEach(
            (path, cause) -> {
              Run run = dca("compare", path, path);
              assertThat(run.code()).isEqualTo(2);
              assertThat(run.err()).contains(path, cause);
            });
  }
}
