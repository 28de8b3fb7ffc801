package dca.suite.regressions.runner;

import dca.suite.common.system.Processes;
import dca.suite.common.system.Redaction;
import dca.suite.common.text.Text;
import java.util.List;

/** A JMH run ended with an error. That is the benchmark's fault, which may not be ours. */
public final class BenchmarkFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Room for an exception's class and a sentence. */
  private static final int MOST_CHARACTERS = 300;

  private final String reason;

  /** The reason is the cause, in one line. */
  public BenchmarkFailure(String reason) {
    super("a benchmark failed: " + reason);
    this.reason = reason;
  }

  /**
   * Finds the cause in what JMH printed: the benchmark's exception, or else the last words of a JVM
   * that died.
   */
  static BenchmarkFailure in(String output) {
    List<String> lines =
        Redaction.text(output)
            .lines()
            .filter(line -> !line.isBlank() && !line.contains("Picked up "))
            .toList();
    int thrown = -1;
    for (int index = 0; index < lines.size(); index++) {
      // JMH prints the mark on the line of the iteration that failed.
      thrown = lines.get(index).endsWith("<failure>") ? index : thrown;
    }
    int start = lines.stream().map(line -> line.split(" ", 2)[0]).toList().indexOf("<forked");
    int end = lines.indexOf("</stderr>");
    String cause;
    if (thrown >= 0 && thrown + 1 < lines.size()) {
      cause = lines.get(thrown + 1);
    } else if (start >= 0 && end > start) {
      cause =
          String.join(" ", lines.subList(start, end))
              .replaceAll("</?std(out|err)[^>]*> ?", "")
              .replaceFirst("^<([^>]*)>", "$1.");
    } else {
      cause = new Processes.Exit(1, String.join("\n", lines)).tail().replace('\n', ' ');
    }
    return new BenchmarkFailure(Text.cut(cause.strip(), MOST_CHARACTERS));
  }

  /** The cause, in one line. */
  public String reason() {
    return reason;
  }
}
