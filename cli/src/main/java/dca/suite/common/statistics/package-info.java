/** Confidence intervals. */
@NullMarked
package dca.suite.common.statistics;

import org.jspecify.annotations.NullMarked;
