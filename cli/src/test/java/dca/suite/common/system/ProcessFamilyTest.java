package dca.suite.common.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class ProcessFamilyTest {
  @TempDir Path folder;

  /**
   * Starts a shell that leaves an orphan, ends the family, and prints the descendants that are
   * left.
   */
  static final class OtherRun {
    private OtherRun() {}

    public static void main(String[] arguments) throws IOException {
      ProcessFamily family = new ProcessFamily(arguments[0]);
      Process shell = family.start(new ProcessBuilder("sh", "-c", "sleep 600 &"));
      shell.onExit().join();
      System.out.print(ProcessHandle.current().descendants().count() + " then ");
      family.kill(shell);
      System.out.print(ProcessHandle.current().descendants().count());
    }
  }

  @Test
  void itEndsItsOwnOrphanAndNotAnotherRunsProcessWithTheSameMark() throws IOException {
    String mark = UUID.randomUUID().toString();
    ProcessFamily family = new ProcessFamily(mark);
    Process bystander = family.start(new ProcessBuilder("sleep", "600"));
    try {
      Processes.Exit other =
          Processes.run(
              folder,
              Processes.java(
                  Processes.classPath(), List.of(), OtherRun.class.getName(), List.of(mark)));
      assertThat(other.output()).endsWith("1 then 0");
      assertThat(bystander.isAlive()).isTrue();
    } finally {
      family.kill(bystander);
    }
  }
}
