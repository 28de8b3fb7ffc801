package dca.io.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dca.io.InputException;
import dca.plan.Plan;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonRecordsTest {
  private enum Shade {
    LIGHT,
    VERY_DARK
  }

  private record Part(@Between(least = 1, most = 9) int size, Optional<Shade> shade) {}

  private record Whole(
      String name,
      @OrNaN double time,
      List<Part> parts,
      Optional<Part> spare,
      Optional<Map<String, Boolean>> flags,
      Optional<Plan> plan) {}

  private static JsonTree tree(String text) {
    return JsonTree.parse(Path.of("f.json"), text.replace('`', '"'));
  }

  @Test
  void whatIsWrittenReadsBackTheSame() {
    Whole whole =
        new Whole(
            "a \"name\"",
            Double.NaN,
            List.of(new Part(1, Optional.of(Shade.VERY_DARK)), new Part(9, Optional.empty())),
            Optional.empty(),
            Optional.of(Map.of("on", true)),
            Optional.of(Plan.ofAssignment(new int[][] {{1, 3}, {}})));
    String text = JsonRecords.json(whole).toString();
    assertThat(text)
        .contains("very_dark", "\"time\": null", "[[1, 3], []]")
        .doesNotContain("spare");
    assertThat(JsonRecords.readStrictly(tree(text), Whole.class)).isEqualTo(whole);
  }

  @Test
  void nullIsAbsenceAndThreePointZeroIsWhole() {
    JsonTree text =
        tree(
            "{`name`: `a`, `parts`: [{`size`: 3.0, `shade`: null}], `spare`: null, `x`: {`y`: [1]},"
                + " `flags`: null, `plan`: null}");
    assertThat(JsonRecords.read(text, Whole.class))
        .isEqualTo(
            new Whole(
                "a",
                Double.NaN,
                List.of(new Part(3, Optional.empty())),
                Optional.empty(),
                Optional.empty(),
                Optional.empty()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          [] | : expected an object, but found a list
          null | : expected an object
          {`parts`: []} | : the key 'name' is missing
          {`name`: null, `parts`: []} | : the key 'name' is missing
          {`nmae`: `a`, `parts`: []} | : unknown key 'nmae'; did you mean 'name'?
          {`name`: 4, `parts`: []} | , at name: expected text
          {`name`: [1], `parts`: []} | , at name: expected text, but found a list
          {`name`: `a`, `parts`: {}} | , at parts: expected a list, but found an object
          {`name`: `a`, `parts`: [{`size`: 1}, null]} | , at parts[1]: expected an object
          {`name`: `a`, `parts`: [{`size`: 1}, {`size`: 3.5}]} | , at parts[1].size: expected a whole
          {`name`: `a`, `parts`: [{`size`: `2`}]} | , at parts[0].size: expected a whole
          {`name`: `a`, `parts`: [], `spare`: {`size`: 10}} | , at spare.size: 10 passes the limit
          {`name`: `a`, `parts`: [{`size`: 1, `shade`: 0}]} | , at parts[0].shade: expected text
          {`name`: `a`, `parts`: [], `time`: `soon`} | , at time: expected a finite number
          {`name`: `a`, `parts`: [], `flags`: {`on`: null}} | , at flags.on: expected true or false
          {`name`: `a`, `parts`: [], `plan`: [[1], [0]]} | , at plan[1][0]: 0 is under the least
          """)
  void aFaultIsNamedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> JsonRecords.readStrictly(tree(text), Whole.class))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f.json" + message);
  }
}
