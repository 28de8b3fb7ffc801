package dca.suite.reproduction.claims;

import dca.suite.common.text.Text;

/** What became of a claim. */
public enum Verdict {
  /** We get what the paper says. */
  REPRODUCED,
  /** The paper's value is within the spread that other layouts give. */
  CONSISTENT,
  /** We get something else. */
  NOT_REPRODUCED,
  /** It cannot be tried, for a stated reason. */
  NOT_TESTABLE;

  static Verdict of(boolean holds) {
    return holds ? REPRODUCED : NOT_REPRODUCED;
  }

  @Override
  public String toString() {
    return Text.words(this);
  }
}
