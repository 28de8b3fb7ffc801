package dca.suite.reproduction.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dca.suite.common.system.Processes;
import dca.suite.reproduction.claims.Claims;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens a report in headless Chromium: the one in results/reference, or that of -Ddca.report. */
class BrowserTest {
  /** Runs once all has loaded, and writes what it sees where --dump-dom shows it. */
  private static final String PROBE =
      """
      <script>addEventListener('load', () => {
        const shown = element => element.getBoundingClientRect().height > 0;
        const drawn = figure => figure.querySelector('img') && [...figure.querySelectorAll('img')].every(image => image.naturalWidth > 0 && shown(image));
        const ids = elements => [...elements].map(element => '[' + element.id + ']').join('');
        document.body.textContent = ids([...document.querySelectorAll('figure')].filter(drawn)) + ids([...document.querySelectorAll('.claims tr')].filter(shown))
          + (document.documentElement.scrollWidth <= innerWidth ? '[fits]' : '')
          + (performance.getEntriesByType('resource').length ? '' : '[self-contained]');
      });</script>
      """;

  @TempDir Path folder;

  private String open(String html, int width) throws IOException {
    Optional<Path> browser =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                entry ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(entry, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(
        browser.isPresent() || Boolean.getBoolean("dca.browserRequired"),
        "there is no Chromium on the PATH");
    Path page =
        Files.writeString(folder.resolve("page.html"), html.replace("</body>", PROBE + "</body>"));
    List<String> command =
        new ArrayList<>(
            List.of(
                browser.orElseThrow().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile"),
                "--enable-logging=stderr",
                "--window-size=" + width + ",900",
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    return Processes.run(folder, command).output();
  }

  @ParameterizedTest
  @ValueSource(ints = {1280, 500})
  void theReportShowsEveryFigureAndClaimWithNoConsoleError(int width) throws IOException {
    String seen =
        open(
            Files.readString(
                Path.of(System.getProperty("dca.report", "../results/reference/report.html"))),
            width);
    assertThat(seen)
        .contains(
            "[figure-1]",
            "[figure-2]",
            "[figure-3]",
            "[figure-4]",
            "[spread]",
            "[gaps]",
            "[figure-2-mean]",
            "[counterexample]",
            "[readings]",
            "[plans]",
            "[fits]",
            "[self-contained]")
        .doesNotContain(":CONSOLE");
    assertThat(seen).contains(Claims.all().stream().map(claim -> "[" + claim.id() + "]").toList());
  }

  @Test
  void theProbeNoticesABrokenImageAndAScriptError() throws IOException {
    assertThat(
            open(
                "<body><figure id=broken><img src='data:image/svg+xml,no'"
                    + " alt=x></figure><script>missing()</script></body>",
                1280))
        .contains("[fits]", ":CONSOLE")
        .doesNotContain("[broken]");
  }
}
