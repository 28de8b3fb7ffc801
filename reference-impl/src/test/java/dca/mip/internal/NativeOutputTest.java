package dca.mip.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class NativeOutputTest {
  @Test
  void whatCPrintsDuringASolveGoesToStderrAndAllElseToStdout(@TempDir Path folder)
      throws IOException, InterruptedException {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
    assertThat(child.waitFor()).isZero();
    assertThat(folder.resolve("out")).hasContent("C before\nJava during\nC after\n");
    assertThat(folder.resolve("err")).content().endsWith("C nested\nC during\n");
  }

  static final class Child {
    private Child() {}

    private static int puts(String line) {
      return NativeLibrary.getProcess().getFunction("puts").invokeInt(new Object[] {line});
    }

    public static void main(String[] arguments) {
      puts("C before");
      NativeOutput.diverted(
          () -> {
            NativeOutput.diverted(() -> puts("C nested"));
            System.out.println("Java during");
            return puts("C during");
          });
      puts("C after");
    }
  }
}
