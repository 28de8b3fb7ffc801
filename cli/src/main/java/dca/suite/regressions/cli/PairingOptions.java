package dca.suite.regressions.cli;

import dca.suite.common.command.Converters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code dca bench} that apply only when it compares two builds. */
final class PairingOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Converters.Positive.class,
      description =
          "End a comparison within this time, builds and --explain aside. Default: 180, and 15 for"
              + " each benchmark; 15 times that for the full profile.")
  @Nullable Double seconds;

  @Option(
      names = "--measure-all",
      description = "Time even the benchmarks whose code is the same in both builds.")
  boolean measureAll;

  @Option(
      names = "--explain",
      description =
          "Profile each slower benchmark, and name the methods whose cost grew. Writes flame graphs"
              + " to an HTML page beside the results.")
  boolean explain;
}
