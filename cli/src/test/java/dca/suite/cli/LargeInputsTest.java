package dca.suite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dca.suite.common.system.Processes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files past a limit, each in a JVM with a small heap. */
class LargeInputsTest {
  @TempDir Path folder;

  private static void assertRefused(Path file, String limit)
      throws IOException, InterruptedException {
    List<String> command =
        Processes.java(
            Processes.classPath(),
            List.of("-Xmx512m"),
            Dca.class.getName(),
            List.of("inspect", file.toString()));
    Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
    assertThat(new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("more than the limit of " + limit);
    assertThat(child.waitFor()).isEqualTo(2);
  }

  @Test
  void aSmallWorkbookWhoseCellsAllShowOneLongTextIsRefused() throws Exception {
    assertRefused(
        Path.of("src/test/resources/faults/reading/shared-string.xlsx"), "33,554,432 bytes");
  }

  @Test
  void aTableOfTwoHundredThousandColumnsIsRefused() throws Exception {
    String table = "id,x,y" + ",c".repeat(200_000) + "\na,0,2" + ",1".repeat(200_000);
    assertRefused(Files.writeString(folder.resolve("wide.csv"), table), "16,384 columns");
  }

  @Test
  void tenMillionEmptyListsAreRefused() throws Exception {
    String lists = "{\"formatVersion\":1,\"demand\":[" + "[],".repeat(10_000_000) + "[]]}";
    assertRefused(Files.writeString(folder.resolve("lists.json"), lists), "1,300,000 lists");
  }
}
