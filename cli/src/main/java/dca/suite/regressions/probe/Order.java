package dca.suite.regressions.probe;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One fork for the {@link Host} to run. It travels as a file, because JMH's command line cannot
 * carry a value that is empty or has a comma.
 *
 * @param declaration the benchmark and its mode
 * @param parameters one value for each parameter
 * @param iterations how long to run; null for the counts that the benchmark itself asks for
 * @param jvmArgs the fork's main JVM options
 * @param addedJvmArgs JVM options that come after all of the benchmark's own, and so override them
 * @param probe the options of the {@link Probe}; null to run without it
 * @param resultFile where JMH writes its JSON
 */
public record Order(
    Declaration declaration,
    Map<String, String> parameters,
    @Nullable Iterations iterations,
    List<String> jvmArgs,
    List<String> addedJvmArgs,
    @Nullable String probe,
    String resultFile)
    implements Serializable {
  /**
   * A fork's iterations.
   *
   * @param warmUps the most that warm it up
   * @param measured the number that are scored
   * @param milliseconds the length of each
   */
  public record Iterations(int warmUps, int measured, int milliseconds) implements Serializable {}
}
