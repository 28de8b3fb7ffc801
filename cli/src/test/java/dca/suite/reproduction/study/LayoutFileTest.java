package dca.suite.reproduction.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dca.io.InputException;
import dca.paper.Layout;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutFileTest {
  private static final List<Layout> NINE = Layouts.DRAWN.nine();
  private static final String PLAIN = typed(k -> "Layout " + Setting.letter(k) + "\n", " ");

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private static String row(int layout, int row, String between) {
    return IntStream.range(7 * row, 7 * row + 7)
        .mapToObj(cell -> NINE.get(layout).variableCells().contains(cell) ? "V" : ".")
        .collect(Collectors.joining(between));
  }

  private static String joined(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  private static String typed(IntFunction<String> title, String between) {
    return joined(9, k -> title.apply(k) + joined(7, row -> row(k, row, between) + "\n"));
  }

  private Layouts read(String text, Charset charset) throws IOException {
    return LayoutFile.read(
        Files.write(folder.resolve("typed.txt"), text.getBytes(charset)), notes::add);
  }

  static Stream<String> typings() {
    return Stream.of(
        PLAIN,
        "\ufeff# A copy of the figure, typed from a scan...\r\n" + PLAIN.replace("\n", "  \r\n"),
        PLAIN.replace('V', 'v').replace('.', '\u00b7').replace(' ', '\u00a0'),
        PLAIN.replace("\n", "\n\n"),
        typed(k -> "", ""),
        typed(k -> "\n", "").replace("...", "\u2026"),
        typed(k -> "(" + Setting.letter(k) + "),,,,,,\n", ","),
        typed(k -> "Fig. 1" + Setting.letter(k) + ": very uneven\n", "\t"),
        typed(k -> "## Number " + (k + 1) + "\n|---|---|\n", " | "),
        PLAIN.replaceFirst("\\.\n", ". # checked twice\n"));
  }

  @ParameterizedTest
  @MethodSource("typings")
  void everyWayOfTypingGivesTheSameLayouts(String text) throws IOException {
    assertThat(read(text, StandardCharsets.UTF_8))
        .isEqualTo(new Layouts(NINE, Optional.of("typed.txt")));
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void soDoesEveryUsualEncoding(String name) throws IOException {
    assertThat(read("Größe\n" + PLAIN, Charset.forName(name)).all()).isEqualTo(NINE);
  }

  @Test
  void gridsSideBySideGoByTheLettersOfTheirTitles() throws IOException {
    String text =
        joined(
            3,
            band ->
                joined(3, k -> "  (" + Setting.letter(3 * k + band) + ")")
                    + "\n"
                    + joined(7, row -> joined(3, k -> row(3 * k + band, row, "") + "  ") + "\n"));
    assertThat(read(text, StandardCharsets.UTF_8).all()).isEqualTo(NINE);
    assertThat(notes).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          V                      | X        | line 4: 'X' is neither . nor V
          V                      | V .      | line 4: this row has 8 cells
          V                      | V.......  | line 4: this row has 14 cells, and the first of its grid has 7
          .*V.*\\n               | ``       | line 2: from here there are 6 rows together
          (?s)Layout i.*         | ``       | it has 8 grids
          Layout c               | Layout b | name each of a to i once
          (?s)V(.*?)V            | .$1.     | layout a: it has no V
          """)
  void aSlipIsRefusedByItsPlace(String pattern, String slip, String cause) {
    assertThatThrownBy(() -> read(PLAIN.replaceFirst(pattern, slip), StandardCharsets.UTF_8))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("typed.txt", cause);
  }

  @Test
  void theBlankLacksOnlyItsShadedCells() throws IOException {
    Path blank = Path.of("../instances/figure-1-blank.txt");
    assertThatThrownBy(() -> LayoutFile.read(blank, notes::add))
        .hasMessageContaining("layout a: it has no V");
    Layouts corners =
        read(Files.readString(blank).replaceAll("(Layout .\n)\\.", "$1V"), StandardCharsets.UTF_8);
    assertThat(corners.all())
        .hasSize(9)
        .allMatch(layout -> layout.variableCells().equals(List.of(0)));
    assertThat(LayoutFile.warnings(corners))
        .anyMatch(warning -> warning.startsWith("Layout a has a g_max of 6"))
        .contains("Layout i is the same as layout a.");
  }
}
