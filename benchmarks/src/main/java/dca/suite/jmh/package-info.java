/**
 * The JMH harnesses. Run them with {@code dca bench}, or one with {@code dca bench NAME}. Plain JMH
 * is {@code java -jar benchmarks/target/benchmarks.jar}.
 */
@NullMarked
package dca.suite.jmh;

import org.jspecify.annotations.NullMarked;
