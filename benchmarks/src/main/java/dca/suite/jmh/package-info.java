/** The JMH harnesses. Run them with {@code dca bench}, or one with {@code dca bench NAME}. */
@NullMarked
package dca.suite.jmh;

import org.jspecify.annotations.NullMarked;
