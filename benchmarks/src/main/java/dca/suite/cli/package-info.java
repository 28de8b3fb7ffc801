/** The {@code dca} command. Results go to stdout; progress and notices go to stderr. */
@NullMarked
package dca.suite.cli;

import org.jspecify.annotations.NullMarked;
