/** Reading JMH results, and judging whether they have changed. */
@NullMarked
package dca.suite.regressions.results;

import org.jspecify.annotations.NullMarked;
