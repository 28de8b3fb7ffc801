package dca.suite.runner;

import dca.suite.probe.Declaration;
import dca.suite.regression.Variant;
import java.util.List;
import java.util.SortedMap;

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
  /** The text by which results are matched. */
  public String key() {
    return new Variant(
            declaration.benchmark(), parameters, declaration.mode(), declaration.threads())
        .key();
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
