package dca.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dca.suite.common.system.Processes;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;

/** Compiles and runs a one-class program against the library, as its user would. */
public final class UserProgram {
  private UserProgram() {}

  /** What the program prints when it is run in the project's root. */
  public static String output(Path source, String libraries, Path folder, String argument) {
    String classPath = folder + File.pathSeparator + libraries;
    String[] options = {"-proc:none", "-d", folder.toString(), "-cp", classPath, source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options)).isZero();
    String name = source.getFileName().toString().replace(".java", "");
    Processes.Exit outcome =
        Processes.run(Path.of(".."), Processes.java(classPath, List.of(), name, List.of(argument)));
    assertThat(outcome.exitCode()).as(outcome.output()).isZero();
    return outcome.output();
  }
}
