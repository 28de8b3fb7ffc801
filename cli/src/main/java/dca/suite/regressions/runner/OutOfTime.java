package dca.suite.regressions.runner;

/** A fork was ended because its deadline passed, or because the user pressed Ctrl-C. */
public final class OutOfTime extends Exception {
  private static final long serialVersionUID = 1;

  OutOfTime() {}
}
