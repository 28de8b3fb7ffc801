package dca.suite.study;

import dca.locality.LocalityAlgorithm;
import dca.mip.Backend;
import dca.suite.system.Provenance;
import dca.suite.text.Text;
import java.nio.file.Path;

/**
 * What a reproduction run works with.
 *
 * @param backend the MIP back end, with duals
 * @param full whether time limits are the paper's, or scaled down
 * @param folder where results go
 * @param provenance what they are made with
 */
public record Setting(Backend backend, boolean full, Path folder, Provenance provenance) {
  /** The paper has nine layouts. */
  public static final int NINE = 9;

  /** The layouts of the studies that are cheap. */
  public static final int CHEAP_STUDY_LAYOUTS = 200;

  /** The layouts of those that are not: proven optima and blocking. */
  public static final int COSTLY_STUDY_LAYOUTS = 72;

  private static final double SCALED_SECONDS = 0.25;

  /** The name of one of our nine layouts, a to i. */
  public static String letter(int layout) {
    return String.valueOf((char) ('a' + layout));
  }

  /** The fixed part of each locality model's time limit. */
  double modelSeconds() {
    return full ? LocalityAlgorithm.Settings.PAPER_SECONDS : SCALED_SECONDS;
  }

  /** Says which limits these are. */
  public String limits() {
    return Text.significant(modelSeconds(), 3)
        + " s a model, "
        + (full ? "the paper's limit" : "scaled down from the paper's 10 s");
  }
}
