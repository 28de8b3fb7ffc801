/** The commands that work on a user's network, from {@code inspect} to {@code export}. */
@NullMarked
package dca.suite.planning.cli;

import org.jspecify.annotations.NullMarked;
