package dca.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dca.audit.PlanAudit;
import dca.demand.Instance;
import dca.time.Deadline;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plan may be as large as its instance asks, and no larger. */
class PlanSizeTest {
  private static final String START = "{\"formatVersion\": 1, \"steps\": [{\"assignment\": [";
  private static final String END = "]}]}";

  @TempDir Path folder;

  private Instance grid(String rows) throws IOException {
    return InstanceReader.read(Files.writeString(folder.resolve("grid.txt"), rows));
  }

  private Path packed(byte[] text) throws IOException {
    Path file = folder.resolve("plan.json.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text);
    }
    return file;
  }

  @Test
  void aPlanOfFiveMillionCallsOpensThoughItPassesTheLimitsOfAnInstance() throws IOException {
    Instance instance = grid(("5500 ".repeat(30) + "\n").repeat(30));
    String cell =
        IntStream.range(40_000, 45_500)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(", ", "[", "],"));
    Path file = Files.writeString(folder.resolve("plan.json"), START + cell.repeat(900) + END);
    assertThat(Files.size(file)).isGreaterThan(32 << 20);
    assertThat(PlanFile.read(file, instance).steps().get(0).plan().channelsOf(899)).hasSize(5500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[],", "[1,1,1,1],", "            "})
  void aPackedPlanFarLargerThanItsInstanceIsRefused(String piece) throws IOException {
    Path file = packed((START + piece.repeat(3_000_000) + END).getBytes(StandardCharsets.UTF_8));
    Instance instance = grid("1 1\n");
    assertThatThrownBy(() -> PlanFile.read(file, instance))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("plan.json.gz: more than the limit of");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void aPlanOpensInAnyEncodingAndWithTheHighestChannel(String encoding) throws IOException {
    String text = START + "[1], [2147483647]]}], \"instance\": \"Z\u00fcrich\"}\r\n";
    Instance instance = grid("1 1\n");
    PlanFile plan = PlanFile.read(packed(text.getBytes(Charset.forName(encoding))), instance);
    assertThat(PlanAudit.of(instance, plan, plan.steps().get(0), Deadline.never()).finding())
        .isEqualTo(PlanAudit.Finding.VALID_PLAN);
  }
}
