package dca.suite.reproduction.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dca.suite.reproduction.claims.Claims;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RunFolderTest {
  /** A whole run with --full, on our layouts, by HiGHS. */
  private static final Path STORED = Path.of("../results/reference");

  private static final int ALL = Claims.all().size();
  private static final Optional<String> NONE = Optional.empty();

  @Test
  void onlyARunWithAllThatAWholeOneHasReplacesIt() {
    assertThat(new RunFolder(ALL, true, NONE, NONE).within(STORED)).isEqualTo(STORED);
    assertThat(new RunFolder(ALL, true, NONE, Optional.of("highs")).within(STORED))
        .isEqualTo(STORED);
    assertThat(
            Stream.of(
                new RunFolder(ALL - 1, true, NONE, NONE),
                new RunFolder(ALL, false, NONE, NONE),
                new RunFolder(ALL, true, Optional.of("the user's, typed in mine.txt"), NONE),
                new RunFolder(ALL, true, NONE, Optional.of("scip"))))
        .allMatch(run -> run.within(STORED).equals(STORED.resolve("partial")));
  }

  @Test
  void everyFileOfTheStoredRunIsDeclaredAndKnownAsOurs() throws IOException {
    try (Stream<Path> all = Files.walk(STORED)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        if (!STORED
            .relativize(file)
            .toString()
            .matches("(backends|paired|trend|varied|baseline).*")) {
          String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
          assertThat(RunFolder.contents(STORED))
              .as(file.toString())
              .anyMatch(
                  kind ->
                      kind.folder().equals(file.getParent())
                          && file.getFileName().toString().matches(kind.names())
                          && Pattern.compile(kind.opening()).matcher(text).lookingAt());
        }
      }
    }
  }
}
