/** Confidence intervals. */
@NullMarked
package dca.suite.statistics;

import org.jspecify.annotations.NullMarked;
