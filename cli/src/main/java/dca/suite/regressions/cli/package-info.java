/** The commands {@code bench}, {@code compare} and {@code trend}. */
@NullMarked
package dca.suite.regressions.cli;

import org.jspecify.annotations.NullMarked;
