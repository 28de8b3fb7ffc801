package dca.suite.reproduction.study;

import dca.mip.Backend;
import dca.paper.LocalityAlgorithm;
import dca.suite.common.system.Provenance;
import dca.suite.common.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What a reproduction run works with.
 *
 * @param backend the MIP back end
 * @param full whether the costly studies run too. No verdict depends on it.
 * @param folder where results go
 * @param provenance what they are made with
 * @param layouts what the claims are judged on
 */
public record Setting(
    Backend backend, boolean full, Path folder, Provenance provenance, Layouts layouts) {
  /** The paper has nine layouts. */
  public static final int NINE = 9;

  /** Seconds for each locality model. Each is about a quarter of the next, up to the paper's. */
  private static final List<Double> LIMITS =
      List.of(0.04, 0.16, 0.63, 2.5, LocalityAlgorithm.SECONDS);

  /** The name of one of the nine layouts, a to i. */
  public static String letter(int layout) {
    return String.valueOf((char) ('a' + layout));
  }

  /** The line that judges one claim again. */
  public String rerun(String id) {
    return "./reproduce.sh"
        + layouts.file().map(name -> " --layouts " + name).orElse("")
        + " --only "
        + id;
  }

  /** The fixed parts of the locality models' time limits that this run tries, rising. */
  List<Double> modelLimits() {
    return full ? LIMITS : LIMITS.subList(0, 1);
  }

  /** The {@link #modelLimits} in words. */
  public String limits() {
    return modelLimits().stream()
            .map(seconds -> Text.significant(seconds, 3))
            .collect(Collectors.joining(", "))
        + " s a model, where the paper has 10 s";
  }
}
