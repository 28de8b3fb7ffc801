/**
 * The code that runs inside the JVMs of a JMH run. It is copied onto the class path of anyone's
 * benchmarks, so it uses only the JDK and what all recent versions of JMH have.
 *
 * <p>JMH has two kinds of JVM. The <i>host</i> starts a <i>fork</i> and collects its scores, and
 * the fork runs the benchmark on its <i>worker</i> threads.
 */
@NullMarked
package dca.suite.regressions.probe;

import org.jspecify.annotations.NullMarked;
