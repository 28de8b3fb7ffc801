/** Runs one build's JMH benchmarks: fork by fork, each warmed until the JIT has gone quiet. */
@NullMarked
package dca.suite.regressions.runner;

import org.jspecify.annotations.NullMarked;
