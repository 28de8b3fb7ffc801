/** The command {@code backends}. */
@NullMarked
package dca.suite.backends.cli;

import org.jspecify.annotations.NullMarked;
