/** The pages of flame graphs and of a history. */
@NullMarked
package dca.suite.regressions.report;

import org.jspecify.annotations.NullMarked;
