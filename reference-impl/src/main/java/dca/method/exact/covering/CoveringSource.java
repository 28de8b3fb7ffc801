package dca.method.exact.covering;

/**
 * A back end that supplies the exact method's covering LPs in place of {@link CoveringSimplex}.
 * Benchmarks use this to count the work on those LPs, and to time another solver on them.
 */
public interface CoveringSource {
  /** An empty covering LP with {@code rows} rows. */
  CoveringProgram open(int rows);
}
