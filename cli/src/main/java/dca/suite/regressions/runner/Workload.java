package dca.suite.regressions.runner;

import dca.suite.regressions.probe.Declaration;
import dca.suite.regressions.results.Variant;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * What one fork runs: a {@link Variant} in one build.
 *
 * @param build the build
 * @param declaration the benchmark and its mode
 * @param parameters one value for each of its parameters
 * @param jvmArgs the user's options for the fork
 */
public record Workload(
    Build build,
    Declaration declaration,
    SortedMap<String, String> parameters,
    List<String> jvmArgs) {
  /** What its results call it. */
  public Variant variant() {
    return new Variant(
        declaration.benchmark(), parameters, declaration.mode(), declaration.threads());
  }

  /** The text by which results are matched. */
  public String key() {
    return variant().key();
  }

  /** This workload, with more options for the fork. */
  public Workload withJvmArgs(List<String> more) {
    return new Workload(
        build, declaration, parameters, Stream.concat(jvmArgs.stream(), more.stream()).toList());
  }

  /** Whether each iteration is one call, and not a length of time. */
  public boolean singleShot() {
    return declaration.mode().equals("ss");
  }

  /** What a fork can tell of this benchmark's timed work. */
  public WindowHooks.Coverage coverage() {
    return build.coverage(declaration);
  }
}
