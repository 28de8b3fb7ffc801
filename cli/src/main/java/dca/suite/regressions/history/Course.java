package dca.suite.regressions.history;

import dca.suite.common.text.Text;
import dca.suite.regressions.results.Comparison;
import java.util.List;

/**
 * What became of one series, and what its runs could have shown.
 *
 * @param series its scores
 * @param steps its steps and spikes, oldest first
 * @param provable the least relative step that could have been proven at any run, even the last;
 *     infinite if none could
 * @param suspectable the least that could have been suspected
 */
public record Course(Series series, List<Step> steps, double provable, double suspectable) {
  /** What keeps a series from showing a step. */
  enum Limitation {
    ONE_RUN,
    FEW_RUNS,
    /** Few runs, none of which has a second fork. */
    ONE_FORK,
    /** Rounding in a CSV could make half of a gross step. */
    FEW_DIGITS,
    NOISE
  }

  /** Whether it has a step, proven or suspected. */
  public boolean moved() {
    return steps.stream().anyMatch(step -> step.evidence() != Step.Evidence.SPIKE);
  }

  /** Whether finding no step means something: one that is not yet gross could have been proven. */
  public boolean sensitive(double threshold) {
    // Rounding moves a threshold by a few bits on its way through a logarithm.
    return provable <= Math.max(Comparison.GROSS, threshold) + 1e-9;
  }

  /** Why a smaller step could not have shown. */
  Limitation limitation() {
    int runs = series.points().size();
    if (runs == 1) {
      return Limitation.ONE_RUN;
    }
    if (series.rounding() > Math.log1p(Comparison.GROSS) / 2) {
      return Limitation.FEW_DIGITS;
    }
    if (runs >= Noise.RUNS_TO_SEE_DRIFT) {
      return Limitation.NOISE;
    }
    return Double.isFinite(provable) ? Limitation.FEW_RUNS : Limitation.ONE_FORK;
  }

  /** A relative step for people, such as "12%" or "3.5 times"; "none" if it is infinite. */
  public static String size(double step) {
    if (!Double.isFinite(step)) {
      return "none";
    }
    return step < 1
        ? Text.significant(Math.rint(1e4 * step) / 100, 2) + "%"
        : Text.significant(1 + step, 2) + " times";
  }
}
