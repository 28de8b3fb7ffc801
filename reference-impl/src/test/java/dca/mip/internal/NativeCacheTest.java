package dca.mip.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class NativeCacheTest {
  private static final String HIGHS = "libhighs.so.1";

  @TempDir Path home;

  private Optional<Path> unpacked() {
    try {
      return NativeCache.unpacked(HIGHS, true, home.resolve("dca"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] inJar() throws IOException {
    try (InputStream in =
        NativeCache.class.getResourceAsStream(
            "/ortools-" + com.sun.jna.Platform.RESOURCE_PREFIX + "/" + HIGHS)) {
      return in.readAllBytes();
    }
  }

  @Test
  void severalThatStartTogetherEachFindTheWholeFile() throws IOException {
    List<CompletableFuture<Long>> sizes =
        IntStream.range(0, 6)
            .mapToObj(
                each ->
                    CompletableFuture.supplyAsync(
                        () -> unpacked().orElseThrow().toFile().length(),
                        task -> new Thread(task).start()))
            .toList();
    assertThat(sizes.stream().map(CompletableFuture::join)).containsOnly((long) inJar().length);
    assertThat(unpacked().orElseThrow().getParent().toFile().list()).containsExactly(HIGHS);
  }

  @Test
  void aFileIsUnpackedOnceAndAgainOnlyIfItIsCutShort() throws IOException {
    Path library = unpacked().orElseThrow();
    Object inode = Files.getAttribute(library, "fileKey");
    assertThat(Files.getAttribute(unpacked().orElseThrow(), "fileKey")).isEqualTo(inode);
    Files.write(library, new byte[10]);
    assertThat(Arrays.equals(Files.readAllBytes(unpacked().orElseThrow()), inJar())).isTrue();
  }

  @Test
  void aFolderThatOthersCanWriteIsNotUsed() throws IOException {
    Files.setPosixFilePermissions(
        Files.createDirectory(home.resolve("dca")), PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThat(unpacked()).isEmpty();
  }
}
