package dca.suite.regressions.results;

import dca.suite.common.text.Text;
import java.util.List;
import java.util.stream.Stream;

/**
 * What {@code dca bench} knows of a benchmark's scores, and JMH's JSON has no place for.
 *
 * @param warmUps the warm-up of each fork
 * @param members the methods of its {@code @Group}, if it has several
 * @param timedBytes whether its bytes are those of the timed work alone, with none of a set-up
 */
public record Conditions(List<WarmUp> warmUps, List<String> members, boolean timedBytes) {
  /** These conditions, and then those of more forks. */
  public Conditions and(Conditions more) {
    return new Conditions(
        Stream.concat(warmUps.stream(), more.warmUps.stream()).toList(), members, timedBytes);
  }

  private long count(WarmUp.Ending ending) {
    return warmUps.stream().filter(warmUp -> warmUp.ending() == ending).count();
  }

  /** The share of the forks that may have been measured before the JIT had finished. */
  double unsettledShare() {
    return (count(WarmUp.Ending.UNSETTLED) + count(WarmUp.Ending.UNWATCHED))
        / Math.max(1.0, warmUps.size());
  }

  /** The warm-up in a few words, such as "2.1 s" or "7.5 s, not settled in 2 of 3 forks". */
  String warmUpInWords() {
    if (warmUps.isEmpty()) {
      return "";
    }
    if (count(WarmUp.Ending.FIXED) > 0) {
      int iterations = warmUps.get(0).iterations();
      return iterations == 0 ? "none" : "its own " + Text.count(iterations, "iteration");
    }
    String mean =
        Text.format("%.1f s", warmUps.stream().mapToDouble(WarmUp::seconds).average().orElse(0));
    if (count(WarmUp.Ending.UNWATCHED) > 0) {
      return mean + ", not known to have settled";
    }
    return unsettledShare() > 0
        ? Text.format(
            "%s, not settled in %d of %s",
            mean, count(WarmUp.Ending.UNSETTLED), Text.count(warmUps.size(), "fork"))
        : mean;
  }
}
