package dca.suite.reproduction.claims;

import dca.suite.reproduction.study.Layouts;

/**
 * How a claim's verdict follows from our measurement, in words.
 *
 * @param onDrawn where we draw many layouts, and ask what sets of nine would show
 * @param onTyped where a user has typed the nine of Figure 1
 */
public record Rule(String onDrawn, String onTyped) {
  /** A rule that is the same on any layouts. */
  static Rule always(String text) {
    return new Rule(text, text);
  }

  /**
   * The rule for a yes-or-no statement about nine layouts, which {@link Ensemble#share} applies.
   */
  static Rule statement(String test) {
    return new Rule(
        test + " Reproduced if that holds for 95% of sets of nine layouts, consistent if for 5%.",
        test + " Reproduced if that holds on the nine typed layouts.");
  }

  /** The rule for a number that nine layouts give, which {@link Ensemble.Spread} applies. */
  static Rule figure(String remark) {
    return new Rule(
        ("Consistent if the paper's value is within two standard deviations of the mean over sets"
                + " of nine layouts. "
                + remark)
            .strip(),
        ("Reproduced if the nine typed layouts give the paper's value, rounded to the digits that"
                + " it prints. "
                + remark)
            .strip());
  }

  /** The rule that applies to a run's layouts. */
  public String on(Layouts layouts) {
    return layouts.typed() ? onTyped : onDrawn;
  }
}
