package dca.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.ObjectMapper;
import dca.io.InputException;
import dca.suite.common.text.DataTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the commands, @ stands for the test's folder and the start of a name with controls in it. */
class ControlCharactersTest {
  /** In ASCII alone, since the tests may run in a locale that has no other file names. */
  private static final String FILE_NAME = "a\u001b[2J\u007f\r\nFORGED\t";

  private static final String NAME = FILE_NAME + "\u009b\u202e\u2066\u2028\u0085<i>";
  private static final String IN_JSON =
      new String(JsonStringEncoder.getInstance().quoteAsString(NAME));

  @TempDir Path folder;

  @BeforeEach
  void makeInputs() throws IOException {
    put("sites.csv", "id,x,y,demand\n\"" + NAME + "\",0,0,2\nb,1,0,1\nc,0,1,1\n");
    put("links.csv", "id,tx_x,tx_y,rx_x,rx_y\na,0,0,1,0\nb,2,0,3,0\nc,4,0,5,0\n");
    put("bad.csv", "id,x,y\na,\"" + NAME + "\",0\nb,1,0\n");
    put(
        "escape-plan.json",
        "{\"formatVersion\":1,\"model\":\"links\",\"readWith\":[\""
            + IN_JSON
            + "\"],\"steps\":[{\"assignment\":[[1],[1],[1]]}]}");
    for (String run : new String[] {"1", "8"}) {
      for (String ending : new String[] {".json", ".meta.json"}) {
        put(
            run + ending,
            Files.readString(Path.of("../results/reference/trend/runs", run + ending))
                .replace("SimulationBenchmark.step", "SimulationBenchmark.step" + IN_JSON)
                .replace("\"cpu\": \"", "\"cpu\": \"" + run + IN_JSON));
      }
    }
  }

  private void put(String name, String text) throws IOException {
    Files.writeString(folder.resolve(FILE_NAME + name), text);
  }

  private Run run(String line) {
    return Run.dca(
        Arrays.stream(line.split(" "))
            .map(word -> word.replace("@", folder + "/" + FILE_NAME))
            .toArray(String[]::new));
  }

  private static void assertPlain(String text) {
    assertThat(text)
        .doesNotContainPattern("[\\p{Cc}\u2028\u202e\u2066&&[^\n]]")
        .doesNotContainPattern("(?m)^FORGED");
  }

  @ParameterizedTest
  @CsvSource({
    "check @links.csv @escape-plan.json",
    "inspect @sites.csv --json",
    "solve @sites.csv --method heuristic --all --out @out.csv --out @out.svg",
    "solve @sites.csv --method heuristic --channels 1",
    "solve @sites.csv --method heuristic --json",
    "solve @bad.csv",
    "solve @absent.csv",
    "solve @sites.csv --method @",
    "solve @sites.csv --backend @",
    "solve @sites.csv --where @=@",
    "solve @sites.csv @more",
    "@",
    "simulate @sites.csv --steps 3000 --out @out.svg",
    "compare @1.json @8.json",
    "compare @1.json @8.json --json",
    "compare @1.json @8.json --format markdown",
    "trend @1.json @8.json --out @out.html",
    "backends @sites.csv --backend highs --formulation patterns --out @out"
  })
  void noControlCharacterAndNoForgedLineIsPrintedOrSaved(String line) throws IOException {
    Run run = run(line);
    assertThat(run.code()).as(run.err()).isLessThan(3);
    assertThat(run.out() + run.err()).contains("FORGED");
    assertPlain(run.out() + run.err());
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.toList()) {
        if (folder.relativize(file).toString().matches("(?s).*(out|figures).*\\.(csv|svg|html)")) {
          assertPlain(Files.readString(file));
          assertThat(Files.readString(file)).doesNotContainPattern("FORGED *<i>.*</(td|text|b)>");
        }
      }
    }
  }

  @Test
  void printedJsonKeepsTheNameThatItEscapes() throws IOException {
    assertThat(
            new ObjectMapper()
                .readTree(run("compare @1.json @1.json --json").out())
                .findValuesAsText("benchmark"))
        .isNotEmpty()
        .allMatch(name -> name.contains(NAME));
  }

  @Test
  void aMessageAndATablesHeadingAreOneLine() {
    assertPlain(new InputException(Path.of(FILE_NAME), NAME, NAME).getMessage());
    DataTable table = new DataTable("table", NAME).add(NAME);
    assertPlain(table.text() + table.csv() + table.markdown());
  }
}
