package dca.suite.regressions.runner;

import dca.suite.common.system.Processes;
import dca.suite.common.system.Redaction;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A git revision, built outside the working tree.
 *
 * @param commit its abbreviated commit
 * @param classPath the class path of its harnesses
 */
public record Revision(String commit, List<Path> classPath) {
  /** Unpacks a revision of a checkout into a folder, and builds it there. */
  public static Revision build(Path checkout, String ref, Path folder) {
    Processes.Exit resolved =
        Processes.run(
            checkout,
            List.of(
                "git", "rev-parse", "--verify", "--quiet", "--end-of-options", ref + "^{commit}"));
    if (resolved.exitCode() != 0) {
      throw new IllegalArgumentException(
          "git finds no revision '" + ref + "'; --against needs git and a clone of this project");
    }
    String commit = resolved.output().strip();
    String source = checkout.toAbsolutePath().toString();
    require(ref, folder, "git", "clone", "--quiet", "--shared", "--no-checkout", source, ".");
    require(ref, folder, "git", "checkout", "--quiet", commit);
    require(
        ref, folder, "mvn", "--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip", "package");
    Path libraries = folder.resolve("benchmarks/target/classpath.txt");
    try {
      return new Revision(
          commit.substring(0, 12),
          ClassPath.split(
              String.join(
                  File.pathSeparator,
                  folder.resolve("benchmarks/target/benchmarks.jar").toString(),
                  folder.resolve("reference-impl/target/reference-impl.jar").toString(),
                  Files.readString(libraries).strip())));
    } catch (IOException e) {
      throw new IllegalArgumentException("the revision '" + ref + "' has no benchmark suite", e);
    }
  }

  private static void require(String ref, Path folder, String... command) {
    Processes.Exit outcome = Processes.run(folder, List.of(command));
    if (outcome.exitCode() != 0) {
      throw new IllegalArgumentException(
          "the revision '" + ref + "' does not build:\n" + Redaction.text(outcome.tail()));
    }
  }
}
