package dca.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dca.demand.Instance;
import dca.network.Network;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/**
 * Reads samples as files. In a sample, a slash stands for a line break, a tilde for a tab and a
 * backtick for a double quote.
 */
abstract class SampleReading {
  @TempDir Path folder;
  final List<String> notes = new ArrayList<>();
  final ReadOptions options = new ReadOptions().notes(notes::add);

  static byte[] bytes(String sample) {
    return sample
        .replace('/', '\n')
        .replace('~', '\t')
        .replace('`', '"')
        .getBytes(StandardCharsets.UTF_8);
  }

  Instance read(String sample) throws IOException {
    return read(bytes(sample));
  }

  Instance read(String sample, ReadOptions others) throws IOException {
    return InstanceReader.read(Files.write(folder.resolve("sample"), bytes(sample)), others);
  }

  Instance read(byte[] bytes) throws IOException {
    return InstanceReader.read(Files.write(folder.resolve("sample"), bytes), options);
  }

  void assertRefused(byte[] bytes, String message) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(folder.resolve("sample").toString())
        .hasMessageContaining(message);
  }

  /** The cell spacing in the last note on it. */
  double spacing() {
    return notes.stream()
        .filter(note -> note.startsWith("Cell spacing: "))
        .map(note -> Double.parseDouble(note.split("[ ,]")[2]))
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  List<String> warnings() {
    return notes.stream().filter(note -> note.startsWith("Warning: ")).toList();
  }

  /** Asserts that two networks have the same gains, to a share of each. */
  static void assertSameGains(Network actual, Network expected, double share) {
    assertThat(actual.size()).isEqualTo(expected.size());
    for (int at = 0; at < expected.size(); at++) {
      for (int from = 0; from < expected.size(); from++) {
        assertThat(actual.gain(at, from))
            .isCloseTo(expected.gain(at, from), within(share * expected.gain(at, from)));
      }
    }
  }
}
