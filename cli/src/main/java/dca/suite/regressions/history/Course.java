package dca.suite.regressions.history;

import dca.suite.common.text.Text;
import java.util.List;
import java.util.Optional;

/**
 * What became of one series, and what its runs could have shown.
 *
 * @param series its scores
 * @param shifts its shifts and spikes, oldest first
 * @param provable the least relative shift that could have been proven at the last run, where it is
 *     hardest to see; infinite if none could
 * @param suspectable the least that could have been suspected there
 * @param doubt why it neither passes nor is shown to be slower
 */
public record Course(
    Series series, List<Shift> shifts, double provable, double suspectable, Optional<Doubt> doubt) {
  /** What keeps a series from passing. */
  enum Doubt {
    SUSPECTED("A shift is suspected, and not proven"),
    FEW_RUNS("Too few runs to measure the noise, which takes " + Noise.LEAST_RUNS),
    OTHER_MACHINE("Times from different machines cannot be compared"),
    FEW_DIGITS("Too few digits, which -rf json would give"),
    NOISE("Too noisy to rule out a slowdown, without more runs or a higher --threshold");

    final String words;

    Doubt(String words) {
      this.words = words;
    }
  }

  /** A relative shift for people, such as "12%" or "3.5 times". */
  public static String size(double shift) {
    return shift < 1
        ? Text.significant(Math.rint(1e4 * shift) / 100, 2) + "%"
        : Text.significant(1 + shift, 2) + " times";
  }
}
