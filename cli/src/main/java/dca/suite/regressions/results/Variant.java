package dca.suite.regressions.results;

import dca.suite.common.system.Redaction;
import java.util.SortedMap;

/**
 * One line of JMH's results: a benchmark with a value for each parameter, in one mode.
 *
 * @param benchmark the method's full name
 * @param parameters by name
 * @param mode JMH's short name for it, such as avgt
 * @param threads how many run the method at once
 */
public record Variant(
    String benchmark, SortedMap<String, String> parameters, String mode, long threads) {
  /** The text by which two files' results are matched. */
  public String key() {
    return keyFor(benchmark);
  }

  /** The key of one method of this {@code @Group}, named as JMH names it. */
  public String keyOfMember(String member) {
    return keyFor(benchmark + ":" + member);
  }

  private String keyFor(String subject) {
    StringBuilder key = new StringBuilder(subject);
    parameters.forEach(
        (name, value) ->
            key.append(' ').append(name).append('=').append(Redaction.parameter(value)));
    return key + " [" + mode + (threads == 1 ? "" : ", " + threads + " threads") + "]";
  }
}
