package dca.suite.regression;

/** A JMH run ended with an error. That is the benchmark's fault, which may not be ours. */
public final class BenchmarkFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  BenchmarkFailure(String output) {
    super("a benchmark failed:\n" + output);
  }
}
