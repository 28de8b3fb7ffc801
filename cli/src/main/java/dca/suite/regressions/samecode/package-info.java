/** Finds the benchmarks that run the same code in two builds, and so need no timing. */
@NullMarked
package dca.suite.regressions.samecode;

import org.jspecify.annotations.NullMarked;
