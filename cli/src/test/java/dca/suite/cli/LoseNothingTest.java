package dca.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dca.io.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a command may replace. In the commands, @ stands for the test's folder. */
class LoseNothingTest {
  private static final Path REFERENCE = Path.of("../results/reference");
  private static final String ONE_CLAIM = "reproduce --only bernoulli-statistics";

  @TempDir Path folder;

  @BeforeEach
  void makeInputs() throws IOException {
    put("grid.txt", "1 1\n1 1\n");
    put("instances.csv", "id,x,y\na,0,0\nb,1,0\n");
    copy("trend/runs", "runs");
  }

  private Run run(String line) {
    return Run.dca(
        Arrays.stream(line.split(" "))
            .map(word -> word.replace("@", folder + "/"))
            .toArray(String[]::new));
  }

  private Path put(String name, String text) {
    AtomicFile.write(folder.resolve(name), text);
    return folder.resolve(name);
  }

  private void copy(String stored, String name) throws IOException {
    FileUtils.copyDirectory(REFERENCE.resolve(stored).toFile(), folder.resolve(name).toFile());
  }

  private static Map<Path, String> contents(Path top) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> all = Files.walk(top)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  private void assertRefused(String line, String cause) throws IOException {
    Map<Path, String> before = contents(folder);
    Run run = run(line);
    assertThat(run.err()).contains(cause);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(contents(folder)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "backends @instances.csv --backend highs --out @",
    "backends --merge @runs --out @runs/.",
    "solve @instances.csv --out @missing/../instances.csv",
    "solve @instances.csv --out @soft.csv",
    "solve @soft.csv --out @hard.csv",
    "simulate @grid.txt --erlangs @instances.csv --out @hard.csv",
    "export @grid.txt --proof @instances.csv --out @soft.csv",
    "trend @runs --out @runs/1.meta.json",
    "trend @runs --out @record.html",
    "reproduce --reference @old/claims.json --full --out @old"
  })
  void anInputIsNeverReplacedUnderAnyName(String line) throws IOException {
    Files.createSymbolicLink(folder.resolve("soft.csv"), folder.resolve("instances.csv"));
    Files.createLink(folder.resolve("hard.csv"), folder.resolve("instances.csv"));
    Files.createSymbolicLink(folder.resolve("record.html"), folder.resolve("runs/2.meta.json"));
    put("old/claims.json", Files.readString(REFERENCE.resolve("claims.json")));
    assertRefused(line, "it is the input");
  }

  @ParameterizedTest
  @CsvSource({
    "out/report.html, backends @grid.txt --backend highs --out @out",
    "out/figures/profile-printed.svg, backends @grid.txt --backend highs --out @out",
    "out/report.html, reproduce --out @out",
    "out/summary.md, reproduce --out @out",
    "out/claims.json, reproduce --out @out",
    "out/counterexample/grid.txt, reproduce --out @out",
    "out/index.json, generate --library @out",
    "out/easy-3x3_printed.mps, export --set quick --out @out",
    "cap-weighting-1.lp, export @grid.txt --proof @plan.json --out @cap.lp",
    "figures/trend.csv, trend @runs --out @trend.html",
    "new.meta.json, bench Simulation --out @new.json",
    "new.partial.json, bench Simulation --out @new.json",
    "against/new.json, bench Simulation --against HEAD --out @new.json",
    "new.html, bench Simulation --against HEAD --explain --out @new.json"
  })
  void aUsersFileThatNoOptionNamesIsNotReplaced(String file, String line) throws IOException {
    put(file, "mine\n");
    assertRefused(line, file + ": this command would replace it");
  }

  @Test
  void aUsersFileIsNotReplacedInAFolderOfOursEither() throws IOException {
    copy("backends", "out");
    put("out/ranking.csv", "my,own\n");
    assertRefused("backends @grid.txt --backend highs --out @out", "ranking.csv: this command");
  }

  @Test
  void twoOutputsMayNotBeOneFile() throws IOException {
    Files.createSymbolicLink(folder.resolve("here"), folder);
    assertRefused("solve @grid.txt --out @p.json --out @here/p.json", "two outputs");
    Files.createSymbolicLink(folder.resolve("p.svg"), put("p.csv", "old"));
    assertRefused("simulate @grid.txt --out @p.csv --out @p.svg", "two outputs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve @grid.txt --out @x.pdf              | .json, .csv, .geojson and .svg
          simulate @grid.txt --out @x.pdf           | .csv and .svg
          generate --out @x.csv                     | .json
          export @grid.txt --out @x.opb             | .mps and .lp
          export @grid.txt --format lp --out @x.mps | .lp
          bench Simulation --out @x.csv             | .json
          bench --targets --out @x.json             | .csv
          trend @runs --out @x.pdf                  | .html
          """)
  void anEndingThatWeDoNotWriteIsRefusedWithThoseThatWeDo(String line, String endings)
      throws IOException {
    assertRefused(line, "this command writes " + endings);
  }

  @Test
  void aPipeTakesThePageAndGetsNoFileBesideIt() throws Exception {
    Path pipe = folder.resolve("pipe.pdf");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    CompletableFuture<Run> writer =
        CompletableFuture.supplyAsync(() -> run("trend @runs --out @pipe.pdf"));
    assertThat(Files.readString(pipe)).startsWith("<!DOCTYPE html>");
    assertThat(writer.get().code()).isZero();
    assertThat(folder.resolve("figures")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"rw-------", "rw-rw-rw-", "rwxr-----"})
  void aReplacedFileKeepsItsModeAndIsPrivateMeanwhile(String mode) throws IOException {
    Path plan = put("out/p.json", "old");
    Files.setPosixFilePermissions(plan, PosixFilePermissions.fromString(mode));
    AtomicFile.write(
        plan,
        out -> {
          try (Stream<Path> files = Files.list(folder.resolve("out"))) {
            Path partial = files.filter(file -> !file.equals(plan)).findFirst().orElseThrow();
            assertThat(modeOf(partial)).isEqualTo("rw-------");
          }
        });
    run("solve @grid.txt --method heuristic --out @out/p.json").text();
    assertThat(plan).content().contains("assignment");
    assertThat(modeOf(plan)).isEqualTo(mode);
  }

  private static String modeOf(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }

  @ParameterizedTest
  @CsvSource({
    "p.json, solve @grid.txt --out @p.json",
    "p.json, generate --out @p.json",
    "summary.md, reproduce --out @"
  })
  void aReadOnlyFileIsRefusedEvenToRoot(String name, String line) throws IOException {
    Path file = put(name, Files.readString(REFERENCE.resolve("summary.md")));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    assertRefused(line, "it is read-only");
  }

  @ParameterizedTest
  @CsvSource({
    "trend, trend @runs --out @out/trend.html",
    "paired, export --set quick --formulation patterns --format lp --out @out",
    "paired, export --set quick --formulation patterns --out @out",
    "backends, backends @grid.txt --backend highs --formulation patterns --out @out",
    "figures, " + ONE_CLAIM + " --out @out/new"
  })
  void aFolderThatWeWroteTakesAnotherRun(String stored, String line) throws IOException {
    copy(stored, "out");
    assertThat(run(line).code()).isZero();
    assertThat(run(line).code()).isZero();
  }

  @Test
  void aPartialReproductionLeavesAWholeOneAloneAndSaysWhereItWrote() throws IOException {
    copy("", "out");
    Map<Path, String> whole = contents(folder.resolve("out"));
    assertThat(run(ONE_CLAIM + " --out @out").text())
        .contains("Report: " + folder.resolve("out/partial/report.html"));
    assertThat(contents(folder.resolve("out"))).containsAllEntriesOf(whole);
    assertThat(
            new ObjectMapper()
                .readTree(folder.resolve("out/partial/claims.json").toFile())
                .get("claims"))
        .hasSize(1);
  }
}
