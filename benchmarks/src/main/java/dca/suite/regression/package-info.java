/** Running the JMH harnesses, and judging whether results have changed. */
@NullMarked
package dca.suite.regression;

import org.jspecify.annotations.NullMarked;
