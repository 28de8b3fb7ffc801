package dca.io.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.JsonNode;
import dca.io.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JsonFilesTest {
  private static final Path FILE = Path.of("f.json");

  private enum Shade {
    LIGHT,
    VERY_DARK
  }

  private record Part(int size, Optional<Shade> shade) {
    Part {
      if (size > 9) {
        throw new IllegalArgumentException("'size' is at most 9");
      }
    }
  }

  @JsonIgnoreProperties(ignoreUnknown = true)
  private record Open(Optional<JsonNode> tree) {}

  private record Whole(
      Optional<Integer> formatVersion,
      String name,
      Optional<Double> time,
      List<Part> parts,
      Optional<Open> open,
      Optional<Map<String, Boolean>> flags,
      Optional<List<List<Long>>> rows,
      Optional<int[][]> grid) {}

  private static Whole parse(String text) {
    return JsonFiles.parse(FILE, text.replace('`', '"'), Whole.class, 1);
  }

  @Test
  void nullIsAbsenceAndThreePointZeroIsWhole() {
    Whole whole =
        parse(
            """
            {`name`: `a`, // a comment
             `parts`: [{`size`: 3.0, `shade`: null}, {`size`: 1, `shade`: `Very_dark`},],
             `open`: {`x`: {`y`: [1]}, `tree`: null}, `flags`: null, `grid`: [[1e1]]}
            """);
    assertThat(whole.parts())
        .containsExactly(new Part(3, Optional.empty()), new Part(1, Optional.of(Shade.VERY_DARK)));
    assertThat(whole.open()).contains(new Open(Optional.empty()));
    assertThat(whole.flags()).isEmpty();
    assertThat(whole.grid().orElseThrow()[0]).containsExactly(10);
  }

  @Test
  void aTreeIsMappedLaterAndItsFaultsKeepTheirPlace() {
    assertThat(JsonFiles.parse(FILE, "{}", Open.class).tree()).isEmpty();
    JsonNode tree =
        JsonFiles.parse(FILE, "{\"tree\": [[1], [2.5]]}", Open.class).tree().orElseThrow();
    assertThat(JsonFiles.convert(FILE, "tree", tree, double[][].class)[1]).containsExactly(2.5);
    assertThatThrownBy(() -> JsonFiles.convert(FILE, "tree", tree, int[][].class))
        .hasMessage("f.json, at tree[1][0]: expected a whole number, but found '2.5'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          " " | : the file is empty
          [] | : expected an object, but found a list
          `a` | : expected an object, but found
          null | : expected a value, but found 'null'
          {} {} | , line 1, column 5: this is not valid JSON: more text follows
          {`name`: `a` | , line 1, column 13: this is not valid JSON
          {`name`: `a`, `name`: `b`} | , line 1, column 21: this is not valid JSON: Duplicate
          {`new`: 1, `formatVersion`: 2} | : format version 2 is newer than this release reads (1)
          {`formatVersion`: 0} | : 'formatVersion' must be a whole number from 1
          {`parts`: []} | : the key 'name' is missing
          {`name`: null, `parts`: []} | : the key 'name' is missing
          {`nmae`: `a`, `parts`: []} | : unknown key 'nmae'; did you mean 'name'?
          {`name`: 4, `parts`: []} | , at name: expected text
          {`name`: [1], `parts`: []} | , at name: expected text, but found a list
          {`parts`: {}} | , at parts: expected a list, but found an object
          {`parts`: ``} | , at parts: expected a list, but found
          {`parts`: [{}]} | , at parts[0]: the key 'size' is missing
          {`parts`: [{`size`: null}]} | , at parts[0]: the key 'size' is missing
          {`parts`: [{`size`: 1, `shade`: `light`, `x`: 1}]} | , at parts[0]: unknown key 'x'; the keys
          {`parts`: [{`size`: 1}, null]} | , at parts[1]: expected a value
          {`parts`: [{`size`: 1}, {`size`: 3.5}]} | , at parts[1].size: expected a whole
          {`parts`: [{`size`: `2`}]} | , at parts[0].size: expected a whole
          {`parts`: [{`size`: ``}]} | , at parts[0].size: expected a whole
          {`parts`: [{`size`: 1e999999999}]} | , at parts[0].size: expected a whole
          {`parts`: [{`size`: 4294967297}]} | , at parts[0].size: '4294967297' passes the limit
          {`parts`: [{`size`: 10}]} | , at parts[0]: 'size' is at most 9
          {`parts`: [{`size`: 1, `shade`: 0}]} | , at parts[0].shade: expected one of light, very_dark
          {`parts`: [{`size`: 1, `shade`: `0`}]} | , at parts[0].shade: expected one of
          {`parts`: [{`size`: 1, `shade`: ``}]} | , at parts[0].shade: expected one of
          {`time`: `soon`} | , at time: expected a finite number
          {`time`: 1e999} | , at time: expected a finite number
          {`flags`: {`on`: null}} | , at flags: the key 'on' is missing
          {`flags`: {`on`: 1}} | , at flags.on: expected true or false
          {`rows`: [[1, null]]} | , at rows[0][1]: expected a value
          {`rows`: [[1, 0.5]]} | , at rows[0][1]: expected a whole
          {`grid`: [[1], null]} | , at grid[1]: expected a value
          {`grid`: [[1], [null]]} | , at grid[1][0]: expected a value
          {`grid`: [[1], 2]} | , at grid[1]: expected a list, but found '2'
          {`grid`: [[1], [`2`]]} | , at grid[1][0]: expected a whole
          """)
  void aFaultIsNamedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f.json" + message);
  }

  static Stream<Arguments> pastALimit() {
    return Stream.of(
        Arguments.of("1,300,000 lists and objects", "[" + "[],".repeat(10_000_000) + "[]]"),
        Arguments.of("2,500,000 fields", "[" + "1,".repeat(2_500_000) + "1]"),
        Arguments.of(
            "100,000 keys",
            IntStream.rangeClosed(0, 100_000)
                .mapToObj(key -> "`" + key + "`: 1")
                .collect(Collectors.joining(",", "{", "}"))),
        Arguments.of("nesting depth", "[".repeat(100_000)),
        Arguments.of("Number value length", "9".repeat(100_000)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pastALimit")
  void textPastALimitIsRefusedWithNoWordOfJava(String limit, String value) {
    assertThatThrownBy(() -> parse("{`open`: {`tree`: " + value + "}}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(limit)
        .hasMessageNotContaining("Stream");
  }
}
