package dca.suite.regressions.probe;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a benchmark's annotations ask for, in one mode.
 *
 * @param benchmark the full name of the method, or of the {@code @Group}
 * @param mode JMH's short name for the mode, such as avgt
 * @param threads how many workers run at once
 * @param members the methods of a {@code @Group} that has several
 * @param parameters the values of each parameter
 * @param generatedMethod the full name of the method that JMH generated to run one iteration
 * @param jvmArgs the benchmark's main JVM options; null if it leaves them to whoever runs it
 * @param ownJvm whether it names the JVM that must run it
 * @param timeoutSeconds how long one iteration may take
 */
public record Declaration(
    String benchmark,
    String mode,
    int threads,
    List<String> members,
    Map<String, List<String>> parameters,
    String generatedMethod,
    @Nullable List<String> jvmArgs,
    boolean ownJvm,
    long timeoutSeconds)
    implements Serializable {
  /** The class that has the {@link #generatedMethod}. */
  public String generatedClass() {
    return generatedMethod.substring(0, generatedMethod.lastIndexOf('.'));
  }
}
